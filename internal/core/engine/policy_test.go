package engine

import (
	"errors"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// These tests hold the rules of solve/policy.go to real games. They count steps and bytes, never time.

func stepGame(n, step uint64, lives num.Int) solve.Game {
	return solve.Game{N: num.U(n), Pattern: pattern.SkipHit(num.U(step-1), num.One), Lives: lives}
}

// loggedWork returns work that notes the methods which begin.
func loggedWork(t *testing.T, began *[]string) *solve.Work {
	settings := Defaults
	settings.Log = func(method string, gaveUp *solve.Shortfall) {
		if gaveUp == nil {
			*began = append(*began, method)
		}
	}
	return settings.NewWork(t.Context())
}

func TestQuestionsTakeTurnsAtMuchMemory(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		// A line with lives is kept in memory, at 4 bytes a soldier or more: over half of this budget.
		g := stepGame(1500, 1e9+7, num.U(2))
		g.Line = true
		settings := Settings{Budget: solve.Budget{Work: 1e9, Memory: 10_000}, Gate: solve.NewGate(2)}
		var playing, finished atomic.Int32
		proceed := make(chan struct{})
		for range 2 {
			go func() {
				err := settings.NewWork(t.Context()).Order(g, g.N, num.One, solve.Each(func(num.Int) error {
					playing.Add(1)
					<-proceed
					return nil
				}))
				if err == nil {
					finished.Add(1)
				}
			}()
		}
		synctest.Wait()
		if playing.Load() != 1 {
			t.Errorf("%d questions hold most of the memory budget at once", playing.Load())
		}
		close(proceed)
		synctest.Wait()
		if finished.Load() != 2 {
			t.Errorf("only %d of the 2 questions were answered", finished.Load())
		}
	})
}

func TestAStreamFromTheMiddleBeginsAtOnce(t *testing.T) {
	g := stepGame(2e7, 1000, num.One)
	w := Defaults.NewWork(t.Context())
	errEnough := errors.New("the first place is enough")
	var before float64
	err := w.Order(g, num.U(1e7), num.U(1e7), solve.Each(func(num.Int) error {
		before = w.StepsDone()
		return errEnough
	}))
	if !errors.Is(err, errEnough) || before > 1e6 {
		t.Errorf("the first place came after %g steps (%v); playing up to it takes 2e8", before, err)
	}
}

func TestChaoticLivesSoonYieldToTheTree(t *testing.T) {
	g := stepGame(200_000, 12, num.U(1e9))
	var yieldedAfter float64
	w := Defaults.NewWork(t.Context())
	w.Log = func(_ string, gaveUp *solve.Shortfall) {
		if gaveUp != nil {
			yieldedAfter = w.StepsDone()
		}
	}
	if _, err := w.Who(g, g.N); err != nil || yieldedAfter == 0 || yieldedAfter > w.StepsDone()/4 {
		t.Errorf("%g of %g steps were spent in vain (%v)", yieldedAfter, w.StepsDone(), err)
	}
}

func TestATameGameGoesStraightToItsTheorem(t *testing.T) {
	// Priced at its worst case, the theorem would wait for the laps, which fail after 1.6e6 steps.
	n := num.U(10).Pow(40).Add(num.U(2047246939012702))
	g := solve.Game{N: n, Pattern: pattern.SkipHit(num.One, num.U(255)), Lives: num.U(513382526)}
	var began []string
	w := loggedWork(t, &began)
	if _, err := w.Who(g, g.N); err != nil || w.StepsDone() > 1e6 {
		t.Errorf("%q took %g steps (%v)", began, w.StepsDone(), err)
	}
}

func TestAnExplanationPrefersAnArgumentToPlayingOut(t *testing.T) {
	g := stepGame(300, 5, num.U(2))
	playsOut := func(name string) bool {
		return slices.ContainsFunc(Methods, func(m solve.Method) bool { return m.Name == name && m.PlaysOut })
	}
	for _, explain := range []bool{false, true} {
		var began []string
		w := loggedWork(t, &began)
		w.Explain = explain
		if _, err := w.Who(g, g.N); err != nil || slices.ContainsFunc(began, playsOut) == explain {
			t.Errorf("with Explain %v, %q took %g steps (%v)", explain, began, w.StepsDone(), err)
		}
	}
}
