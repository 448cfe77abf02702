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
	smallest := s.Sizes.Bounds().From
	return s.variants(func(a Axis) iter.Seq[Value] { return slices.Values(a.extremes()) }, func(v Variant) error {
		g, err := engine.New(smallest, v.Rule, s.Settings)
		if err == nil {
			var lacking error
			// A formula may name a place or a soldier in the other games.
			if _, lacking, err = s.subject(g); err == nil && lacking != nil && cmp.Or(s.place, s.soldier).Uses() == 0 {
				err = lacking
			}
		}
		if errors.Is(err, fault.ErrLimit) {
			return nil // its row will say so
		}
		if err != nil && !smallest.Less(num.One) && !s.Sizes.Len().Is(1) {
			return fault.Within(err, "with n = %v", smallest)
		}
		return err
	})
}
