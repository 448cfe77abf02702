package pattern

import "example.com/josephus/internal/num"

// Spread deals the first visits of the pattern round a ring of slots, starting
// at slot first. Slot i receives all + extra[i] hits.
//
// It takes O(slots + runs * periods dealt) time, however long the runs are.
func (p *Pattern) Spread(visits num.Int, slots, first uint64) (all num.Int, extra []int64) {
	extra = make([]int64, slots+1) // differences, until summed below
	mark := func(start, length uint64) {
		extra[start]++
		if start += length; start > slots {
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
		start := num.AddMod(first, run.Start.ModWord(slots), slots)
		laps, arc := run.Len.DivMod(ring)
		for range periods.Sat() {
			mark(start, arc.Sat())
			start = num.AddMod(start, shift, slots)
		}
		all = all.Add(laps.Mul(periods))
		if run.Start.Less(rest) {
			laps, arc = num.Min(run.Len, rest.Sub(run.Start)).DivMod(ring)
			mark(start, arc.Sat())
			all = all.Add(laps)
		}
	}
	for i := range slots {
		extra[i+1] += extra[i]
	}
	return all, extra[:slots]
}
