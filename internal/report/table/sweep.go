// Package table streams many answers in a fixed order, on all cores and in
// constant memory: the order of one game, or one answer for each of many games.
package table

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// Sweep is one question asked of a grid of games. Its rows run through the
// sizes, and for each size through the axes, the last changing fastest.
type Sweep struct {
	Sizes    num.List
	Axes     []Axis
	Spec     engine.Spec // what the games share
	Settings engine.Settings
	Labels   request.Labels
	// Who asks for the soldier at a place, and When for a soldier's place. With
	// neither, the question is the survivor.
	Who, When *num.Int
}

// Axis is a parameter that takes several values.
type Axis struct {
	Name    string
	Values  num.List
	Endless bool // inf follows the values
}

// Value is one value of an Axis.
type Value struct {
	Number  num.Int
	Endless bool
}

// Sweepable names the options that take lists, in the order of their columns.
var Sweepable = []string{"hit", "skip", "step", "lives"}

// NewSweep reads the options, of which the Sweepable ones may be lists.
func NewSweep(sizes num.List, given map[string]string, labels request.Labels, settings engine.Settings) (*Sweep, error) {
	s := &Sweep{Sizes: sizes, Settings: settings}
	var lists []Axis
	shared := map[string]string{}
	for name, text := range given {
		if !slices.Contains(Sweepable, name) {
			shared[name] = text
		}
	}
	for _, name := range Sweepable {
		if text, is := given[name]; is {
			axis, err := parseAxis(name, text)
			if err != nil {
				return nil, fault.Within(err, "%v", fault.Option(name))
			}
			lists = append(lists, axis)
		}
	}
	var err error
	if s.Spec, err = request.Spec(shared, labels); err != nil {
		return nil, err
	}
	s.Labels = labels.Under(s.Spec.OneBased)
	for _, axis := range lists {
		if axis.set(&s.Spec, axis.extremes()[0]); !axis.Len().Is(1) {
			s.Axes = append(s.Axes, axis)
		}
	}
	return s, nil
}

func parseAxis(name, text string) (axis Axis, err error) {
	items := strings.Split(text, ",")
	count := len(items)
	if name == "lives" {
		items = slices.DeleteFunc(items, request.IsInfinite)
	}
	if axis = (Axis{Name: name, Endless: len(items) < count}); len(items) > 0 {
		axis.Values, err = expr.ParseList(strings.Join(items, ","))
	}
	return axis, err
}

// Len returns the number of values.
func (a Axis) Len() num.Int {
	if a.Endless {
		return a.Values.Len().Inc()
	}
	return a.Values.Len()
}

// All yields the values in order.
func (a Axis) All() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for value := range a.Values.All() {
			if !yield(Value{Number: value}) {
				return
			}
		}
		_ = a.Endless && yield(Value{Endless: true})
	}
}

// extremes returns the least value first, then the greatest, then inf.
func (a Axis) extremes() (values []Value) {
	if len(a.Values) > 0 {
		bounds := a.Values.Bounds()
		values = []Value{{Number: bounds.From}, {Number: bounds.To}}
	}
	if a.Endless {
		values = append(values, Value{Endless: true})
	}
	return values
}

func (a Axis) set(spec *engine.Spec, v Value) {
	switch a.Name {
	case "hit":
		spec.Hit = &v.Number
	case "skip":
		spec.Skip = &v.Number
	case "step":
		spec.Step = &v.Number
	default:
		if spec.Lives, spec.Endless = &v.Number, v.Endless; v.Endless {
			spec.Lives = nil
		}
	}
}

// String returns the value for prose.
func (v Value) String() string {
	if v.Endless {
		return "inf"
	}
	return v.Number.Short()
}

// Cell returns the value for a table.
func (v Value) Cell() output.Cell {
	if v.Endless {
		return output.Text(v.String())
	}
	return output.Number(v.Number)
}

// Variant is one choice of a value on each axis.
type Variant struct {
	Values []Value
	Rule   engine.Rule
}

// variants calls each with every combination of the values that choose offers.
func (s *Sweep) variants(choose func(Axis) iter.Seq[Value], each func(Variant) error) error {
	var extend func(spec engine.Spec, values []Value) error
	extend = func(spec engine.Spec, values []Value) error {
		if len(values) == len(s.Axes) {
			rule, err := spec.Rule()
			if err != nil {
				return err
			}
			return each(Variant{slices.Clone(values), rule})
		}
		axis := s.Axes[len(values)]
		for value := range choose(axis) {
			axis.set(&spec, value)
			if err := extend(spec, append(values, value)); err != nil {
				return err
			}
		}
		return nil
	}
	return extend(s.Spec, nil)
}

// Check finds any bad input before the first row. Whatever is wrong with a game
// is wrong at a corner of the grid too.
func (s *Sweep) Check() error {
	smallest := s.Sizes.Bounds().From
	return s.variants(func(a Axis) iter.Seq[Value] { return slices.Values(a.extremes()) }, func(v Variant) error {
		g, err := engine.New(smallest, v.Rule, s.Settings)
		if err == nil && s.Who != nil {
			err = fault.Within(g.CheckPlace(*s.Who), "%v", fault.Option("who"))
		}
		if err == nil && s.When != nil {
			err = fault.Within(g.CheckLabel(*s.When), "%v", fault.Option("when"))
		}
		if err != nil && !smallest.Less(num.One) && !s.Sizes.Len().Is(1) {
			return fault.Within(err, "with n = %v", smallest)
		}
		return err
	})
}

// Variants returns the number of rows for each size.
func (s *Sweep) Variants() num.Int {
	count := num.One
	for _, axis := range s.Axes {
		count = count.Mul(axis.Len())
	}
	return count
}

// Rows returns the number of games.
func (s *Sweep) Rows() num.Int { return s.Sizes.Len().Mul(s.Variants()) }

// RuleText states the rule in a few words, with a letter for each parameter that
// varies. The sweep must have passed Check.
func (s *Sweep) RuleText() string {
	rule, _ := s.Spec.Rule()
	value := func(name, letter string, fixed *num.Int) string {
		if slices.ContainsFunc(s.Axes, func(a Axis) bool { return a.Name == name }) {
			return letter
		}
		return cmp.Or(fixed, &num.One).Short()
	}
	parts := []string{"skip " + value("skip", "s", s.Spec.Skip), "hit " + value("hit", "k", s.Spec.Hit)}
	if s.Spec.HitFirst {
		slices.Reverse(parts)
	}
	switch {
	case s.Spec.Step != nil && s.Spec.HitFirst:
		parts = []string{"step " + value("step", "q", s.Spec.Step), "hit first"}
	case s.Spec.Step != nil:
		parts = []string{"step " + value("step", "q", s.Spec.Step)}
	case s.Spec.Pattern != nil || s.Spec.Skips != nil || s.Spec.Spell != nil:
		parts = []string{rule.Pattern.String()}
	}
	text := strings.Join(parts, ", ")
	if value("lives", "l", nil) == "l" {
		text, rule.Lives, rule.Endless = text+"; l lives", num.One, false
	}
	return text + rule.Qualifiers(output.Namer(s.Labels))
}

// AnswerName returns the heading of the answer.
func (s *Sweep) AnswerName() string {
	switch {
	case s.Who != nil:
		return "soldier"
	case s.When != nil:
		return "place"
	}
	return "survivor"
}

func (s *Sweep) answer(ctx context.Context, n num.Int, rule engine.Rule) (num.Int, error) {
	g, err := engine.New(n, rule, s.Settings.Quiet())
	switch {
	case err != nil:
		return num.Zero, err
	case s.When != nil:
		return g.Place(ctx, *s.When)
	case s.Who != nil:
		return g.Who(ctx, *s.Who)
	}
	return g.Who(ctx, n)
}
