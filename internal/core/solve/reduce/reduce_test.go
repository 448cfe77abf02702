package reduce

import (
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/onelife"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestReductionsAgainstSimulator(t *testing.T) {
	for _, m := range []solve.Method{lemma6(shortGCD), lemma5(shortGCD), firstLaps(shortGCD)} {
		t.Run(m.Name, func(t *testing.T) {
			solvetest.Judge(t, m, solvetest.Shape{N: 300, Lives: 30, Run: 30})
		})
	}
}

func TestEverySmallPaperGame(t *testing.T) {
	for k := 1; k <= 11; k++ {
		for n := 1; n <= 36; n++ {
			for l := 2; l <= k+2; l++ {
				g := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.One, num.I(k)), Lives: num.I(l)}
				reduced := false
				for _, m := range []solve.Method{lemma6(shortGCD), lemma5(shortGCD), firstLaps(shortGCD)} {
					reduced = solvetest.Agrees(t, m, g) || reduced
				}
				if shortGCD(g).Is(1) && !reduced {
					t.Fatalf("%s is coprime, but no reduction applies", solvetest.Describe(g))
				}
				if _, applies := theorem7(shortGCD).Cost(g, solve.Question{From: g.N, Count: num.One}); applies {
					if order, _ := solvetest.Truth(g); !Theorem7(nil, g.N, g.Lives).Eq(order[n-1]) {
						t.Fatalf("Theorem 7 fails for %s", solvetest.Describe(g))
					}
				}
			}
		}
	}
}

func TestLongGCDRunsTheReduction(t *testing.T) {
	var reducible []solve.Game
	for g := range tameGames(5, 20) {
		reducible = append(reducible, g)
		g.Lives, g.N = g.Pattern.Period, g.N.Inc()
		reducible = append(reducible, g)
	}
	solvetest.Set(t, &shortSteps, 0)
	for _, g := range reducible {
		if !solvetest.Agrees(t, longGCD, g) {
			t.Fatalf("%s is not searched", solvetest.Describe(g))
		}
	}
}

func TestLongGCDIsPaidForBeforehand(t *testing.T) {
	g := solve.Game{
		N: num.U(3).Pow(400_000), Pattern: pattern.SkipHit(num.U(7).Pow(230_000).Dec(), num.One), Lives: num.U(2),
	}
	for work, answers := range map[float64]bool{1e9: false, 1e10: true} {
		w := solve.NewWork(t.Context(), solve.Budget{Work: work, Memory: 1e9},
			append([]solve.Method{onelife.Method}, Methods...))
		if _, err := w.Who(g, num.One); (err == nil) != answers {
			t.Errorf("with a budget of %g: %v", work, err)
		}
	}
}
