package claims

import (
	"context"
	"iter"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/reduce"
)

// factorClaims are the theorems of docs/open-problems.md on the paper's fourth
// problem, in which n and p = k+1 share a factor. They keep its symbols.
func factorClaims() []Claim {
	k1 := func(c paperGame) bool { return c.l%c.h() == 0 }
	k2 := func(c paperGame) bool { return c.l <= c.h() }
	a2 := func(c paperGame) bool { return c.isTame() && newTame(c).m() == 0 }
	return []Claim{
		{Name: "Reduction K1: h divides l", Cases: overGames(k1, func(c paperGame) Case {
			g := gcd(c.n, c.k+1)
			return compare(c, g*paperGame{c.n / g, c.k, c.l / c.h()}.survivor(), c.survivor())
		})},
		{Name: "Reduction K2: l is at most h", Cases: overGames(k2, tryRank)},
		{Name: "Theorem A1: two lives", Cases: overManyLives(paperGame.isTame, func(c paperGame) Case {
			return compare(c, newTame(c).survivorOfPosition(), c.survivor())
		})},
		{Name: "Corollary A2: closed form", Cases: overManyLives(a2, func(c paperGame) Case {
			return compare(c, newTame(c).closedForm(), c.survivor())
		})},
		{Name: "Theorem B: the stable n", Cases: theoremB},
		{Name: "Theorem C2: period hk", Cases: overManyLives(inTheoremC2, func(c paperGame) Case {
			period := c.withoutPowersOfP().h() * c.k
			return compare(c, paperGame{c.n, c.k, c.l - period}.order(), c.order())
		})},
		{Name: "Theorem C3: Hk divides l", Cases: overManyLives(inTheoremC3, func(c paperGame) Case {
			rest, _ := c.withoutFactors(c.l)
			return compare(c, c.n/rest*paperGame{rest, c.k, c.k}.survivor(), c.survivor())
		})},
	}
}

// inTheoremC2 reports whether the theorem says that the game has the order of
// one with hk fewer lives.
func inTheoremC2(c paperGame) bool {
	c = c.withoutPowersOfP()
	return c.tameSize() && c.l >= c.h()*(c.k+1)
}

// inTheoremC3 accepts the first three multiples of Hk. More would only try Lemma 6 again.
func inTheoremC3(c paperGame) bool {
	_, h := c.withoutFactors(c.l)
	return c.l%(h*c.k) == 0 && c.l <= 3*h*c.k
}

// widened has the lives that these theorems need, and reaches k = 5, the first with M = 0.
func (r Range) widened() Range {
	r.Lives = max(r.Lives, 3*r.Hit, 50)
	r.Hit = max(r.Hit, 5)
	return r
}

// overManyLives is overGames on the widened range. Above 63 soldiers it takes a
// sample of the lives, which keeps these claims no slower than the others.
func overManyLives(applies func(paperGame) bool, try func(paperGame) Case) Cases {
	sampled := overGames(func(c paperGame) bool { return (c.l+c.n/8)%(1+c.n/64*4) == 0 && applies(c) }, try)
	return func(ctx context.Context, r Range) iter.Seq[Case] { return sampled(ctx, r.widened()) }
}

func gcd(a, b int) int { return small(num.GCD(num.I(a), num.I(b))) }

func (c paperGame) h() int { return (c.k + 1) / gcd(c.n, c.k+1) }

// withoutPowersOfP divides n by p for as long as it can.
func (c paperGame) withoutPowersOfP() paperGame {
	for c.n%(c.k+1) == 0 {
		c.n /= c.k + 1
	}
	return c
}

// withoutFactors divides n by its gcd with p for as long as that is above 1. It
// returns what is left, and H, the product of the h met, or most+1 if that is less.
func (c paperGame) withoutFactors(most int) (rest, h int) {
	h = 1
	for !c.coprime() {
		h = int(min(int64(h)*int64(c.h()), int64(most)+1))
		c.n /= gcd(c.n, c.k+1)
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
				c := paperGame{n, k, 1}
				claimed, err := reduce.Stable(solve.NewWork(ctx, solve.DefaultBudget, nil), num.I(n), num.I(k))
				_, h := c.withoutFactors(most / (k + 1))
				enough := h * (k + 1)
				stable := hasOneSurvivor(n, k, enough)
				decided := !stable || enough <= most
				if decided && !yield(compare(c, claimed && err == nil, stable)) {
					return
				}
			}
		}
	}
}

func (c paperGame) tameSize() bool {
	g := gcd(c.n, c.k+1)
	return 1 < g && g <= c.k && gcd(c.n/g, c.k+1) == 1
}

func (c paperGame) isTame() bool { return c.tameSize() && c.l > c.h() && c.l%c.h() > 0 }

// tame is a tame game with the numbers of Theorem A1.
type tame struct {
	paperGame
	p, g, h, n1, r, q, w int
}

func newTame(c paperGame) tame {
	t := tame{paperGame: c, p: c.k + 1, h: c.h()}
	t.g = t.p / t.h
	t.n1 = c.n / t.g
	t.r = c.l % t.h
	t.q = (c.l/t.h-1)%c.k + 1
	t.w = t.r*t.g + t.q
	return t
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
			soldiers = append(soldiers, t.g*y)
			lives = append(lives, num.I(c))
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
	return soldiers[oneLifeSurvivor(t.w*t.n1, t.k)/t.p]
}
