package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Lemma 6, for any pattern: if n is coprime to the period, then in as many laps
// as the period is long each soldier meets each letter of the pattern once. All
// lose the same number of lives, and play is back where it began.
func lemma6(gcd gcdFinder) solve.Method {
	cost := func(g solve.Game, _ solve.Question) (solve.Cost, bool) {
		return solve.Cost{}, hasLives(g) && g.Pattern.Hits.Less(g.Lives) && gcd(g).Is(1)
	}
	return solve.Staged("dropping whole cycles of laps (Lemma 6)", cost, beginLemma6)
}

func beginLemma6(w *solve.Work, g solve.Game) solve.Stages {
	p := g.Pattern
	cycles, lives := Lemma6(g.Lives, p.Hits)
	w.Record(fact.Lemma6{
		N: g.N, Period: p.Period, Hits: p.Hits, Lives: g.Lives, Cycles: cycles, Rest: lives, Endless: g.Endless,
	})
	return &opening{rest: solve.Game{N: g.N, Pattern: p, Lives: lives}, visits: cycles.Mul(p.Period).Mul(g.N)}
}

// Lemma6 writes l = cycles*k + lives with the remainder in 1..k.
func Lemma6(l, k num.Int) (cycles, lives num.Int) {
	cycles, lives = l.Dec().DivMod(k)
	return cycles, lives.Inc()
}
