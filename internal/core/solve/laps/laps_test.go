package laps

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &markEvery, 3)
	solvetest.Judge(t, Method, solvetest.Shape{N: 400, Lives: 40, Run: 6})
	solvetest.Judge(t, Method, solvetest.Shape{N: 30, Lives: 200, Run: 50})
}

func TestUnrolledAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &blockSize, 19)
	solvetest.Set(t, &minRuns, 1)
	solvetest.Property(t, func(t *rapid.T) {
		solvetest.Agrees(t, Method, solvetest.Game(t, solvetest.Shape{N: 100, Lives: 200, Run: 6}))
	})
	// Now the tile goes first, and often has to go on when the palette overflows.
	solvetest.Set(t, &minRuns, 5)
	solvetest.Set(t, &paletteSize, 12)
	solvetest.Set(t, &mostSlack, 3)
	solvetest.Judge(t, Method, solvetest.Shape{N: 150, Lives: 40, Run: 4})
}

func TestUnrolledAgreesWithTheTile(t *testing.T) {
	solvetest.Set(t, &minRuns, 100)
	for _, lives := range []num.Int{num.U(1e9 + 1), num.U(1e9).Pow(4).Inc()} {
		g := solve.Game{N: num.U(400_016), Pattern: pattern.SkipHit(num.One, num.U(5)), Lives: lives}
		for _, place := range []num.Int{num.U(399_000), g.N} {
			w := solve.NewWork(t.Context(), solve.DefaultBudget, []solve.Method{Method})
			w.Explain = true
			x, err := w.Who(g, place)
			if !slices.ContainsFunc(w.Facts, func(f fact.Fact) bool { _, is := f.(fact.Unrolled); return is }) {
				t.Fatalf("%s was not unrolled (%v)", solvetest.Describe(g), err)
			}
			got, errGot := Method.When(solvetest.Work(), g, x)
			want, errWant := staged(false).When(solvetest.Work(), g, x)
			if errGot != nil || errWant != nil || !want.Place.Eq(place) || !got.Place.Eq(place) ||
				!got.Clock.Eq(want.Clock) {
				t.Errorf("place %v goes to %v, who leaves at %v (%v); the tile says %v (%v)",
					place, x, got, errGot, want, errWant)
			}
		}
	}
}
