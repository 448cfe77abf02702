// Package request turns options given as text into a game. Flags, the columns of
// a batch and the explorer's queries all pass through it, so they share their
// names, their syntax and their messages.
package request

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/input/expr"
)

// Option is one part of a rule.
type Option struct {
	Name string
	Help string // back quotes mark the name of the value
	reader
}

// reader takes an option's text into a spec.
type reader struct {
	// Switch says that the option is merely on or off.
	Switch bool
	// List says that it takes a list of numbers.
	List bool
	set  func(spec *engine.Spec, text string, labels Labels) error
}

// Options is every part of a rule. One-based precedes start, whose meaning it changes.
var Options = []Option{
	{"hit", "hit `K` soldiers in a row (default 1)", numeric(func(s *engine.Spec) **num.Int { return &s.Hit })},
	{"skip", "skip `S` soldiers before the hits; 0 is allowed (default 1)", numeric(func(s *engine.Spec) **num.Int { return &s.Skip })},
	{"step", "hit every `Q`-th soldier: a number, or a formula in n, i, left, out, next", reader{set: setStep}},
	{"steps", "take the counts in this `LIST` in turn; a negative one goes backwards", list(pattern.MaxItems, func(s *engine.Spec) **[]num.Int { return &s.Steps })},
	{"rhyme", "as --step, with the number of beats in these `WORDS`", reader{set: setRhyme}},
	{"opening", "take the counts in this `LIST` once, before the rule", reader{List: true, set: setOpening}},
	{"held", "give each soldier a number from this `LIST`, for out and next", list(maxHeld, func(s *engine.Spec) **[]num.Int { return &s.Held })},
	{"sieve", "stand in a row, and start afresh with one count for each lap", toggle(func(s *engine.Spec) *bool { return &s.Sieve })},
	{"hit-first", "put the hits before the skips", toggle(func(s *engine.Spec) *bool { return &s.HitFirst })},
	{"pattern", "repeat a `WORD` of U (under: skip) and D (down: hit)", reader{set: setPattern}},
	{"skips", "hit one after each of the skips in this `LIST`, and repeat", list(pattern.MaxItems, func(s *engine.Spec) **[]num.Int { return &s.Skips })},
	{"spell", "as --skips, with a skip for each letter of these `WORDS`", reader{set: setSpell}},
	{"on-last", "with --spell, deal the card that gets the last letter", toggle(func(s *engine.Spec) *bool { return &s.OnLast })},
	{"lives", "give everyone `L` lives, or inf (default 1)", reader{set: setLives}},
	{"lives-each", "give each soldier his own lives from this `LIST`", list(maxHeld, func(s *engine.Spec) **[]num.Int { return &s.LivesEach })},
	{"one-based", "label the soldiers 1..N rather than 0..N-1", toggle(func(s *engine.Spec) *bool { return &s.OneBased })},
	{"start", "visit soldier `X` first", reader{set: setStart}},
	{"reverse", "go down the labels", toggle(func(s *engine.Spec) *bool { return &s.Reverse })},
	{"line", "stand in a line, visited back and forth (switchback)", toggle(func(s *engine.Spec) *bool { return &s.Line })},
}

// Lookup returns the option with this name.
func Lookup(name string) (Option, bool) {
	if i := slices.IndexFunc(Options, func(o Option) bool { return o.Name == name }); i >= 0 {
		return Options[i], true
	}
	return Option{}, false
}

// Set reads the option's value into spec.
func (o Option) Set(spec *engine.Spec, text string, labels Labels) error {
	return o.set(spec, strings.TrimSpace(text), labels)
}

// Spec reads the options that were given, by name.
func Spec(given map[string]string, labels Labels) (spec engine.Spec, err error) {
	for _, o := range Options {
		if text, is := given[o.Name]; is {
			if err := o.Set(&spec, text, labels); err != nil {
				return spec, fault.InOption(err, fault.Option(o.Name))
			}
		}
	}
	return spec, nil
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
		Hint("say %v for the first or %v for the second", fault.Option("hit"), fault.Option("step"))
}

func numeric(field func(*engine.Spec) **num.Int) reader {
	return reader{set: func(spec *engine.Spec, text string, _ Labels) error {
		value, err := expr.Parse(text)
		*field(spec) = &value
		return err
	}}
}

func toggle(field func(*engine.Spec) *bool) reader {
	return reader{Switch: true, set: func(spec *engine.Spec, text string, _ Labels) (err error) {
		*field(spec), err = ParseSwitch(text)
		return err
	}}
}

// ParseSwitch reads whether a switch is on.
func ParseSwitch(text string) (bool, error) {
	if !IsOn(text) && !isAmong(text, "false", "no", "n", "0", "off") {
		return false, fault.Invalid("%s is neither true nor false", fault.Quote(text))
	}
	return IsOn(text), nil
}

func isAmong(text string, words ...string) bool {
	return slices.Contains(words, strings.ToLower(strings.TrimSpace(text)))
}

// IsOn reports whether text turns a switch on.
func IsOn(text string) bool { return isAmong(text, "true", "yes", "y", "1", "x", "on") }

// IsInfinite reports whether text means unlimited lives.
func IsInfinite(text string) bool { return isAmong(text, "inf", "infinity", "infinite", "∞") }

func setLives(spec *engine.Spec, text string, _ Labels) error {
	if spec.Lives, spec.Endless = nil, IsInfinite(text); spec.Endless {
		return nil
	}
	lives, err := expr.Parse(text)
	spec.Lives = &lives
	return err
}

func setStart(spec *engine.Spec, text string, labels Labels) (err error) {
	if labels.Names == nil {
		spec.Start, spec.StartFormula, err = numberOrFormula(text, counts.N)
		return err
	}
	label, err := labels.Under(spec.OneBased).Parse(text)
	spec.Start = &label
	return err
}

func setPattern(spec *engine.Spec, text string, _ Labels) error {
	spec.Pattern = &text
	return nil
}

// maxHeld is the longest list that has a number for each soldier.
const maxHeld = 10_000_000

func list(most int, field func(*engine.Spec) **[]num.Int) reader {
	return reader{List: true, set: func(spec *engine.Spec, text string, _ Labels) error {
		values, err := expr.ParseAll(text, most)
		*field(spec) = &values
		return err
	}}
}

func setOpening(spec *engine.Spec, text string, _ Labels) error {
	opening, err := expr.ParseFormulas(text, pattern.MaxItems)
	spec.Opening = &opening
	return err
}

func setStep(spec *engine.Spec, text string, _ Labels) (err error) {
	spec.Step, spec.StepFormula, err = numberOrFormula(text, expr.AnyName)
	return err
}

// numberOrFormula returns just one of the two.
func numberOrFormula(text string, allowed counts.Names) (*num.Int, counts.Formula, error) {
	f, err := expr.ParseFormula(text, allowed)
	if constant, is := f.(counts.Constant); is {
		return &constant.Int, nil, err
	}
	return nil, f, err
}
