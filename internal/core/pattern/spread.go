package pattern

import "example.com/josephus/internal/core/num"

// Spread deals the first visits of the pattern round a ring of len(extra) slots,
// starting at slot first. Slot i receives all + extra[i] hits.
//
// It takes O(slots + runs * periods dealt) time, however long the runs are, and
// reports that to spend as it goes.
func (p *Pattern) Spread(
	visits num.Int, first uint64, extra []int64, spend func(steps float64) error,
) (all num.Int, err error) {
	clear(extra) // differences, until summed below
	slots := uint64(len(extra))
	mark := func(start, length uint64) {
		extra[start]++
		start += length
		if start >= slots {
			start -= slots
			extra[0]++
		}
		extra[start]--
	}
	periods, rest := visits.DivMod(p.Period)
	ring, shift := num.U(slots), p.Period.ModWord(slots)
	for _, run := range p.Runs {
		if !run.Hit {
			continue
		}
		if err := spend(200 + float64(p.Period.Bits()) + 4*periods.Float()); err != nil {
			return all, err
		}
		start := num.AddMod(first, run.Start.ModWord(slots), slots)
		laps, arc := run.Len.DivMod(ring)
		for range periods.ClampUint64() {
			mark(start, arc.ClampUint64())
			start = num.AddMod(start, shift, slots)
		}
		all = all.Add(laps.Mul(periods))
		if run.Start.Less(rest) {
			laps, arc = num.Min(run.Len, rest.Sub(run.Start)).DivMod(ring)
			mark(start, arc.ClampUint64())
			all = all.Add(laps)
		}
	}
	for i := range slots - 1 {
		extra[i+1] += extra[i]
	}
	return all, spend(2 * float64(slots))
}
