package engine

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

// dealtUntilRestored deals a deck in this order again and again, and returns how often.
func dealtUntilRestored(order []int) (deals uint64) {
	deck := slices.Sorted(slices.Values(order))
	for deals == 0 || !slices.IsSorted(deck) {
		before := slices.Clone(deck)
		for place, position := range order {
			deck[place] = before[position]
		}
		deals++
	}
	return deals
}

func TestCyclesAgainstDealing(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		bare := solvetest.Game(t, solvetest.Shape{N: 30, Lives: 3, Run: 5, Line: true})
		rule := Rule{
			Pattern: bare.Pattern, Lives: bare.Lives, Line: bare.Line, OneBased: rapid.Bool().Draw(t, "from 1"),
		}
		rule.Reverse = !bare.Line && rapid.Bool().Draw(t, "reverse")
		faceDown := rapid.Bool().Draw(t, "face down")
		order, err := newGame(t, bare.N, rule, Settings{
			Budget: solve.DefaultBudget, Simulate: true,
		}).Indexes(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if faceDown {
			slices.Reverse(order)
		}

		g := newGame(t, bare.N, rule, Defaults)
		var cycles [][]int
		err = g.WalkCycles(t.Context(), faceDown, func(index uint32, first bool) error {
			if first {
				cycles = append(cycles, nil)
			}
			cycles[len(cycles)-1] = append(cycles[len(cycles)-1], int(index))
			return nil
		})
		rebuilt := slices.Repeat([]int{-1}, len(order))
		for c, cycle := range cycles {
			for i, member := range cycle {
				rebuilt[member] = cycle[(i+1)%len(cycle)]
			}
			if cycle[0] != slices.Min(cycle) || (c > 0 && cycle[0] < cycles[c-1][0]) {
				t.Fatalf("the cycles %v are out of order", cycles)
			}
		}
		if err != nil || !slices.Equal(rebuilt, order) {
			t.Fatalf("the cycles of %v are %v (%v)", order, cycles, err)
		}

		summary, err := g.SummarizeCycles(t.Context(), faceDown)
		if err != nil || !summary.Cycles().Eq(num.I(len(cycles))) || !summary.Order().Is(dealtUntilRestored(order)) {
			t.Fatalf("%v has %v cycles, and order %v (%v)", order, summary.Cycles(), summary.Order(), err)
		}
	})
}

func TestCyclesBeyondTheBudgetsAreRefusedBeforeAnyWork(t *testing.T) {
	plain := chainsawRule(3, num.One)
	// This order could be streamed, but takes 250 steps a soldier.
	slow := Rule{Lives: num.One, Counts: &counts.Source{Formula: slowFormula{counts.Constant{Int: num.One}}}}
	for name, c := range map[string]struct {
		rule   Rule
		budget solve.Budget
	}{
		"memory":         {plain, solve.Budget{Work: 1e9, Memory: 4e5}},
		"work":           {plain, solve.Budget{Work: 2e7, Memory: 1e9}},
		"the whole game": {slow, solve.Budget{Work: 4e7, Memory: 1e9}},
	} {
		settings := Settings{Budget: c.budget, Progress: func(float64) { t.Errorf("%s: the work began", name) }}
		_, err := newGame(t, num.U(1e5), c.rule, settings).SummarizeCycles(t.Context(), false)
		if !errors.Is(err, fault.ErrLimit) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

type slowFormula struct{ counts.Constant }

func (slowFormula) Price() float64 { return 250 }

func BenchmarkCycles(b *testing.B) {
	for _, n := range []uint64{1e7, 1e8} {
		b.Run(fmt.Sprint("n=", n), func(b *testing.B) {
			g := newGame(b, num.U(n), chainsawRule(3, num.One), Defaults)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := g.SummarizeCycles(b.Context(), false); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(n), "ns/soldier")
		})
	}
}
