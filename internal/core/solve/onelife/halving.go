package onelife

import (
	"math/big"
	"math/bits"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// For n of thousands of digits, single steps cost O(digits^2) in all. Halving
// brings that down to a few long multiplications.
//
// Write P, H and S for the period, its hits and its skips. Shifting time by
// c = ceil(n/H) periods, u = t - cP, takes n out of the step: with e = cH - n,
//
//	back(u) = SkipTime(u + e),    forward(u) = SkipsBefore(u) - e.
//
// Adding S to u adds P to back(u), so back^j(a S^j + b) = a P^j + back^j(b): the
// next j steps depend only on u mod S^j. And j steps on b are j/2 steps twice,
// on numbers half as long. Forwards is the same with S and P exchanged, except
// that a hit may end the trail early.

// halver takes leaf * 2^level steps at a time.
type halver struct {
	work *solve.Work
	leaf uint64
	// step takes one step in words, unless the trail has ended.
	step func(u int64) (next int64, ok bool)
	// Each step divides by from and multiplies by to.
	from, to num.Int
	powers   []powers // by level
	scratch  [2]big.Int
}

type powers struct{ from, to num.Int }

// directLevel is the highest level that is taken leaf by leaf rather than halved.
var directLevel = 5

// leafSteps returns the number of steps to take in words, or 0 if the period is
// too long. They start below P^j and stay within a few times P^(j+1) < 2^60.
func leafSteps(p *pattern.Pattern) uint64 {
	if !p.FitsSmall() {
		return 0
	}
	return uint64(max(60/bits.Len64(p.Period.ClampUint64())-1, 0))
}

// halve returns a halver with the shift cP and e, or nil if there is no call for one.
func (v *trail) halve(from, to num.Int) (h *halver, shift num.Int, e int64) {
	leaf := leafSteps(v.Pattern)
	if leaf == 0 || v.n.ClampUint64() <= wordLimit {
		return nil, num.Zero, 0
	}
	c := v.n.CeilDiv(v.Hits)
	h = &halver{work: v.work, leaf: leaf, from: from, to: to}
	h.powers = append(h.powers, powers{from.Pow(leaf), to.Pow(leaf)})
	return h, c.Mul(v.Period), int64(c.Mul(v.Hits).Sub(v.n).ClampUint64())
}

// fits reports whether u is long enough for steps at this level to pay.
func (h *halver) fits(u num.Int, level int) bool {
	return level <= directLevel || float64(h.leaf<<level)*h.from.Log2() <= float64(u.Bits())
}

// take returns u after the steps of one level, or fewer if the trail ends, and
// the number taken.
func (h *halver) take(u num.Int, level int) (_ num.Int, taken uint64, err error) {
	if level == 0 || (level <= directLevel && u.Bits() <= 64<<directLevel) {
		u, taken = h.takeLeaves(u, 1<<level)
		return u, taken, h.work.Spend(float64(int(1)<<level) * leafCost(u))
	}
	for len(h.powers) <= level {
		last := h.powers[len(h.powers)-1]
		h.powers = append(h.powers, powers{last.from.Mul(last.from), last.to.Mul(last.to)})
	}
	power, steps := h.powers[level], h.leaf<<level
	if err := h.work.Spend(num.Product(float64(u.Bits()))); err != nil {
		return u, 0, err
	}
	a, b := u.DivMod(power.from)
	b, taken, err = h.take(b, level-1)
	if err == nil && taken == steps/2 {
		b, taken, err = h.take(b, level-1)
		taken += steps / 2
	}
	if taken < steps && err == nil {
		power.to = h.scale(taken, steps)
	}
	return a.Mul(power.to).Add(b), taken, err
}

// scale returns what from^steps becomes when only some of the steps are taken.
func (h *halver) scale(taken, steps uint64) num.Int {
	return h.to.Pow(taken).Mul(h.from.Pow(steps - taken))
}

// takeLeaves is take for a short u, in place: allocating would cost more than
// the arithmetic.
func (h *halver) takeLeaves(start num.Int, leaves int) (_ num.Int, taken uint64) {
	u, a, b := new(big.Int).Set(start.Big()), &h.scratch[0], &h.scratch[1]
	from, to := h.powers[0].from.Big(), h.powers[0].to.Big()
	for ok := true; ok && leaves > 0; leaves-- {
		// The remainder takes the sign of u, which the identity allows.
		a.QuoRem(u, from, b)
		low, steps := b.Int64(), uint64(0)
		for ; steps < h.leaf; steps++ {
			var next int64
			next, ok = h.step(low)
			if !ok {
				to = h.scale(steps, h.leaf).Big()
				break
			}
			low = next
		}
		u.Add(u.Mul(a, to), b.SetInt64(low))
		taken += steps
	}
	return num.FromBig(u), taken
}

func floorDivMod(a int64, m uint64) (quotient int64, remainder uint64) {
	quotient = a / int64(m)
	if a < quotient*int64(m) {
		quotient--
	}
	return quotient, uint64(a - quotient*int64(m))
}

// backByHalving goes back as far as it safely can.
func (v *trail) backByHalving() (err error) {
	h, shift, e := v.halve(v.Skips, v.Period)
	if h == nil {
		return nil
	}
	p := v.Small()
	h.step = func(u int64) (int64, bool) {
		periods, j := floorDivMod(u+e, p.Skips)
		return periods*int64(p.Period) + int64(p.SkipPhase(j)), true
	}
	// A step multiplies slack - u by at most P/S, and is due while -u <= room.
	slack, room := v.Period.Mul(v.Skips).CeilDiv(v.Hits), shift.Sub(v.n)
	u := v.t.Sub(shift)
	for err == nil && slack.Sub(u).Less(room) {
		const margin = 1 - 1e-6 // far above the rounding of the logarithms
		safe := uint64(margin * num.LogRatio(room, slack.Sub(u)) / num.LogRatio(v.Period, v.Skips))
		if safe < h.leaf {
			break
		}
		for err == nil && safe >= h.leaf {
			level := 0
			for h.leaf<<(level+1) <= safe && h.fits(u, level+1) {
				level++
			}
			u, _, err = h.take(u, level)
			safe -= h.leaf << level
		}
	}
	v.t = u.Add(shift)
	return err
}

// forwardByHalving goes on until the hit, or until the circle fits in a word.
// Most soldiers leave soon, so the strides start short.
func (v *trail) forwardByHalving() error {
	h, shift, e := v.halve(v.Period, v.Skips)
	if h == nil {
		return nil
	}
	p := v.Small()
	h.step = func(u int64) (int64, bool) {
		periods, phase := floorDivMod(u, p.Period)
		skips, hit, _ := p.At(phase)
		return periods*int64(p.Skips) + int64(skips) - e, !hit
	}
	u := v.t.Sub(shift)
	near := num.Zero.Sub(num.U(wordLimit).Div(v.Hits).Mul(v.Period))
	for level := 0; u.Less(near); level++ {
		for level > 0 && !h.fits(u, level) {
			level--
		}
		next, taken, err := h.take(u, level)
		if err != nil {
			return err
		}
		u = next
		if taken < h.leaf<<level {
			break
		}
	}
	v.t = u.Add(shift)
	return nil
}
