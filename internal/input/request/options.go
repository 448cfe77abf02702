// Package request turns options given as text into a game. Flags, the columns of
// a batch and the explorer's queries all pass through it, so they share their
// names, their syntax and their messages.
package request

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
)

// Kind is the sort of value that an option takes.
type Kind int

// The kinds of option.
const (
	Switch  Kind = iota // on or off
	Number              // one number, or what stands in for it: a formula, or inf
	Soldier             // a number or a formula, or a name if the soldiers have names
	List                // numbers, with commas between them
	Text
)

// Group is the heading under which the help lists an option.
type Group string

// The groups of options.
const (
	Common   Group = "The game"
	Counting Group = "Other ways to count"
	Variants Group = "Other lives and directions"
)

// Option is one part of a rule.
type Option struct {
	ID    engine.Options
	Kind  Kind
	Group Group
	Help  string // back quotes mark the name of the value
	read  valueReader
}

// Options is every part of a rule. One-based precedes start, whose meaning it changes.
var Options = []Option{
	{engine.Hit, Number, Common, "hit `K` soldiers in a row (default 1)", readNumber},
	{engine.Skip, Number, Common, "skip `S` soldiers before the hits; 0 is allowed (default 1)", readNumber},
	{engine.Step, Number, Common, "hit every `Q`-th soldier; Q may be a formula in n, i, left, out, next", readStep},
	{engine.Steps, List, Counting, "take the counts in this `LIST` in turn; a negative one goes backwards", readCounts},
	{engine.Rhyme, Text, Counting, "as --step, with the number of beats in these `WORDS`", readRhyme},
	{engine.Opening, List, Counting, "take the counts in this `LIST` once, before the rule", readCounts},
	{engine.Held, List, Counting, "give each soldier a number from this `LIST`, for out and next", readOneEach},
	{engine.Sieve, Switch, Counting, "stand in a row, and start afresh with one count for each lap", readSwitch},
	{engine.HitFirst, Switch, Counting, "put the hits before the skips", readSwitch},
	{engine.Pattern, Text, Counting, "repeat a `WORD` of U (under: skip) and D (down: hit)", readPattern},
	{engine.Skips, List, Counting, "hit one after each of the skips in this `LIST`, and repeat", readCounts},
	{engine.Spell, Text, Counting, "as --skips, with a skip for each letter of these `WORDS`", readSpell},
	{engine.OnLast, Switch, Counting, "with --spell, deal the card that gets the last letter", readSwitch},
	{engine.Lives, Number, Common, "give everyone `L` lives, or inf (default 1)", readLives},
	{engine.LivesEach, List, Variants, "give each soldier their own lives from this `LIST`", readOneEach},
	{engine.OneBased, Switch, Common, "label the soldiers 1..N rather than 0..N-1", readSwitch},
	{engine.Start, Soldier, Common, "visit soldier `X` first", readStart},
	{engine.Reverse, Switch, Variants, "go down the labels", readSwitch},
	{engine.Line, Switch, Variants, "stand in a line, visited back and forth (switchback)", readSwitch},
}

// Name returns the name of the option's flag, column and parameter.
func (o Option) Name() string { return string(o.ID.Name()) }

// Lookup returns the option with this name.
func Lookup(name string) (Option, bool) {
	if i := slices.IndexFunc(Options, func(o Option) bool { return o.Name() == name }); i >= 0 {
		return Options[i], true
	}
	return Option{}, false
}

// Reader knows what the words in a value stand for.
type Reader struct {
	Labels Labels
	Syntax expr.Syntax // with the user's variables, if there are any
	// Load, if set, returns the text of a list, which it may take from the file that @FILE names.
	Load func(typed string) (string, error)
	Warn func(*fault.Warning) // may be nil
}

// Tell passes on a warning, unless it is nil.
func (r Reader) Tell(warning *fault.Warning) {
	if warning != nil && r.Warn != nil {
		r.Warn(warning)
	}
}

// In returns a reader whose warnings name an option.
func (r Reader) In(option fault.Option) Reader {
	outer := r
	r.Warn = func(warning *fault.Warning) { outer.Tell(warning.Within("%v", option)) }
	return r
}

// Set reads an option's value into spec.
func (r Reader) Set(spec *engine.Spec, o Option, text string) error {
	return o.read(r, spec, o.ID, strings.TrimSpace(text))
}

// Spec reads the options that were given, by name.
func (r Reader) Spec(given map[string]string) (spec engine.Spec, err error) {
	for _, o := range Options {
		if text, is := given[o.Name()]; is {
			if err := r.Set(&spec, o, text); err != nil {
				return spec, fault.InOption(err, o.ID.Name())
			}
		}
	}
	return spec, nil
}

// Spec is Reader.Spec without variables.
func Spec(given map[string]string, labels Labels) (engine.Spec, error) {
	return Reader{Labels: labels}.Spec(given)
}

// Game returns the game of n soldiers that the options describe.
func Game(n num.Int, given map[string]string, labels Labels, settings engine.Settings) (*engine.Game, error) {
	spec, err := Spec(given, labels)
	if err != nil {
		return nil, err
	}
	return spec.Game(n, settings)
}

// AmbiguousK is the answer to an option called k.
func AmbiguousK() error {
	return fault.Invalid("k means a run of hits in the paper and a step elsewhere").
		Hint("say %v for the first or %v for the second", engine.Hit.Name(), engine.Step.Name())
}
