package search

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/solvetest"
)

// numbers is the options of a test's rule that take a number.
type numbers map[engine.Options]int

func (all numbers) spec() (spec engine.Spec) {
	for option, value := range all {
		spec.SetNumber(option, num.I(value))
	}
	return spec
}

// simulated returns the order of a setup with one more option in its rule.
func simulated(t rapid.TB, s Setup, option engine.Options, value num.Int) []int {
	s.Spec.SetNumber(option, value)
	s.Settings.Simulate = true
	g, err := s.Spec.Game(s.N, s.Settings)
	if err != nil {
		t.Fatal(err)
	}
	order, err := g.Indexes(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	return order
}

func drawSetup(t *rapid.T) (s Setup, n int) {
	n = rapid.IntRange(1, 6).Draw(t, "n")
	s = Setup{N: num.I(n), Settings: engine.Defaults}
	s.Spec = numbers{engine.Lives: rapid.IntRange(1, 2).Draw(t, "lives")}.spec()
	s.Spec.SetSwitch(engine.HitFirst, rapid.Bool().Draw(t, "hit first"))
	s.Spec.SetSwitch(engine.Line, rapid.Bool().Draw(t, "line"))
	if !s.Spec.Has(engine.Line) {
		s.Spec.SetNumber(engine.Start, num.I(rapid.IntRange(0, n-1).Draw(t, "start")))
		s.Spec.SetSwitch(engine.Reverse, rapid.Bool().Draw(t, "reverse"))
	}
	return s, n
}

// checkLeast compares a search with trying steps on the simulator, well past
// the point where they repeat.
func checkLeast(t *rapid.T, s Setup, got num.Int, err error, wanted func(order []int) bool) {
	for step := 1; step <= 250; step++ {
		if wanted(simulated(t, s, engine.Step, num.I(step))) {
			if err != nil || !got.Eq(num.I(step)) {
				t.Fatalf("found %v (%v), want %d", got, err, step)
			}
			return
		}
	}
	if !errors.Is(err, fault.ErrNotFound) {
		t.Fatalf("found %v (%v), but no step works", got, err)
	}
}

func TestStepIsTheLeast(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		s, n := drawSetup(t)
		x := rapid.IntRange(0, n-1).Draw(t, "x")
		place := rapid.IntRange(1, n).Draw(t, "place")
		got, err := s.Step(t.Context(), num.I(x), num.I(place), Bounds{})
		checkLeast(t, s, got, err, func(order []int) bool { return order[place-1] == x })
	})
}

func TestStepSparingIsTheLeast(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		s, n := drawSetup(t)
		var list num.List
		var spared []int
		for range rapid.IntRange(1, 2).Draw(t, "ranges") {
			from := rapid.IntRange(0, n-1).Draw(t, "from")
			to := rapid.IntRange(from, n-1).Draw(t, "to")
			list = append(list, num.Range{From: num.I(from), To: num.I(to)})
			for x := from; x <= to; x++ {
				spared = append(spared, x)
			}
		}
		spared = slices.Compact(slices.Sorted(slices.Values(spared)))
		got, err := s.StepSparing(t.Context(), list, Bounds{})
		checkLeast(t, s, got, err, func(order []int) bool {
			return slices.Equal(slices.Sorted(slices.Values(order[n-len(spared):])), spared)
		})
	})
}

func TestStart(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		s, n := drawSetup(t)
		s.Spec.SetSwitch(engine.Line|engine.Start, false)
		s.Spec.SetNumber(engine.Hit, num.U(2))
		x := rapid.IntRange(0, n-1).Draw(t, "x")
		place := rapid.IntRange(1, n).Draw(t, "place")
		start, err := s.Start(t.Context(), num.I(x), num.I(place))
		if order := simulated(t, s, engine.Start, start); err != nil || order[place-1] != x {
			t.Fatalf("from %v the order is %v (%v)", start, order, err)
		}
	})
}

func TestStepAnyLivesSavesEverySoldier(t *testing.T) {
	for _, n := range []int{1, 2, 3, 4, 10, 28, 200} {
		for x := 0; x < n; x += 1 + n/30*11 {
			s := Setup{N: num.I(n), Settings: engine.Defaults}
			step, err := s.StepAnyLives(t.Context(), num.I(x))
			if err != nil {
				t.Fatal(err)
			}
			for _, lives := range []int{1, 2, 7, 1e9} {
				s.Spec = numbers{engine.Lives: lives}.spec()
				s.Spec.SetNumber(engine.Step, step)
				g, _ := s.Spec.Game(s.N, s.Settings)
				if got, err := g.Who(t.Context(), s.N); err != nil || !got.Eq(num.I(x)) {
					t.Fatalf("n=%d, %d lives: step %v saves %v (%v), not %d", n, lives, step, got, err, x)
				}
			}
		}
	}
}

func TestSearchOutOfBudgetSaysWhereToGoOn(t *testing.T) {
	s := Setup{N: num.U(60), Settings: engine.Defaults}
	s.Settings.Budget.Work = 1e5
	_, err := s.StepSparing(t.Context(), num.List{{From: num.Zero, To: num.U(29)}}, Bounds{})
	if !errors.Is(err, fault.ErrLimit) || !strings.Contains(fault.WithFlags(err), "go on with --min ") {
		t.Errorf("got %v", err)
	}
}

// Two lives agree far more often than all do, so a proof must not rest on them.
func TestProvedMeansAllLives(t *testing.T) {
	checkedOnly := 0
	hitFirst := numbers{engine.Hit: 4}.spec()
	hitFirst.SetSwitch(engine.HitFirst, true)
	specs := []engine.Spec{numbers{engine.Hit: 5}.spec(), hitFirst, numbers{engine.Hit: 3, engine.Skip: 2}.spec()}
	for _, spec := range specs {
		for n := 1; n <= 40; n++ {
			s := Setup{N: num.I(n), Spec: spec, Settings: engine.Defaults}
			found, err := s.Stable(t.Context(), num.List{{From: num.One, To: num.U(2)}})
			if err != nil {
				t.Fatal(err)
			}
			agreeing := 1
			survivor := func(l int) int { return simulated(t, s, engine.Lives, num.I(l))[n-1] }
			for agreeing < 12 && survivor(agreeing+1) == survivor(1) {
				agreeing++
			}
			if found.Stable != (agreeing >= 2) || (found.Proved && agreeing < 12) {
				t.Errorf("n=%d: %+v, but the first %d numbers of lives agree", n, found, agreeing)
			}
			if found.Stable && agreeing < 12 {
				checkedOnly++
			}
		}
	}
	if checkedOnly == 0 {
		t.Error("no size was stable for two lives only")
	}
}
