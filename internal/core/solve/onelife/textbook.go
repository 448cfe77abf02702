package onelife

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// With one hit per period and a step q above the size, the sizes that are too small
// for the hull go by the textbook recurrence z <- (z + q) mod m. These loops are fast
// because they need no division once m^2 is well above q: while floor(q/m) = d holds,
// q mod m just falls by d from one size to the next.
//
// The recurrence numbers the soldiers from just after a hit. A period that ends
// with some skips has z = x + those skips.

// hasTextbookLoops reports whether these loops apply to the pattern.
func hasTextbookLoops(p *pattern.Pattern) bool {
	_, fits := p.Period.Word()
	return fits && p.Hits.Is(1)
}

// textbook returns the step and the skips that end a period, if the loops apply.
func (v *trail) textbook() (q uint64, tail num.Int, applies bool) {
	if last := v.Runs[len(v.Runs)-1]; !last.Hit {
		tail = last.Len
	}
	return v.Period.ClampUint64(), tail, hasTextbookLoops(v.Pattern)
}

// steadySizes is the fewest sizes for which floor(q/m) must hold to be worth finding out how long it does.
const steadySizes = 8

func steady(q, m uint64) bool { return q/m < m/steadySizes }

// firstSteadySize returns about the least m that is steady.
func firstSteadySize(q uint64) uint64 { return uint64(math.Sqrt(steadySizes * float64(q))) }

// grow carries z from a circle of m to one of top. Both are below 2^62.
func grow(q, z, m, top uint64) uint64 {
	for m < top {
		if !steady(q, m) {
			for end := min(m+stint/16, top); m < end; {
				m++
				z = num.AddMod(z, q%m, m)
			}
			continue
		}
		d := q / (m + 1)
		end := top
		if d > 0 {
			end = min(top, q/d)
		}
		// The lack m - (q mod m) rises by d + 1. Subtracting it from z, and adding m if that
		// is negative, is the shortest chain of operations.
		for lack := int64(m + 1 - q%(m+1)); m < end; lack += int64(d + 1) {
			m++
			below := int64(z) - lack
			z = uint64(below) + m
			if below >= 0 {
				z = uint64(below)
			}
		}
	}
	return z
}

// shrink is the inverse of grow. It stops at the size whose hit would remove z,
// or at bottom.
func shrink(q, z, m, bottom uint64) (_, size uint64) {
	for m > bottom {
		d, rest := q/m, q%m
		end := m - 1
		if steady(q, m) {
			end = max(bottom, q/(d+1))
		}
		for ; m > end; m, rest = m-1, rest+d {
			next := z - rest
			if z < rest {
				next += m
			}
			if next == m-1 {
				return z, m
			}
			z = next
		}
	}
	return z, m
}

// sizeCost returns the steps for one size near m.
func sizeCost(q, m uint64) float64 {
	if steady(q, m) {
		return steadySizeCost
	}
	return dividedSizeCost
}

// growByTextbook undoes periods from a circle of standing up to one of top.
func (v *trail) growByTextbook(standing, x, top uint64) (_, _ uint64, err error) {
	q, tail, applies := v.textbook()
	if !applies {
		return standing, x, nil
	}
	z := num.AddMod(x, tail.ModWord(standing), standing)
	for standing < top && err == nil {
		next := min(standing+stint, top)
		err = v.work.Spend(float64(next-standing) * sizeCost(q, standing))
		z = grow(q, z, standing, next)
		standing = next
	}
	return standing, (z + standing - tail.ModWord(standing)) % standing, err
}

// shrinkByTextbook plays periods until the next one would remove soldier x, or only least stand.
func (v *trail) shrinkByTextbook(standing, x, least uint64) (_, _ uint64, err error) {
	q, tail, applies := v.textbook()
	if !applies || standing > wordLimit {
		return standing, x, nil
	}
	z := num.AddMod(x, tail.ModWord(standing), standing)
	for bottom := standing; standing == bottom && standing > least && err == nil; {
		before := standing
		bottom = standing - min(stint, standing-least)
		z, standing = shrink(q, z, standing, bottom)
		err = v.work.Spend(forwardFactor * float64(before-standing) * sizeCost(q, standing))
	}
	return standing, (z + standing - tail.ModWord(standing)) % standing, err
}
