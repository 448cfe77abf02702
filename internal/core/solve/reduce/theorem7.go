package reduce

import (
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
		w.Note("Theorem 7 applies, as l = k < n and gcd(n, k+1) = 1. Corrected, it reads T(n,k,k) = r+1 + ((k+1)^2 (q - (k+1)^b) - i)/k.")
		w.Note("Here n = q(k+1) + r gives q=%v, r=%v; b = floor(log_(k+1) q) = %d; i = (q-1) mod k = %v.", q, r, b, i)
		w.Note("T(n,k,k) = %v + (%v^2*(%v - %v) - %v)/%v = %v.", r.Inc(), p, q, power, i, k, survivor)
	}
	return survivor
}

var theorem7 = solve.Method{
	Name: "Theorem 7", Lucky: true,
	Cost: func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		k := g.Pattern.Hits
		return solve.Cost{}, !q.When && q.From.Eq(g.N) && paperGame(g) && !g.Pattern.Runs[0].Hit &&
			g.Lives.Eq(k) && k.Less(g.N) && coprime(g)
	},
	Order: func(w *solve.Work, g solve.Game, _, _ num.Int, out solve.Sink) error {
		return out.One(Theorem7(w, g.N, g.Pattern.Hits))
	},
}
