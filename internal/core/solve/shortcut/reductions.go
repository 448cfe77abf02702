package shortcut

import (
	"math/bits"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
)

// These are the reductions of package reduce for the paper's game with few lives. They are
// fast because the l residues that outlast l laps can simply be gone through, where that package
// needs floor sums, and because what is left is the one-life game of l n soldiers
// (docs/open-problems.md, problem 3).
var reductions = Shortcut{
	Name:  "the paper's reductions for small games with lives",
	steps: reductionSteps,
	Who:   func(g *solve.Game, place num.Int) num.Int { return num.U(newCats(g).who(place.ClampUint64())) },
	Place: func(g *solve.Game, x num.Int) num.Int { return num.U(newCats(g).place(x.ClampUint64())) },
}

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
	if !p.Skips.Is(1) || p.Runs[0].Hit || max(g.N.Bits(), p.Period.Bits(), g.Lives.Bits()) > 63 {
		return never
	}
	c := newCats(g)
	for c.divides() {
		c = c.inner()
	}
	if c.l > min(c.h, tiny) || bits.Len64(c.l)+bits.Len64(c.n) > 64 {
		return never
	}
	return 8*c.l + 30*uint64(g.N.Bits())
}

func (c cats) who(place uint64) uint64 {
	if c.divides() {
		if leavers := c.n - c.n/c.g; place > leavers {
			return c.g * c.inner().who(place-leavers)
		}
		return place + (place-1)/(c.g-1)
	}
	kept := c.kept()
	if leavers := c.n - kept.below(c.n); place <= leavers {
		return kept.nthOther(place - 1)
	}
	size := c.l * c.n
	rank := chainsaw.Theorem3Inverse(nil, num.U(size), num.U(c.p-1), num.U(size-(c.n-place))).ClampUint64() / c.p
	return kept.nth(rank)
}

func (c cats) place(x uint64) uint64 {
	if c.divides() {
		if x%c.g == 0 {
			return c.n - c.n/c.g + c.inner().place(x/c.g)
		}
		return x - x/c.g
	}
	kept := c.kept()
	rank := kept.below(x)
	if kept.below(x+1) == rank {
		return x - rank + 1
	}
	size := c.l * c.n
	return c.n - (size - chainsaw.Theorem3(nil, num.U(size), num.U(c.p-1), num.U(rank*c.p)).ClampUint64())
}

// residues is the numbers that are 0, -n, -2n and so on modulo p, for l multiples of n: the
// soldiers who are skipped in the first l < h laps. By the three-distance theorem, the least and
// the greatest residue besides 0 tell which follows each, so they come in order without being stored.
type residues struct {
	p, l            uint64
	least, greatest multiple
}

// multiple is -jn mod p.
type multiple struct{ j, residue uint64 }

func (c cats) kept() residues {
	r := residues{p: c.p, l: c.l, least: multiple{1, c.p}}
	for m, step := (multiple{}), c.p-c.n%c.p; m.j+1 < c.l; {
		m = multiple{m.j + 1, num.AddMod(m.residue, step, c.p)}
		if m.residue < r.least.residue {
			r.least = m
		}
		if m.residue > r.greatest.residue {
			r.greatest = m
		}
	}
	return r
}

// after returns the multiple with the next residue, which after the greatest is p.
func (r *residues) after(m multiple) multiple {
	up := multiple{m.j + r.least.j, m.residue + r.least.residue}
	switch {
	case up.j < r.l:
		return up
	case m.j < r.greatest.j:
		m = up
	}
	return multiple{m.j - r.greatest.j, m.residue + r.p - r.greatest.residue}
}

// below returns how many of the numbers lie below x.
func (r *residues) below(x uint64) uint64 {
	count := x / r.p * r.l
	for m, end := (multiple{}), x%r.p; m.residue < end; m = r.after(m) {
		count++
	}
	return count
}

// nth returns the number that has so many below it.
func (r *residues) nth(rank uint64) uint64 {
	var m multiple
	for range rank % r.l {
		m = r.after(m)
	}
	return rank/r.l*r.p + m.residue
}

// nthOther is nth for the numbers that are not among these.
func (r *residues) nthOther(rank uint64) uint64 {
	x := rank % (r.p - r.l)
	for m := (multiple{}); m.residue <= x; m = r.after(m) {
		x++
	}
	return rank/(r.p-r.l)*r.p + x
}
