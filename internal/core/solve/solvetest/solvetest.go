// Package solvetest checks a method against the simulator.
package solvetest

import (
	"context"
	"flag"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/simulate"
)

// Set changes a threshold until the test ends.
func Set[T any](t *testing.T, threshold *T, value T) {
	old := *threshold
	*threshold = value
	t.Cleanup(func() { *threshold = old })
}

// Property is rapid.Check with a fixed seed, unless -rapid.seed gives another.
func Property(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1803"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Shape bounds the games to draw.
type Shape struct {
	N, Lives, Run int
	Line          bool // draw lines as well as circles
	Own           bool // give each soldier their own lives
}

// Pattern draws a pattern with runs of at most longest visits. Half have one
// skip or one hit, since those have methods of their own.
func Pattern(t *rapid.T, longest int) *pattern.Pattern {
	length := func() num.Int { return num.I(rapid.IntRange(1, longest).Draw(t, "run")) }
	var p *pattern.Pattern
	switch kind := rapid.IntRange(0, 3).Draw(t, "kind"); kind {
	case 0:
		p = pattern.SkipHit(num.One, length())
	case 1:
		p = pattern.SkipHit(length().Dec(), num.One)
	default:
		var runs []pattern.Run
		for range 2*kind - 3 {
			runs = append(runs, pattern.Run{Len: length()}, pattern.Run{Hit: true, Len: length()})
		}
		p = pattern.New(runs...)
	}
	return p.From(num.I(rapid.IntRange(0, 2*longest).Draw(t, "phase")))
}

// Game draws a game.
func Game(t *rapid.T, shape Shape) solve.Game {
	g := solve.Game{
		N:       num.I(rapid.IntRange(1, shape.N).Draw(t, "n")),
		Pattern: Pattern(t, shape.Run),
		Lives:   num.I(rapid.IntRange(1, shape.Lives).Draw(t, "lives")),
		Line:    shape.Line && rapid.Bool().Draw(t, "line"),
	}
	if !shape.Own {
		return g
	}
	own := make([]num.Int, g.N.ClampUint64())
	for i := range own {
		own[i] = num.I(rapid.IntRange(1, shape.Lives).Draw(t, "own"))
	}
	return g.WithOwnLives(own)
}

// Describe names a game in a failure message.
func Describe(g solve.Game) string {
	return fmt.Sprintf("n=%v [%v] lives=%v%v line=%v", g.N, g.Pattern, g.Lives, g.Own, g.Line) +
		describeCounts(g.Counts)
}

// Truth returns the order of a small game and each soldier's exit.
func Truth(g solve.Game) (order []num.Int, exits []solve.Exit) {
	exits = make([]solve.Exit, g.N.ClampUint64())
	for c, clock := simulate.New(g), 1; c.Standing() > 0; clock++ {
		if visit := c.Step(); visit.Lives == 0 {
			order = append(order, num.I(visit.Soldier))
			exits[visit.Soldier] = solve.Exit{Place: num.I(len(order)), Clock: num.I(clock)}
		}
	}
	return order, exits
}

// Collect returns a Sink that appends to order.
func Collect(order *[]num.Int) solve.Sink {
	return solve.Each(func(x num.Int) error { *order = append(*order, x); return nil })
}

// Work returns fresh work that leaves any smaller game to the simulator.
func Work() *solve.Work {
	return solve.NewWork(context.Background(), solve.DefaultBudget, []solve.Method{simulate.Method})
}

// Agrees checks m on g if it applies, which it reports: the whole order, slices
// of it, and single soldiers.
func Agrees(t rapid.TB, m solve.Method, g solve.Game) bool {
	t.Helper()
	if _, applies := m.Estimate(g, solve.Question{From: num.One, Count: g.N}); !applies {
		return false
	}
	_, tellsWhen := m.Estimate(g, solve.Question{When: true})
	order, exits := Truth(g)
	n := len(order)
	slice := func(from, count int) {
		var got []num.Int
		err := m.Order(Work(), g, num.I(from+1), num.I(count), Collect(&got))
		if want := order[from : from+count]; err != nil || !slices.EqualFunc(got, want, num.Int.Eq) {
			t.Fatalf("%s, %s: order from place %d is %v (%v), want %v", m.Name, Describe(g), from+1, got, err, want)
		}
	}
	slice(0, n)
	for i := n - 1; i >= 0; i -= 1 + n/12 {
		slice(i, min(3, n-i))
		if g.Counts != nil && !tellsWhen {
			continue
		}
		x := order[i]
		got, err := m.When(Work(), g, x)
		if want := exits[x.ClampUint64()]; err != nil || !got.Place.Eq(want.Place) || !got.Clock.Eq(want.Clock) {
			t.Fatalf("%s, %s: soldier %v leaves at %v (%v), want %v", m.Name, Describe(g), x, got, err, want)
		}
	}
	return true
}

// Judge checks m on every tiny game and on random ones of the given shape.
func Judge(t *testing.T, m solve.Method, shape Shape) {
	t.Helper()
	judged := 0
	judge := func(t rapid.TB, g solve.Game) {
		if Agrees(t, m, g) {
			judged++
		}
	}
	for _, p := range shortPatterns() {
		for n := range tinySize {
			for lives := range min(shape.Lives, 5) {
				g := solve.Game{N: num.I(n + 1), Pattern: p, Lives: num.I(lives + 1)}
				judge(t, g)
				g.Line = true
				judge(t, g)
			}
		}
	}
	Property(t, func(t *rapid.T) {
		for range gamesPerCheck {
			judge(t, Game(t, shape))
		}
	})
	if judged < 25*gamesPerCheck {
		t.Fatalf("%s applied to only %d games", m.Name, judged)
	}
}

// shortPatterns returns every pattern whose period is at most five.
func shortPatterns() (patterns []*pattern.Pattern) {
	for length := 1; length <= 5; length++ {
		for hits := 1; hits < 1<<length; hits++ {
			runs := make([]pattern.Run, length)
			for i := range runs {
				runs[i] = pattern.Run{Hit: hits>>i&1 == 1, Len: num.One}
			}
			if p := pattern.New(runs...); p.Period.Eq(num.I(length)) {
				patterns = append(patterns, p)
			}
		}
	}
	return patterns
}
