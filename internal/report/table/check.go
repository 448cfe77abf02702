package table

import (
	"iter"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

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
