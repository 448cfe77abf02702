package residue

import "example.com/josephus/internal/core/num"

// block plays backwards, from size a+1 up, when the a spared soldiers are neighbours.
//
// Rank the soldiers from the first of the doomed, and let v(m) be the rank of the victim
// among m. The pointer then stands at that rank, so
//
//	v(m) = (v(m+1) + x) mod m,
//
// where v(n+1) is the rank of the soldier who starts. The block is spared if every v(m) is
// below m-a. So v(a+1) = 0, and the position is just v, which is undone level by level.
// Only m-a+1 remainders of m pass, so the first levels, where a class is worth most, prune hardest.
type block struct{ n, spared uint64 }

func (block) price() float64 { return 3 }

func (b block) play(size modulus, batch []class) []class {
	allowed := size.m - b.spared + 1
	if size.m == b.n { // the start is part of this remainder, so rank 0 must be left
		allowed = 1
	}
	var kept uint64
	for _, c := range batch {
		x := size.of(c)
		c.position += size.m&-below(c.position, x) - x
		batch[kept] = c
		kept += below(c.position, allowed)
	}
	return batch[:kept]
}

// probe is one size of a look ahead.
//
// A class knows more than the levels that it has passed: it fixes x mod g = gcd(M, m) for
// every later size m. So the game can be played forwards from m = n on the set of ranks that
// v(m) may have, with every x that has the right remainder mod g. If that set becomes empty, or
// lacks the class's own v when the two plays meet, no member of the class spares the block.
type probe struct {
	gcd    modulus
	doomed uint64 // m-a
	// fresh says that little is known of the size before, so that v(m+1) may be any rank.
	fresh bool
}

const (
	// maxProbed is the most doomed soldiers whose ranks, and the one after them, fit in a word.
	maxProbed = 63
	// A size is probed if at most maxShifts values of x each way keep a rank among the doomed.
	maxShifts = 3
	// probePrice is the steps for each probe, allowing for the classes that fail early.
	probePrice = 4
)

// probes returns the forward play for classes mod period that are about to undo a size.
// The last probe is at that size.
func (b block) probes(r *round, size uint64, period num.Int) (all []probe) {
	fresh := b.n-b.spared > maxProbed
	for m := min(b.n, b.spared+maxProbed); m >= size; m-- {
		g, doomed := num.GCD(num.U(period.ModWord(m)), num.U(m)).ClampUint64(), m-b.spared
		if g*maxShifts < doomed && m > size {
			fresh = true
			continue
		}
		all, fresh = append(all, probe{gcd: r.modulus(g, m), doomed: doomed, fresh: fresh}), false
	}
	return all
}

// lookAhead returns the classes that pass the probes, in place.
func lookAhead(probes []probe, batch []class) []class {
	kept := batch[:0]
	for _, c := range batch {
		ranks := uint64(1)
		for i := 0; i < len(probes) && ranks != 0; i++ {
			ranks = probes[i].play(c, ranks)
		}
		if ranks>>c.position&1 != 0 {
			kept = append(kept, c)
		}
	}
	return kept
}

// play returns the ranks that the victim may have, given those of the victim before.
func (p *probe) play(c class, before uint64) (ranks uint64) {
	if p.fresh {
		before = 1<<(p.doomed+1) - 1
	}
	x, g := p.gcd.of(c), p.gcd.m
	for shift := uint64(0); shift <= p.doomed; shift += g {
		ranks |= before<<(shift+x) | before>>(shift+g-x)
	}
	return ranks & (1<<p.doomed - 1)
}
