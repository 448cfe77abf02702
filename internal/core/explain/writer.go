package explain

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
)

type writer struct {
	Question
	document prose.Document
	// letters are the numbers too long to write out; those from told on are new.
	letters []num.Int
	told    int

	numbered bool // the working goes by numbers from 0
	undoing  bool // the latest steps were back through blocks
	said     map[string]bool
	// context is the latest fact that opened a game or a method.
	context fact.Fact
	// visits add up to the clock, unless some were left out.
	visits []num.Int
	parts  string // what they are, if not counts or laps
}

// say adds a paragraph. Formulas stand between dollar signs, and each %v takes a
// num.Int or, outside formulas, a string.
func (w *writer) say(format string, args ...any) {
	w.tellLetters()
	w.document = append(w.document, prose.Block{Line: w.line(format, args...)})
}

// defineVisit is for the arguments that count visits or rounds.
func (w *writer) defineVisit() {
	w.once("A visit is one skip or one hit, and a round is once through the pattern of skips and hits.")
}

// remainders is for the arguments that take one of a negative number.
func (w *writer) remainders() {
	w.once("A remainder is never negative: $(-1) mod 5 = 4$.")
}

// once is say for what need not be repeated. It reports whether it said it.
func (w *writer) once(format string, args ...any) bool {
	if w.said[format] {
		return false
	}
	if w.said == nil {
		w.said = map[string]bool{}
	}
	w.said[format] = true
	w.say(format, args...)
	return true
}

// step adds one of a list of steps.
func (w *writer) step(format string, args ...any) {
	w.tellLetters()
	w.document = append(w.document, prose.Block{Line: w.line(format, args...), Step: true})
}

// also continues the last paragraph or step.
func (w *writer) also(format string, args ...any) {
	last := &w.document[len(w.document)-1]
	last.Line = append(last.Line, w.line(format, args...)...)
}

// row is a heading, in the form of say, and its numbers.
type row struct {
	heading string
	values  []num.Int
}

func (w *writer) table(rows ...row) {
	var block prose.Block
	for _, r := range rows {
		cells := []prose.Line{w.line(r.heading)}
		for _, value := range r.values {
			cells = append(cells, w.line("%v", value))
		}
		block.Rows = append(block.Rows, cells)
	}
	w.document = append(w.document, block)
}

func (w *writer) line(format string, args ...any) (line prose.Line) {
	next := func() (arg any) {
		arg, args = args[0], args[1:]
		return arg
	}
	for i, part := range strings.Split(format, "$") {
		if i%2 == 1 {
			line = append(line, prose.Span{Formula: prose.Parse(part, func() prose.Formula { return w.formula(next().(num.Int)) })})
			continue
		}
		for j, words := range strings.Split(part, "%v") {
			if j > 0 {
				line = append(line, w.span(next()))
			}
			line = append(line, prose.Span{Words: words})
		}
	}
	if len(args) > 0 {
		return append(line, prose.Span{Words: "%!(EXTRA)"}) // as package fmt does, for the tests to find
	}
	return line
}

func (w *writer) span(arg any) prose.Span {
	value, isNumber := arg.(num.Int)
	if !isNumber {
		return prose.Span{Words: arg.(string)}
	}
	f := w.formula(value)
	if len(f) == 1 && f[0].Kind == prose.Number && f[0].Power == nil {
		return prose.Span{Words: f[0].Symbol}
	}
	return prose.Span{Formula: f}
}

// maxWrittenBits is about 40 digits, beyond which a number gets a letter.
const maxWrittenBits = 132

// formula writes a number: as it was typed if that is shorter, or as a letter if it is long.
func (w *writer) formula(value num.Int) prose.Formula {
	switch typed, is := w.typed(value); {
	case value.Negative():
		return append(prose.Formula{{Kind: prose.Operator, Symbol: "-"}}, w.formula(value.Abs())...)
	case is:
		return prose.Parse(typed, nil)
	case value.Bits() <= maxWrittenBits:
		return prose.Formula{{Kind: prose.Number, Symbol: value.String(), Value: &value}}
	}
	if round, is := value.Round(); is {
		return prose.Parse(round, nil)
	}
	index := slices.IndexFunc(w.letters, value.Eq)
	if index < 0 {
		index, w.letters = len(w.letters), append(w.letters, value)
	}
	return prose.Formula{{Kind: prose.Letter, Symbol: "X", Value: &value, Index: &prose.Term{Kind: prose.Number, Symbol: strconv.Itoa(index + 1)}}}
}

var simple = sync.OnceValue(func() *regexp.Regexp {
	const term = `\d+(?:[e^]\d+)?`
	return regexp.MustCompile(`^` + term + `(?:[-+*]` + term + `){0,2}$`)
})

func (w Wording) typed(value num.Int) (text string, is bool) {
	const leastBits, mostBits = 24, 40_000
	if len(w.Typed) == 0 || value.Bits() < leastBits || value.Bits() > mostBits {
		return "", false
	}
	digits := value.String()
	text = strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(w.Typed[digits], "**", "^"), " ", ""))
	return text, len(text) < len(digits) && simple().MatchString(text)
}

// Retype puts the numbers of a sentence back as they were typed.
func (w Wording) Retype(sentence string) string {
	return longNumber().ReplaceAllStringFunc(sentence, func(shown string) string {
		for digits := range w.Typed {
			if parsed, is := new(big.Int).SetString(digits, 10); is && num.FromBig(parsed).Short() == shown {
				if typed, is := w.typed(num.FromBig(parsed)); is {
					return typed
				}
			}
		}
		return shown
	})
}

var longNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d{8,}(?:\.\.\.\d+ \(\d+ digits\))?`) })

// tellLetters gives the values of the letters that are new, at the end of the line that brought them in.
func (w *writer) tellLetters() {
	for ; w.told < len(w.letters); w.told++ {
		value := w.letters[w.told]
		w.also(" [%v is %v.]", value, value.Short())
	}
}

var plurals = strings.NewReplacer("lifes", "lives", "passs", "passes")

// counted returns "1 hit" or "3 hits".
func counted(count num.Int, noun string) string {
	if count.Is(1) {
		return "1 " + noun
	}
	return count.Short() + " " + plurals.Replace(noun+"s")
}

func joined(values []num.Int) string {
	var all []string
	for _, value := range values {
		all = append(all, value.Short())
	}
	return strings.Join(all, ", ")
}

// punctuation returns what follows item i of a list that ends a sentence.
func punctuation(i, count uint64, between string) string {
	if i == count-1 {
		return "."
	}
	return between
}
