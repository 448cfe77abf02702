package cli

import (
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet/decode"
	"example.com/josephus/internal/report/question"
)

// readOptions gathers the options of the rule, with the lists that files hold.
func (in *invocation) readOptions() error {
	for _, option := range request.Options {
		if !in.has(option.Name()) {
			continue
		}
		text, err := in.optionText(option)
		if err != nil {
			return fault.InOption(err, option.ID.Name())
		}
		in.given[option.Name()] = text
	}
	return nil
}

func (in *invocation) optionText(option request.Option) (string, error) {
	text := in.text(option.Name())
	if option.Kind != request.List && option.Kind != request.Number {
		return text, nil
	}
	text, err := in.listText(text, option.ID)
	if err != nil || option.Kind != request.List {
		return text, err
	}
	return text, in.reserveNumbers(min(expr.Count(text), request.MaxOneEach)) // a longer list is refused later
}

// listText returns a list as it was typed, or for @FILE the list in that file. The option may be 0.
func (in *invocation) listText(text string, option engine.Options) (string, error) {
	path, isFile := strings.CutPrefix(text, "@")
	if !isFile || in.reply != nil { // the pipe reads no files
		return text, nil
	}
	if err := in.takeInput(path); err != nil {
		return "", err
	}
	file, err := in.readEncoded(path, decode.Encoding{})
	if err != nil {
		return "", err
	}
	list, err := numbers.List(file, option, in.warnIn(path))
	// In these files a word is a mistake, even one that a formula could use.
	const ofNumbers = engine.Steps | engine.Skips | engine.Held | engine.LivesEach
	if err == nil && (option == 0 || option.Has(ofNumbers)) && expr.MayUseNames(list) {
		_, err = expr.ParseList(list)
	}
	return list, inFile(path, err)
}

// takeInput fails if a list is to come from standard input, and something else has.
func (in *invocation) takeInput(path string) error {
	if path == "-" && (in.inputTaken || in.text("names") == "-") {
		return fault.Invalid("standard input can hold only one list").Hint("put the other in a file")
	}
	in.inputTaken = in.inputTaken || path == "-"
	return nil
}

// reserveNumbers sets memory aside for a list of so many numbers.
func (in *invocation) reserveNumbers(count float64) error {
	const bytesPerNumber = 48 // for its text, the number itself, and the rule's copy
	return in.reserve(count * bytesPerNumber)
}

// reader returns the way to read lists and subjects here, which may come from files.
func (in *invocation) reader() request.Reader {
	load := func(typed string) (string, error) {
		text, err := in.listText(typed, 0)
		if err != nil {
			return "", err
		}
		// Ranges stay ranges here, and one takes as much room as two numbers of a rule.
		return text, in.reserveNumbers(2 * float64(strings.Count(text, ",")))
	}
	return request.Reader{Labels: in.labels, Load: load, Warn: in.warn}
}

// maxSubjects is the most places or soldiers in one question.
const maxSubjects = 1_000_000

// subjects reads the remaining arguments as what a question is about, all of which the game must have.
func (in *invocation) subjects(g *question.Game, q *question.Question) (all num.List, err error) {
	if len(in.args) == 0 {
		return nil, in.usage("the " + q.About.Name + " is missing")
	}
	r := in.reader()
	read := r.Places
	if q.About.Holds == question.Label {
		r.Labels = r.Labels.IndexedFor(len(in.args))
		read = r.Soldiers
	}
	for _, text := range in.args {
		subjects, err := read(text)
		var list num.List
		if err == nil {
			list, err = subjects.At(g.Scope, new(num.List))
		}
		if err == nil && len(list) == 0 {
			err = fault.Invalid("%s has no numbers for n = %v", fault.Quote(text), g.N())
		}
		if err != nil {
			return nil, fault.Within(err, "%s", q.About.Name)
		}
		all = append(all, list...)
	}
	if err := q.Check(g.Game, all); err != nil {
		return nil, err
	}
	most := maxSubjects / (1 + g.N().Bits()/1000)
	if in.on("explain") {
		most = 1000
	}
	if all.Len().ClampUint64() > uint64(max(most, len(in.args))) {
		return nil, fault.Limit("that is more than the limit of %d for one question", most).
			Hint("order lists any number")
	}
	return all.Unstrided(), nil
}
