package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Theorem7 returns T(n,k,k) for n > k and gcd(n, k+1) = 1. The paper prints r
// where r+1 stands here, which makes every value one too small. The Work may be nil.
func Theorem7(w *solve.Work, n, k num.Int) num.Int {
	p := k.Inc()
	q, r := n.DivMod(p)
	b, power := q.FloorLog(p)
	i := q.Dec().Mod(k)
	survivor := r.Inc().Add(p.Mul(p).Mul(q.Sub(power)).Sub(i).Div(k))
	if w.Explaining() {
		w.Record(fact.Theorem7{N: n, K: k, Q: q, R: r, B: num.U(b), Power: power, I: i, Survivor: survivor})
	}
	return survivor
}

func theorem7(gcd gcdFinder) solve.Method {
	return solve.Method{
		Name: "the closed form for as many lives as hits (Theorem 7)", SizeDependent: true,
		Cost: func(g solve.Game, q solve.Question) (solve.Cost, bool) {
			k := g.Pattern.Hits
			return solve.Cost{}, !q.When && q.From.Eq(g.N) && paperGame(g) && !g.Pattern.Runs[0].Hit &&
				g.Lives.Eq(k) && k.Less(g.N) && gcd(g).Is(1)
		},
		Order: func(w *solve.Work, g solve.Game, _, _ num.Int, out solve.Sink) error {
			return out.One(Theorem7(w, g.N, g.Pattern.Hits))
		},
	}
}
