package reduce

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Lemma 6, for any pattern: if n is coprime to the period, then in as many laps
// as the period is long each soldier meets each letter of the pattern once. All
// lose the same number of lives, and play is back where it began.
var lemma6 = solve.Staged("Lemma 6",
	func(g solve.Game, _ solve.Question) (solve.Cost, bool) {
		return solve.Cost{}, hasLives(g) && g.Pattern.Hits.Less(g.Lives) && coprime(g)
	},
	func(w *solve.Work, g solve.Game) solve.Stages {
		p := g.Pattern
		cycles, lives := Lemma6(g.Lives, p.Hits)
		w.Note("Lemma 6: n=%v is coprime to the period %v, so every %v laps take exactly %v from everyone's lives.", g.N, p.Period, p.Period, p.Hits)
		if g.Endless {
			w.Note("However many lives there are, the game plays like one with l=1.")
		} else {
			w.Note("As %v = %v*%v + %v, the game plays like one with l=%v.", g.Lives, cycles, p.Hits, lives, lives)
		}
		return &opening{rest: solve.Game{N: g.N, Pattern: p, Lives: lives}, visits: cycles.Mul(p.Period).Mul(g.N)}
	})

// Lemma6 writes l = cycles*k + lives with the remainder in 1..k.
func Lemma6(l, k num.Int) (cycles, lives num.Int) {
	cycles, lives = l.Dec().DivMod(k)
	return cycles, lives.Inc()
}
