// Package request turns options given as text into a game. Flags, the columns of
// a batch and the explorer's queries all pass through it, so they share their
// names, their syntax and their messages.
package request

import (
	"slices"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"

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
	set    func(spec *engine.Spec, text string, labels Labels) error
}

// Options is every part of a rule. One-based precedes start, whose meaning it changes.
var Options = []Option{
	{"hit", "hit `K` soldiers in a row (default 1)", numeric(func(s *engine.Spec) **num.Int { return &s.Hit })},
	{"skip", "skip `S` soldiers before the hits; 0 is allowed (default 1)", numeric(func(s *engine.Spec) **num.Int { return &s.Skip })},
	{"step", "hit every `Q`-th soldier: skip Q-1, hit 1", numeric(func(s *engine.Spec) **num.Int { return &s.Step })},
	{"hit-first", "put the hits before the skips", toggle(func(s *engine.Spec) *bool { return &s.HitFirst })},
	{"pattern", "repeat a `WORD` of U (under: skip) and D (down: hit)", reader{set: setPattern}},
	{"skips", "hit one after each of the skips in this `LIST`, and repeat", reader{set: setSkips}},
	{"spell", "as --skips, with a skip for each letter of these `WORDS`", reader{set: setSpell}},
	{"lives", "give everyone `L` lives, or inf (default 1)", reader{set: setLives}},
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
				return spec, fault.Within(err, "%v", fault.Option(o.Name))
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
	return fault.Invalid("k means a run of hits in the paper and a step elsewhere; say %v for the first or %v for the second",
		fault.Option("hit"), fault.Option("step"))
}

func numeric(field func(*engine.Spec) **num.Int) reader {
	return reader{set: func(spec *engine.Spec, text string, _ Labels) error {
		value, err := expr.Parse(text)
		*field(spec) = &value
		return err
	}}
}

func toggle(field func(*engine.Spec) *bool) reader {
	return reader{Switch: true, set: func(spec *engine.Spec, text string, _ Labels) error {
		if !IsOn(text) && !isAmong(text, "false", "no", "n", "0", "off") {
			return fault.Invalid("%s is neither true nor false", fault.Quote(text))
		}
		*field(spec) = IsOn(text)
		return nil
	}}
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

func setStart(spec *engine.Spec, text string, labels Labels) error {
	label, err := labels.Under(spec.OneBased).Parse(text)
	spec.Start = &label
	return err
}

func setPattern(spec *engine.Spec, text string, _ Labels) error {
	spec.Pattern = &text
	return nil
}

func setSkips(spec *engine.Spec, text string, _ Labels) error {
	list, err := expr.ParseList(text)
	if err != nil {
		return err
	}
	// A run holds several numbers as long as the whole period.
	const maxBits = 1 << 28
	if count := list.Len().Sat(); count > pattern.MaxItems || count*uint64(list.Bounds().To.Bits()) > maxBits {
		return fault.Limit("the list exceeds the limit of %d entries, or of 32 MiB at the length of its largest", pattern.MaxItems)
	}
	skips := slices.Collect(list.All())
	spec.Skips = &skips
	return nil
}

// setSpell counts letters as a reader does: an accent is part of its letter,
// however it is encoded, and hyphens and apostrophes are not letters.
func setSpell(spec *engine.Spec, text string, _ Labels) error {
	var skips []num.Int
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' }) {
		letters := 0
		for clusters := uniseg.NewGraphemes(word); clusters.Next(); {
			switch first := clusters.Runes()[0]; {
			case unicode.IsLetter(first):
				letters++
			case unicode.IsNumber(first):
				return fault.Invalid("%s has a digit; write it out in letters", fault.Quote(word))
			}
		}
		if letters > 0 {
			skips = append(skips, num.I(letters))
		}
	}
	if skips == nil {
		return fault.Invalid("%s has no letters to spell", fault.Quote(text))
	}
	spec.Spell = &skips
	return nil
}
