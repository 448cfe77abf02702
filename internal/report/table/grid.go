package table

import (
	"iter"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
)

// Variant is one choice of a value on each axis.
type Variant struct {
	Values []Value
	Rule   engine.Rule
}

// variants calls each with every combination of the values that choose offers for n soldiers.
func (s *Sweep) variants(n num.Int, choose func(Axis) iter.Seq[Value], each func(Variant) error) error {
	axes, err := s.axesFor(n)
	if err != nil {
		return err
	}
	var extend func(spec engine.Spec, values []Value) error
	extend = func(spec engine.Spec, values []Value) error {
		if len(values) == len(axes) {
			rule, err := spec.Rule()
			if err != nil {
				return err
			}
			return each(Variant{slices.Clone(values), rule})
		}
		axis := axes[len(values)]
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

// Variants returns the number of games for each size. For a triangle that is only a guide.
func (s *Sweep) Variants() num.Int {
	count := num.One
	for _, axis := range s.Axes {
		count = count.Mul(axis.Len())
	}
	return count
}

// Rows returns the number of games.
func (s *Sweep) Rows() num.Int { return s.Sizes.Len().Mul(s.Variants()) }
