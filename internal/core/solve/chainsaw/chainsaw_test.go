package chainsaw

import (
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestStreamAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &batchSize, 5)
	solvetest.Judge(t, Method, solvetest.Shape{N: 2000, Lives: 1, Run: 40})
}

func TestFormulasAgainstSimulator(t *testing.T) {
	for k := 1; k <= 12; k++ {
		for n := 1; n <= 150; n++ {
			for _, phase := range []int{0, 1, k} {
				g := solve.Game{
					N: num.I(n), Pattern: pattern.SkipHit(num.One, num.I(k)).From(num.I(phase)), Lives: num.One,
				}
				order, _ := solvetest.Truth(g)
				for i, x := range order {
					if who, place := Who(nil, g, num.I(i+1)), Place(nil, g, x); !who.Eq(x) || !place.Eq(num.I(i+1)) {
						t.Fatalf("%s: soldier %v has place %d, but Who gives %v and Place %v",
							solvetest.Describe(g), x, i+1, who, place)
					}
				}
			}
		}
	}
}
