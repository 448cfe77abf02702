package cli

import (
	"cmp"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet/decode"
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
	if !isFile {
		return text, nil
	}
	if path == "-" {
		if in.inputTaken || in.text("names") == "-" {
			return "", fault.Invalid("standard input can hold only one list").Hint("put the other in a file")
		}
		in.inputTaken = true
	}
	file, err := in.readEncoded(path, decode.Encoding{})
	if err != nil {
		return "", err
	}
	list, err := numbers.List(file, option, in.warnIn(path))
	return list, inFile(path, err)
}

// reserveNumbers sets memory aside for a list of so many numbers.
func (in *invocation) reserveNumbers(count float64) error {
	const bytesPerNumber = 48 // for its text, the number itself, and the rule's copy
	return in.reserve(count * bytesPerNumber)
}

// numbers reads a list of numbers, and warns if a comma may have been meant to set off thousands.
func (in *invocation) numbers(typed string) (num.List, error) {
	text, err := in.listText(typed, 0)
	if err != nil {
		return nil, err
	}
	// Ranges stay ranges here.
	if err := in.reserveNumbers(float64(strings.Count(text, ","))); err != nil {
		return nil, err
	}
	list, err := expr.ParseList(text)
	if err == nil {
		in.warn(expr.CommaWarning(typed))
	}
	return list, err
}

// soldiers reads a list of soldiers, by name if they have names.
func (in *invocation) soldiers(text string) (num.List, error) {
	if in.labels.Names == nil {
		return in.numbers(text)
	}
	const worthAnIndex = 20 // names to look up
	if len(in.args)+strings.Count(text, ",") >= worthAnIndex {
		in.labels = in.labels.Indexed()
	}
	return in.labels.ParseList(text)
}

// maxSubjects is the most places or soldiers in one question.
const maxSubjects = 1_000_000

// subjects reads the remaining arguments as places, or as soldiers. One that can
// be read as a single number is that: 1,500 is fifteen hundred.
func (in *invocation) subjects(g *engine.Game, soldiers bool) (all num.List, err error) {
	what, read, check := "place", in.numbers, g.CheckPlace
	if soldiers {
		what, read, check = "soldier", in.soldiers, g.CheckLabel
	}
	if len(in.args) == 0 {
		return nil, in.usage("the " + what + " is missing")
	}
	for _, text := range in.args {
		var list num.List
		if numeric := !soldiers || in.labels.Names == nil; numeric && isSingle(text) {
			list, err = single(text, g.N())
		} else {
			list, err = read(text)
		}
		if err != nil {
			return nil, fault.Within(err, "%s", what)
		}
		if err := cmp.Or(check(list.Bounds().From), check(list.Bounds().To)); err != nil {
			return nil, err
		}
		all = append(all, list...)
	}
	most := maxSubjects / (1 + g.N().Bits()/1000)
	if in.on("explain") {
		most = 1000
	}
	if all.Len().ClampUint64() > uint64(max(most, len(in.args))) {
		return nil, fault.Limit("that is more than the limit of %d for one question", most).
			Hint("order lists any number")
	}
	return all, nil
}

func isSingle(text string) bool {
	if strings.HasPrefix(text, "@") || strings.Contains(text, "..") {
		return false
	}
	if !strings.ContainsAny(text, ",，") {
		return true
	}
	_, err := expr.ParseFormula(text, counts.N)
	return err == nil
}

func single(text string, n num.Int) (num.List, error) {
	f, err := expr.ParseFormula(text, counts.N)
	if err != nil {
		return nil, err
	}
	value, err := counts.OfSize(f, n)
	return num.Single(value), err
}
