package counted

import (
	"errors"
	"strings"
	"testing"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &block, 7)
	for _, m := range Methods {
		t.Run(m.Name, func(t *testing.T) { solvetest.JudgeCounts(t, m, 120, m.Kinds == solve.Sieve) })
	}
}

func TestPassCrossesTheBlocksOfAFormula(t *testing.T) {
	formula := counts.Func(func(_, i, _, _, _ int64) int64 { return (i%7 + 1) * (1 - 2*(i/5%2)) })
	g := solve.Game{
		N: num.U(3*counts.Block + 5), Lives: num.One,
		Counts: &counts.Source{Opening: []counts.Count{counts.Of(num.I(-4))}, Formula: formula},
	}
	if !solvetest.Agrees(t, passMethod, g) {
		t.Error("the pass does not apply")
	}
}

func TestTheFirstZeroIsNamed(t *testing.T) {
	solvetest.Set(t, &block, 7)
	formula := counts.Func(func(_, i, _, _, _ int64) int64 { return i % 10 })
	g := solve.Game{N: num.U(99), Lives: num.One, Counts: &counts.Source{Formula: formula}}
	_, err := passBack(solvetest.Work(), g, g.N)
	if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), "removal 10 ") {
		t.Errorf("got %v", err)
	}
	if exit, err := passForwards(solvetest.Work(), g, num.U(44)); err != nil || !exit.Place.Is(9) {
		t.Errorf("the soldier who leaves just before the zero: %v (%v)", exit, err)
	}
}

// LeetCode 390: a(1) = 1 and a(n) = 2 (floor(n/2) + 1 - a(floor(n/2))), counted from 1.
func TestSieveAtHugeSize(t *testing.T) {
	two := num.U(2)
	var a func(n num.Int) num.Int
	a = func(n num.Int) num.Int {
		if n.Is(1) {
			return n
		}
		return two.Mul(n.Div(two).Inc().Sub(a(n.Div(two))))
	}
	n := num.U(10).Pow(100)
	g := solve.Game{
		N: n, Lives: num.One, Line: true,
		Counts: &counts.Source{List: []counts.Count{{Size: two}}, Sieve: true, HitFirst: true},
	}
	got, err := solve.NewWork(t.Context(), solve.DefaultBudget, Methods).Who(g, n)
	if err != nil || !got.Inc().Eq(a(n)) {
		t.Errorf("got %v (%v), want %v", got, err, a(n).Dec())
	}
}
