package reduce

import (
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestReductionsAgainstSimulator(t *testing.T) {
	for _, m := range []solve.Method{lemma6, lemma5, sieve} {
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
				for _, m := range []solve.Method{lemma6, lemma5, sieve} {
					reduced = solvetest.Agrees(t, m, g) || reduced
				}
				if coprime(g) && !reduced {
					t.Fatalf("%s is coprime, but no reduction applies", solvetest.Describe(g))
				}
				if _, applies := theorem7.Cost(g, solve.Question{From: g.N, Count: num.One}); applies {
					if order, _ := solvetest.Truth(g); !Theorem7(nil, g.N, g.Lives).Eq(order[n-1]) {
						t.Fatalf("Theorem 7 fails for %s", solvetest.Describe(g))
					}
				}
			}
		}
	}
}
