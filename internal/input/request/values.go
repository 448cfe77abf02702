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

// A valueReader sets an option from its text. After an error the spec must not be used.
type valueReader func(r Reader, spec *engine.Spec, option engine.Options, text string) error

// MaxOneEach is the longest list that has a number for each soldier.
const MaxOneEach = 10_000_000

// ParseSwitch reads whether a switch is on.
func ParseSwitch(text string) (bool, error) {
	if !IsOn(text) && !isAmong(text, "false", "no", "n", "0", "off") {
		return false, fault.Invalid("%s is neither true nor false", fault.Quote(text))
	}
	return IsOn(text), nil
}

// IsOn reports whether text turns a switch on.
func IsOn(text string) bool { return isAmong(text, "true", "yes", "y", "1", "x", "on") }

func isAmong(text string, words ...string) bool {
	return slices.Contains(words, strings.ToLower(strings.TrimSpace(text)))
}

func readSwitch(_ Reader, spec *engine.Spec, option engine.Options, text string) error {
	on, err := ParseSwitch(text)
	spec.SetSwitch(option, on)
	return err
}

func readNumber(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	f, err := r.Syntax.With(counts.N).Formula(text)
	if err == nil {
		setNumber(spec, option, f)
	}
	return err
}

// setNumber sets an option to a number, now or once the names in its formula have values.
func setNumber(spec *engine.Spec, option engine.Options, f *expr.Formula) {
	if value, fixed := f.Fixed(); fixed {
		spec.SetNumber(option, value)
		return
	}
	set := func(spec *engine.Spec, scope counts.Scope) error {
		value, err := f.At(scope)
		spec.SetNumber(option, value)
		if option == engine.Step && value.Less(num.One) {
			spec.SetStepFormula(counts.Constant{Int: value}) // a formula may count backwards
		}
		return err
	}
	spec.SetFormula(engine.Formula{Option: option, Text: f.String(), Uses: f.Uses(), Set: set})
}

func readLives(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	if expr.IsInfinite(text) {
		spec.SetEndless()
		return nil
	}
	return readNumber(r, spec, option, text)
}

func readStep(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	switch f, err := r.Syntax.With(expr.AnyName).Formula(text); {
	case err != nil:
		return err
	case f.Uses()&^(counts.N|counts.Variables) == 0: // it stays the same during play
		setNumber(spec, option, f)
	case f.Uses()&counts.Variables == 0:
		spec.SetStepFormula(f)
	default:
		set := func(spec *engine.Spec, scope counts.Scope) error {
			spec.SetStepFormula(f.Bind(scope))
			return nil
		}
		spec.SetFormula(engine.Formula{Option: option, Text: f.String(), Uses: counts.Variables, Set: set})
	}
	return nil
}

func readStart(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	if r.Labels.Names == nil {
		return readNumber(r, spec, option, text)
	}
	label, err := r.Labels.Under(spec.Has(engine.OneBased)).Parse(text)
	spec.SetNumber(option, label)
	return err
}

func readPattern(_ Reader, spec *engine.Spec, _ engine.Options, text string) error {
	spec.SetPattern(text)
	return nil
}

func readCounts(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	return readList(r, spec, option, text, pattern.MaxItems)
}

func readOneEach(r Reader, spec *engine.Spec, option engine.Options, text string) error {
	return readList(r, spec, option, text, MaxOneEach)
}

// readList reads at most so many numbers. Without names they are written out as they are read, which saves memory.
func readList(r Reader, spec *engine.Spec, option engine.Options, text string, most int) error {
	if !expr.MayUseNames(text) {
		values, err := expr.ParseAll(text, most)
		spec.SetList(option, values)
		return err
	}
	list, err := r.Syntax.With(counts.N).List(text)
	if err != nil {
		return err
	}
	set := func(spec *engine.Spec, scope counts.Scope) error {
		values, err := list.AllAt(scope, most)
		spec.SetList(option, values)
		return err
	}
	if list.Uses() == 0 {
		return set(spec, counts.Scope{})
	}
	spec.SetFormula(engine.Formula{Option: option, Text: text, Uses: list.Uses(), Set: set})
	return nil
}
