package claims

import (
	"context"
	"iter"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/reduce"
)

// factorClaims are the theorems of docs/open-problems.md on the paper's fourth
// problem, in which n and p = k+1 share a factor. They keep its symbols.
func factorClaims() []Claim {
	return []Claim{
		{Name: "Theorem A1: two lives", Cases: overManyLives(cats.isTame, func(c cats) Case {
			return compare(c, newTame(c).survivorOfPosition(), c.survivor())
		})},
		{Name: "Corollary A2: closed form", Cases: overManyLives(func(c cats) bool { return c.isTame() && newTame(c).m() == 0 }, func(c cats) Case {
			return compare(c, newTame(c).closedForm(), c.survivor())
		})},
		{Name: "Theorem B: the stable n", Cases: theoremB},
		{Name: "Theorem C2: period hk", Cases: overManyLives(func(c cats) bool { return c.tameSize() && c.l >= c.h()*(c.k+1) }, func(c cats) Case {
			return compare(c, cats{c.n, c.k, c.l - c.h()*c.k}.order(), c.order())
		})},
		{Name: "Theorem C3: Hk divides l", Cases: overManyLives(func(c cats) bool {
			rest, h := c.withoutFactors(c.l)
			return rest < c.n && c.l%(h*c.k) == 0 && c.l <= 3*h*c.k
		}, func(c cats) Case {
			rest, _ := c.withoutFactors(c.l)
			return compare(c, c.n/rest*cats{rest, c.k, c.k}.survivor(), c.survivor())
		})},
	}
}

// widened has the lives that these theorems need, and reaches k = 5, the first with M = 0.
func (r Range) widened() Range {
	r.Hit, r.Lives = max(r.Hit, 5), max(r.Lives, 3*r.Hit, 50)
	return r
}

// overManyLives is overCats on the widened range. Above 63 soldiers it takes a
// sample of the lives, which keeps these claims no slower than the others.
func overManyLives(applies func(cats) bool, try func(cats) Case) func(context.Context, Range) iter.Seq[Case] {
	sampled := overCats(func(c cats) bool { return (c.l+c.n/8)%(1+c.n/64*4) == 0 && applies(c) }, try)
	return func(ctx context.Context, r Range) iter.Seq[Case] { return sampled(ctx, r.widened()) }
}

func gcd(a, b int) int { return small(num.GCD(num.I(a), num.I(b))) }

func (c cats) h() int { return (c.k + 1) / gcd(c.n, c.k+1) }

// withoutFactors divides n by its gcd with p for as long as that is above 1. It
// returns what is left, and H, the product of the h met, or most+1 if that is less.
func (c cats) withoutFactors(most int) (rest, h int) {
	for h = 1; !c.coprime(); c.n /= gcd(c.n, c.k+1) {
		h = int(min(int64(h)*int64(c.h()), int64(most)+1))
	}
	return c.n, h
}

// theoremB looks for a second survivor, whom its proof finds within Hp lives. A
// size counts as stable only if that many were played.
func theoremB(ctx context.Context, r Range) iter.Seq[Case] {
	most := 4 * r.widened().Lives
	return func(yield func(Case) bool) {
		for n := 1; n <= r.N; n++ {
			for k := 1; k <= r.Hit; k++ {
				c := cats{n, k, 1}
				claimed, err := reduce.Stable(solve.NewWork(ctx, solve.DefaultBudget, nil), num.I(n), num.I(k))
				_, h := c.withoutFactors(most / (k + 1))
				stable, survivor, enough := true, c.survivor(), h*(k+1)
				for l := 2; stable && l <= enough; l++ {
					stable = cats{n, k, l}.survivor() == survivor
				}
				if decided := !stable || enough <= most; decided && !yield(compare(c, claimed && err == nil, stable)) {
					return
				}
			}
		}
	}
}

func (c cats) tameSize() bool {
	g := gcd(c.n, c.k+1)
	return 1 < g && g <= c.k && gcd(c.n/g, c.k+1) == 1
}

func (c cats) isTame() bool { return c.tameSize() && c.l > c.h() && c.l%c.h() > 0 }

// tame is a tame game with the numbers of Theorem A1.
type tame struct {
	cats
	p, g, h, n1, r, q, w int
}

func newTame(c cats) tame {
	p, h := c.k+1, c.h()
	g, r, q := p/h, c.l%h, (c.l/h-1)%c.k+1
	return tame{c, p, g, h, c.n / g, r, q, r*g + q}
}

func (t tame) m() int {
	f := func(x int) int { return t.r*(x/t.h) + min(x%t.h, t.r) }
	return f(t.w) - f(t.r*t.g)
}

// position returns the soldiers gy with c(y) > 0, and their lives c(y).
func (t tame) position() (soldiers []int, lives []num.Int) {
	for y := range t.n1 {
		z, c := 0, 0
		for (y+z*t.n1)%t.p != 0 {
			z++
		}
		if z%t.h < t.r {
			c++
		}
		if (z-t.r*t.g+t.p)%t.p < t.q {
			c++
		}
		if c > 0 {
			soldiers, lives = append(soldiers, t.g*y), append(lives, num.I(c))
		}
	}
	return soldiers, lives
}

func (t tame) survivorOfPosition() int {
	soldiers, lives := t.position()
	g := solve.Game{N: num.I(len(soldiers)), Pattern: t.game().Pattern.From(num.I(t.w * t.n1))}
	return soldiers[last(order(g.WithOwnLives(lives)))]
}

func (t tame) closedForm() int {
	soldiers, _ := t.position()
	return soldiers[small(chainsaw.Theorem1(nil, num.I(t.w*t.n1), num.I(t.k)))/t.p]
}
