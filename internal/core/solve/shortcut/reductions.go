package shortcut

import (
	"math/bits"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
)

// These are the reductions of package reduce for the paper's game with a short
// run of hits. They are fast because the residues that outlast l laps are the bits
// of a word or two, where that package needs floor sums, and because what is left
// is the one-life game of l n soldiers (docs/open-problems.md, problem 3).
var reductions = Shortcut{
	Name:  "the paper's reductions for small games with lives",
	Steps: reductionSteps,
	Who:   func(g *solve.Game, place num.Int) num.Int { return num.U(newCats(g).who(place.ClampUint64())) },
	Place: func(g *solve.Game, x num.Int) num.Int { return num.U(newCats(g).place(x.ClampUint64())) },
}

const periodBits, maxPeriod = 8, 1 << 8

// cats is the game T(n, p-1, l), with g = gcd(n, p) and h = p/g.
type cats struct{ n, p, l, g, h uint64 }

func newCats(g *solve.Game) cats {
	return reduced(g.N.ClampUint64(), g.Pattern.Period.ClampUint64(), g.Lives.ClampUint64())
}

func reduced(n, p, l uint64) cats {
	g := num.GCD(num.U(n%p), num.U(p)).ClampUint64()
	if g == 1 && l >= p {
		l = (l-1)%(p-1) + 1 // Lemma 6
	}
	return cats{n, p, l, g, p / g}
}

// divides reports whether every g-th soldier outlasts l laps with equal lives,
// which leaves the game inner.
func (c cats) divides() bool { return c.l%c.h == 0 }

func (c cats) inner() cats { return reduced(c.n/c.g, c.p, c.l/c.h) }

func reductionSteps(g *solve.Game) uint64 {
	p := g.Pattern
	if !p.Skips.Is(1) || p.Runs[0].Hit || p.Period.ClampUint64() > maxPeriod ||
		g.N.Bits()+periodBits > 64 || g.Lives.Bits() > 64 {
		return never
	}
	c := newCats(g)
	for c.divides() {
		c = c.inner()
	}
	if c.l > c.h {
		return never
	}
	return 4*c.p + 30*uint64(g.N.Bits())
}

func (c cats) who(place uint64) uint64 {
	if c.divides() {
		if leavers := c.n - c.n/c.g; place > leavers {
			return c.g * c.inner().who(place-leavers)
		}
		return place + (place-1)/(c.g-1)
	}
	kept := c.kept()
	if leavers := c.n - c.below(&kept, c.n); place <= leavers {
		gone := kept.complement()
		return (place-1)/(c.p-c.l)*c.p + gone.nth((place-1)%(c.p-c.l))
	}
	size := c.l * c.n
	rank := chainsaw.Theorem3Inverse(nil, num.U(size), num.U(c.p-1), num.U(size-(c.n-place))).ClampUint64() / c.p
	return rank/c.l*c.p + kept.nth(rank%c.l)
}

func (c cats) place(x uint64) uint64 {
	if c.divides() {
		if x%c.g == 0 {
			return c.n - c.n/c.g + c.inner().place(x/c.g)
		}
		return x - x/c.g
	}
	kept := c.kept()
	rank := c.below(&kept, x)
	if !kept.has(x % c.p) {
		return x - rank + 1
	}
	size := c.l * c.n
	return c.n - (size - chainsaw.Theorem3(nil, num.U(size), num.U(c.p-1), num.U(rank*c.p)).ClampUint64())
}

// kept returns the residues of those skipped in l < h laps: 0, -n, -2n and so on.
func (c cats) kept() (set residues) {
	for j, residue, step := uint64(0), uint64(0), c.p-c.n%c.p; j < c.l; j++ {
		set[residue/64] |= 1 << (residue % 64)
		residue = num.AddMod(residue, step, c.p)
	}
	return set
}

func (c cats) below(kept *residues, x uint64) uint64 { return x/c.p*c.l + kept.below(x%c.p) }

type residues [maxPeriod / 64]uint64

func (r *residues) has(x uint64) bool { return r[x/64]>>(x%64)&1 == 1 }

func (r *residues) complement() (others residues) {
	for i, word := range r {
		others[i] = ^word
	}
	return others
}

func (r *residues) below(x uint64) uint64 {
	count := bits.OnesCount64(r[x/64] & (1<<(x%64) - 1))
	for _, word := range r[:x/64] {
		count += bits.OnesCount64(word)
	}
	return uint64(count)
}

func (r *residues) nth(rank uint64) uint64 {
	i := 0
	for ; rank >= uint64(bits.OnesCount64(r[i])); i++ {
		rank -= uint64(bits.OnesCount64(r[i]))
	}
	word := r[i]
	for range rank {
		word &= word - 1
	}
	return uint64(64*i + bits.TrailingZeros64(word))
}
