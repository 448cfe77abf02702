package explain

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
)

// writer is a derivation in the making.
type writer struct {
	Question
	noun     string // stands for "soldier"
	document prose.Document
	said     map[string]bool // the formats that once has seen

	// letters are the numbers too long to write out. The reader has been given the
	// values of the first lettersTold.
	letters     []num.Int
	lettersTold int

	// game is the game at hand: the whole one, or what the stages so far have left of it.
	game fact.Smaller
	// context is the latest lap, or else the fact that opened the argument at hand.
	context fact.Fact
	// stillIn is, in a small game, the latest list of those still in, by their positions in the whole game.
	stillIn []int
	// numbered says that the working goes by numbers from 0, and not by labels.
	numbered bool
	// negativeRemainder says that some formula takes a remainder of a negative number.
	negativeRemainder bool

	visits visitCount
}

func newWriter(q Question) *writer {
	w := &writer{Question: q, noun: q.Noun(q.FirstLabel, q.N), said: map[string]bool{}}
	w.enter(fact.Smaller{N: q.N, Lives: q.Lives, Pattern: q.Pattern})
	if q.N.ClampUint64() <= fact.MaxListed {
		for x := range int(q.N.ClampUint64()) {
			w.stillIn = append(w.stillIn, x)
		}
	}
	return w
}

// say adds a paragraph. Formulas stand between dollar signs, and each %v takes a
// num.Int or, outside formulas, a string.
func (w *writer) say(format string, args ...any) {
	w.tellLetters()
	w.document = append(w.document, prose.Block{Line: w.line(format, args...)})
}

// once is say for what need not be repeated. It reports whether it said it.
func (w *writer) once(format string, args ...any) bool {
	if w.said[format] {
		return false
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
	w.tellLetters()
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

// line fills in a format, as described at say.
func (w *writer) line(format string, args ...any) (line prose.Line) {
	nextArg := func() any {
		arg := args[0]
		args = args[1:]
		return arg
	}
	nextNumber := func() prose.Formula { return w.formula(nextArg().(num.Int)) }
	for i, part := range strings.Split(strings.ReplaceAll(format, "soldier", w.noun), "$") {
		if isFormula := i%2 == 1; isFormula {
			line = append(line, prose.Span{Formula: prose.Parse(part, nextNumber)})
			continue
		}
		for j, words := range strings.Split(part, "%v") {
			if j > 0 {
				line = append(line, w.span(nextArg()))
			}
			line = append(line, prose.Span{Words: words})
		}
	}
	if len(args) > 0 {
		return append(line, prose.Span{Words: "%!(EXTRA)"}) // as package fmt does, for the tests to find
	}
	return line
}

// span writes an argument that stands among words.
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

// maxWrittenBits is a little over 40 digits, beyond which a number gets a letter.
const maxWrittenBits = 133

// formula writes a number: as it was typed if that is shorter, or as a letter if it is long.
func (w *writer) formula(value num.Int) prose.Formula {
	if value.Negative() {
		return append(prose.Formula{{Kind: prose.Operator, Symbol: "-"}}, w.formula(value.Abs())...)
	}
	if typed, ok := w.asTyped(value); ok {
		return prose.Parse(typed, nil)
	}
	if value.Bits() <= maxWrittenBits {
		return prose.Formula{{Kind: prose.Number, Symbol: value.String(), Value: &value}}
	}
	if round, ok := value.Round(); ok {
		return prose.Parse(round, nil)
	}
	if !slices.ContainsFunc(w.letters, value.Eq) {
		w.letters = append(w.letters, value)
	}
	index := prose.Term{Kind: prose.Number, Symbol: strconv.Itoa(slices.IndexFunc(w.letters, value.Eq) + 1)}
	return prose.Formula{{Kind: prose.Letter, Symbol: "X", Value: &value, Index: &index}}
}

// tellLetters gives the values of the letters that are new, at the end of the line that brought them in.
func (w *writer) tellLetters() {
	for _, value := range w.letters[w.lettersTold:] {
		w.also(" [%v is %v.]", value, w.digits(value))
	}
	w.lettersTold = len(w.letters)
}

// digits writes a number for a table, or as the value of a letter.
func (w *writer) digits(value num.Int) string {
	if w.AllSteps {
		return value.String()
	}
	return value.Short()
}

var irregularPlurals = strings.NewReplacer("lifes", "lives", "passs", "passes")

// counted returns "1 hit" or "3 hits".
func counted(count num.Int, noun string) string { return count.Short() + " " + plural(count, noun) }

// plural returns a noun in the form that follows this count.
func plural(count num.Int, noun string) string {
	if count.Is(1) {
		return noun
	}
	return irregularPlurals.Replace(noun + "s")
}

// joined lists numbers with commas between them.
func joined(values []num.Int) string {
	var all []string
	for _, value := range values {
		all = append(all, value.Short())
	}
	return strings.Join(all, ", ")
}
