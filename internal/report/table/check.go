package table

import (
	"cmp"
	"errors"
	"iter"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Check finds any bad input before the first row. Whatever is wrong with a game
// is wrong at a corner of the grid too, unless a formula is at fault.
func (s *Sweep) Check() error {
	sizes := s.Sizes.Bounds()
	if err := s.checkSize(sizes.From); err != nil || !s.IsTriangle() {
		return err
	}
	if s.subjects != nil {
		first, errFirst := s.subjectsIn(sizes.From)
		last, errLast := s.subjectsIn(sizes.To)
		if err := cmp.Or(errFirst, errLast); err != nil {
			return err
		}
		if first == nil && last == nil {
			return fault.Invalid("%v lists nothing that a game of %v soldiers has", s.asked.option(), sizes.To)
		}
	}
	return s.checkSize(sizes.To)
}

func (s *Sweep) checkSize(n num.Int) error {
	extremes := func(a Axis) iter.Seq[Value] { return slices.Values(a.extremes()) }
	return s.variants(n, extremes, func(v Variant) error {
		g, err := engine.New(n, v.Rule, s.Settings)
		if err == nil && s.subject != nil {
			var lacking error
			_, lacking, err = s.subjectIn(g)
			// A formula may name a place or a soldier in the other games.
			if err == nil && s.subject.Uses() == 0 {
				err = lacking
			}
		}
		if errors.Is(err, fault.ErrLimit) {
			return nil // its row will say so
		}
		if err != nil && !n.Less(num.One) && !s.Sizes.Len().Is(1) {
			return fault.Within(err, "with n = %v", n)
		}
		return err
	})
}
