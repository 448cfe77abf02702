package request

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/input/expr"
)

// A reader sets an option from its text. After an error the spec must not be used.
type reader func(spec *engine.Spec, option engine.Options, text string, labels Labels) error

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

// IsInfinite reports whether text means unlimited lives.
func IsInfinite(text string) bool { return isAmong(text, "inf", "infinity", "infinite", "∞") }

func isAmong(text string, words ...string) bool {
	return slices.Contains(words, strings.ToLower(strings.TrimSpace(text)))
}

func readSwitch(spec *engine.Spec, option engine.Options, text string, _ Labels) error {
	on, err := ParseSwitch(text)
	spec.SetSwitch(option, on)
	return err
}

func readNumber(spec *engine.Spec, option engine.Options, text string, _ Labels) error {
	value, err := expr.Parse(text)
	spec.SetNumber(option, value)
	return err
}

func readLives(spec *engine.Spec, option engine.Options, text string, labels Labels) error {
	if IsInfinite(text) {
		spec.SetEndless()
		return nil
	}
	return readNumber(spec, option, text, labels)
}

func readStep(spec *engine.Spec, option engine.Options, text string, _ Labels) error {
	f, err := expr.ParseFormula(text, expr.AnyName)
	spec.SetFormula(option, f)
	return err
}

func readStart(spec *engine.Spec, option engine.Options, text string, labels Labels) error {
	if labels.Names == nil {
		f, err := expr.ParseFormula(text, counts.N)
		spec.SetFormula(option, f)
		return err
	}
	label, err := labels.Under(spec.Has(engine.OneBased)).Parse(text)
	spec.SetNumber(option, label)
	return err
}

func readPattern(spec *engine.Spec, _ engine.Options, text string, _ Labels) error {
	spec.SetPattern(text)
	return nil
}

func readCounts(spec *engine.Spec, option engine.Options, text string, _ Labels) error {
	values, err := expr.ParseAll(text, pattern.MaxItems)
	spec.SetList(option, values)
	return err
}

func readOneEach(spec *engine.Spec, option engine.Options, text string, _ Labels) error {
	values, err := expr.ParseAll(text, MaxOneEach)
	spec.SetList(option, values)
	return err
}

func readOpening(spec *engine.Spec, _ engine.Options, text string, _ Labels) error {
	opening, err := expr.ParseFormulas(text, pattern.MaxItems)
	spec.SetOpening(opening)
	return err
}
