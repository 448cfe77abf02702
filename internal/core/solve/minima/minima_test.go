package minima

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/circle"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Judge(t, Method, solvetest.Shape{N: 300, Lives: 30, Run: 5})
	solvetest.Set(t, &leafPeriods, 0)
	solvetest.Set(t, &leafSoldiers, 3)
	solvetest.Judge(t, Method, solvetest.Shape{N: 40, Lives: 200, Run: 20})
	solvetest.Judge(t, Method, solvetest.Shape{N: 100, Lives: 40, Run: 5, Own: true})
}

// With so few lives for huge, some games end short and many widen on the way.
func TestShortLivesAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &leafPeriods, 1)
	solvetest.Set(t, &leafSoldiers, 3)
	for _, bits := range []uint{5, 7} {
		solvetest.Set(t, &shortBits, bits)
		for n := 1; n <= 60; n += 1 + n/20 {
			for step := 1; step <= 12; step++ {
				p := pattern.SkipHit(num.I(step-1), num.One).From(num.I(n / 3))
				solvetest.Agrees(t, Method, solve.Game{N: num.I(n), Pattern: p, Lives: num.I(2<<bits + n)})
			}
		}
	}
}

func TestLongLivesAgainstGapBuffer(t *testing.T) {
	solvetest.Set(t, &leafPeriods, 1)
	solvetest.Set(t, &leafSoldiers, 3)
	solvetest.Property(t, func(t *rapid.T) {
		g := solvetest.Game(t, solvetest.Shape{N: 150, Lives: 9, Run: 6, Own: rapid.Bool().Draw(t, "own")})
		unit := num.One.Lsh(rapid.SampledFrom([]uint{30, 32, 62, 64, 127, 200}).Draw(t, "bits"))
		g.Lives = g.Lives.Mul(unit)
		for i := range g.Own {
			g.Own[i] = g.Own[i].Mul(unit).Sub(num.I(i % 3))
		}
		var orders [2][]num.Int
		var exits [2]solve.Exit
		for i, methods := range [][]solve.Method{{Method}, circle.Methods} {
			w := solve.NewWork(t.Context(), solve.DefaultBudget, methods)
			err := w.Order(g, num.One, g.N, solvetest.Collect(&orders[i]))
			if err == nil {
				exits[i], err = w.When(g, num.Zero)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if !slices.EqualFunc(orders[0], orders[1], num.Int.Eq) || !exits[0].Clock.Eq(exits[1].Clock) {
			t.Fatalf("%s: the tree and the gap buffer give %v and %v", solvetest.Describe(g), orders, exits)
		}
	})
}

// With no skips, soldiers leave in order of their lives.
func TestManyDistinctLivesAreNotQuadratic(t *testing.T) {
	const n, stride = 20_000, 7919
	own := make([]num.Int, n)
	for x := range own {
		own[x] = num.I(x * stride % n).Mul(num.U(5e13)).Inc()
	}
	g := solve.Game{N: num.U(n), Pattern: pattern.SkipHit(num.Zero, num.One)}.WithOwnLives(own)
	var order []num.Int
	w := solve.NewWork(t.Context(), solve.Budget{Work: 5000 * n, Memory: 1e7}, []solve.Method{Method})
	err := w.Order(g, num.One, g.N, solvetest.Collect(&order))
	sorted := slices.IsSortedFunc(order, func(a, b num.Int) int {
		return own[a.ClampUint64()].Cmp(own[b.ClampUint64()])
	})
	if err != nil || len(order) != n || !sorted || w.StepsDone() > w.Budget.Work {
		t.Errorf("%d places in %g steps, sorted: %v (%v)", len(order), w.StepsDone(), sorted, err)
	}
}
