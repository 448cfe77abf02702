package onelife

import (
	"math/bits"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// The time t overflows a word long before n does: it reaches n * step. These
// loops are fast because they hold instead the number standing at the start of
// the current period, and the offset of t in that period, which both fit.

// wordLimit is the largest circle that the loops handle.
var wordLimit uint64 = pattern.SmallLimit

// stint is the number of iterations between reports of work.
const stint = 1 << 16

// split returns the number standing when the period of t began, and t's offset.
func (v *trail) split() (standing, offset uint64) {
	periods, phase := v.t.DivMod(v.Period)
	return v.n.Sub(periods.Mul(v.Hits)).ClampUint64(), phase.ClampUint64()
}

// join is the inverse of split.
func (v *trail) join(standing, offset uint64) {
	v.t = v.n.Sub(num.U(standing)).Div(v.Hits).Mul(v.Period).Add(num.U(offset))
}

// backByLaps takes one step per iteration, at one multiplication for a division.
func (v *trail) backByLaps() (err error) {
	standing, offset := v.split()
	p, top := v.Small(), min(v.n.ClampUint64(), wordLimit)
	if p == nil || standing > top {
		return nil
	}
	for done := false; !done && err == nil; {
		standing, offset, done = lapsBack(p, standing, offset, top)
		if !done {
			err = v.work.Spend(stint * lapCost(v.Pattern))
		}
	}
	v.join(standing, offset)
	return err
}

func lapsBack(p *pattern.Small, standing, offset, top uint64) (_, _ uint64, done bool) {
	skips, hits, bySkips := p.Skips, p.Hits, p.BySkips
	for range stint {
		// The skip to find is number offset - standing from this period's first;
		// it lies so many periods back.
		periods := bySkips.Div(standing + skips - 1 - offset)
		overflow, returned := bits.Mul64(periods, hits)
		if overflow != 0 || returned > top-standing {
			return standing, offset, true
		}
		standing, offset = standing+returned, p.SkipPhase(periods*skips+(offset-standing))
	}
	return standing, offset, false
}

// forwardToWords takes plain steps until the circle is small enough for the loops.
func (v *trail) forwardToWords() error {
	return v.stepWhile(v.forward, func() bool {
		standing, _ := v.split()
		return standing > wordLimit && !v.IsHit(v.t)
	})
}

// forwardByLaps stops at a hit, or where going by runs is quicker.
func (v *trail) forwardByLaps() error { return v.forwardByLapsTo(0) }

// forwardByLapsTo also stops once fewer than bottom stand.
func (v *trail) forwardByLapsTo(bottom uint64) error {
	p := v.Small()
	if p == nil {
		return nil
	}
	standing, offset := v.split()
	bottom = max(bottom, v.Tight().ClampUint64())
	const shortStint = 256 // since most soldiers leave soon
	for i := 1; standing >= bottom; i++ {
		skips, hit, _ := p.At(offset)
		if hit {
			break
		}
		periods := p.ByPeriod.Div(standing + skips)
		standing, offset = standing-periods*p.Hits, standing+skips-periods*p.Period
		if i%shortStint == 0 {
			if err := v.work.Spend(forwardFactor * shortStint * lapCost(v.Pattern)); err != nil {
				return err
			}
		}
	}
	v.join(standing, offset)
	return nil
}

// backByRuns undoes whole periods while the circle is tight. It is the textbook
// recurrence x <- (x + step) mod size, and takes runs of any length.
func (v *trail) backByRuns() error { return v.backByRunsTo(wordLimit) }

// backByRunsTo also stops before more than top stand.
func (v *trail) backByRunsTo(top uint64) error {
	top = min(top, v.n.ClampUint64(), wordLimit)
	tight, hits := v.Tight().ClampUint64(), v.Hits.ClampUint64()
	standing, x := v.split()
	if standing >= tight || standing > top {
		return nil
	}
	// His first visit in the period tells his position at its start.
	err := v.stepWhile(v.back, func() bool { standing, x = v.split(); return x >= standing })
	if err == nil && standing < min(tight, top) {
		standing, x, err = v.growByTextbook(standing, x, min(tight, top))
	}
	cost := runCost(v.Pattern) * float64(len(v.Runs))
	for ; err == nil && standing < min(tight, top) && hits <= top-standing; err = v.work.Spend(cost) {
		standing, x = undoPeriod(v.Pattern, standing, x)
	}
	if standing <= top {
		v.join(standing, x)
	}
	return err
}

// forwardByRuns plays whole periods, and stops at the start of the one that
// removes the soldier.
func (v *trail) forwardByRuns() error { return v.forwardByRunsTo(1) }

// forwardByRunsTo also stops once at most bottom >= 1 stand.
func (v *trail) forwardByRunsTo(bottom uint64) error {
	var standing, x uint64
	err := v.stepWhile(v.forward, func() bool { standing, x = v.split(); return x >= standing && !v.IsHit(v.t) })
	if err != nil || x >= standing {
		return err
	}
	standing, x, err = v.shrinkByTextbook(standing, x, bottom)
	for cost := runCost(v.Pattern) * float64(len(v.Runs)); err == nil && standing > bottom; err = v.work.Spend(cost) {
		size, position := standing, x
		for i := range v.Runs {
			switch run := &v.Runs[i]; {
			case !run.Hit:
				if skipped := run.Len.ModWord(size); skipped > 0 {
					position = num.AddMod(position, size-skipped, size)
				}
			case position < run.Len.ClampUint64():
				v.join(standing, x)
				return nil
			default:
				position, size = position-run.Len.ClampUint64(), size-run.Len.ClampUint64()
			}
		}
		standing, x = size, position
	}
	v.join(standing, x)
	return err
}
