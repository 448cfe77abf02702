package engine

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func newGame(t rapid.TB, n num.Int, rule Rule, settings Settings) *Game {
	t.Helper()
	g, err := New(n, rule, settings)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func chainsawRule(k uint64, lives num.Int) Rule {
	return Rule{Pattern: pattern.SkipHit(num.One, num.U(k)), Lives: lives}
}

func same(a, b []num.Int) bool { return slices.EqualFunc(a, b, num.Int.Eq) }

func TestDispatcherAgainstSimulator(t *testing.T) {
	dispatcher := solve.Method{
		Name: "the dispatcher",
		Cost: func(solve.Game, solve.Question) (solve.Cost, bool) { return solve.Cost{}, true },
		Order: func(_ *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
			return Defaults.NewWork(t.Context()).Order(g, from, count, out)
		},
		When: func(_ *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
			return Defaults.NewWork(t.Context()).When(g, x)
		},
	}
	solvetest.Judge(t, dispatcher, solvetest.Shape{N: 3000, Lives: 9, Run: 9, Line: true})
}

func TestLabelsAreARotationOrReflection(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		bare := solvetest.Game(t, solvetest.Shape{N: 60, Lives: 3, Run: 4})
		n := int(bare.N.ClampUint64())
		first := rapid.IntRange(0, 1).Draw(t, "first")
		start := rapid.IntRange(0, n-1).Draw(t, "start")
		direction := rapid.SampledFrom([]int{1, -1}).Draw(t, "direction")
		label := num.I(start + first)
		g := newGame(t, bare.N,
			Rule{
				Pattern: bare.Pattern, Lives: bare.Lives, Start: &label, Reverse: direction < 0, OneBased: first == 1,
			}, Defaults)

		want, _ := solvetest.Truth(bare)
		for i, x := range want {
			want[i] = num.I((n+start+direction*int(x.ClampUint64()))%n + first)
			who, errWho := g.Who(t.Context(), num.I(i+1))
			place, errPlace := g.Place(t.Context(), want[i])
			if errWho != nil || errPlace != nil || !who.Eq(want[i]) || !place.Eq(num.I(i+1)) {
				t.Fatalf("soldier %v has place %d, but Who gives %v and Place %v", want[i], i+1, who, place)
			}
		}
		var got []num.Int
		if err := g.Order(t.Context(), num.One, bare.N, solvetest.Collect(&got)); err != nil || !same(got, want) {
			t.Fatalf("the order is %v (%v), want %v", got, err, want)
		}
	})
}

// forcing returns work with a small budget in which only one method may take g,
// while any may take the smaller games that it leaves.
func forcing(ctx context.Context, chosen int, g solve.Game) *solve.Work {
	methods := slices.Clone(Methods)
	for i, m := range Methods {
		methods[i].Cost = func(other solve.Game, q solve.Question) (solve.Cost, bool) {
			cost, applies := m.Cost(other, q)
			return cost, applies && (i == chosen || !other.N.Eq(g.N) || !other.Lives.Eq(g.Lives))
		}
	}
	return solve.NewWork(ctx, solve.Budget{Work: 3e7, Memory: 1e6}, methods)
}

// agree forces each method in turn, checks that all which answer give the same
// slice of the order and that When inverts it, and returns how many did.
func agree(t *rapid.T, g solve.Game, from, count num.Int) (answered int) {
	var first []num.Int
	var clock *num.Int
	for i, m := range Methods {
		var got []num.Int
		cost, _ := m.Estimate(g, solve.Question{From: from, Count: count})
		w := forcing(t.Context(), i, g)
		if cost.Total > 3e7 || w.Order(g, from, count, solvetest.Collect(&got)) != nil {
			continue
		}
		// Refusals rest on the estimates, so one that is far too low is a fault.
		if !m.SizeDependent && cost.Worst <= w.Budget.Work && w.StepsDone() > 10*max(cost.Total, cost.Worst)+1e5 {
			t.Fatalf("%s from place %v: %s took %g steps, but expected %+v",
				solvetest.Describe(g), from, m.Name, w.StepsDone(), cost)
		}
		answered++
		if first != nil && !same(got, first) {
			t.Fatalf("%s from place %v: %s gives %v, another method %v",
				solvetest.Describe(g), from, m.Name, got, first)
		}
		first = got
		if exit, err := forcing(t.Context(), i, g).When(g, got[0]); err == nil {
			clock = cmp.Or(clock, &exit.Clock)
			if !exit.Place.Eq(from) || !exit.Clock.Eq(*clock) {
				t.Fatalf("%s: %s says soldier %v leaves at %v, want place %v and clock %v",
					solvetest.Describe(g), m.Name, got[0], exit, from, clock)
			}
		}
	}
	return answered
}

func TestMethodsAgreeAcrossWordBoundaries(t *testing.T) {
	compared := 0
	solvetest.Property(t, func(t *rapid.T) {
		for _, bits := range []uint{32, 61, 63, 64, 100} {
			g := solvetest.Game(t, solvetest.Shape{N: 9, Lives: 3, Run: 6, Line: true})
			g.N = g.N.Add(num.One.Lsh(bits)).Sub(num.U(5))
			for _, from := range []num.Int{num.U(7), g.N.Div(num.U(3)), g.N.Sub(num.U(2))} {
				if agree(t, g, from, num.U(3)) > 1 {
					compared++
				}
			}
		}
	})
	if compared < 200 {
		t.Errorf("only %d questions were answered twice", compared)
	}
}

func TestMethodsAgreeOnHugeRunsAndLives(t *testing.T) {
	compared := 0
	solvetest.Property(t, func(t *rapid.T) {
		huge := num.One.Lsh(rapid.SampledFrom([]uint{31, 32, 63, 64, 90}).Draw(t,
			"bits")).Add(num.I(rapid.IntRange(-9, 9).Draw(t, "offset")))
		small := solvetest.Game(t, solvetest.Shape{N: 300, Lives: 3, Run: 6, Line: true})
		manyLives, longSkip, longHit := small, small, small
		manyLives.Lives = huge
		longSkip.Pattern = pattern.SkipHit(huge, small.Pattern.Hits)
		longHit.Pattern = pattern.SkipHit(num.One, huge)
		longHit.Lives = huge.Div(small.Lives)
		for _, g := range []solve.Game{manyLives, longSkip, longHit} {
			if agree(t, g, num.One, g.N) > 1 {
				compared++
			}
		}
	})
	if compared < 100 {
		t.Errorf("only %d games were answered twice", compared)
	}
}

func TestUnlimitedLivesAreWhatTheSimulatorSettlesOn(t *testing.T) {
	for n := range uint64(9) {
		for skip := range uint64(13) {
			rule := Rule{Pattern: pattern.SkipHit(num.U(skip), num.One), Lives: num.One, Endless: true}
			want, errWant := newGame(t, num.U(n+1), rule, Settings{
				Budget: solve.DefaultBudget, Simulate: true,
			}).Indexes(t.Context())
			got, err := newGame(t, num.U(n+1), rule, Defaults).Indexes(t.Context())
			if err != nil || errWant != nil || !slices.Equal(got, want) {
				t.Fatalf("n=%d skip=%d: %v (%v), want %v (%v)", n+1, skip, got, err, want, errWant)
			}
		}
	}
}

func TestWorkDoesNotGrowWithTheLives(t *testing.T) {
	for _, lives := range []num.Int{num.U(1e9), num.U(10).Pow(40)} {
		for _, line := range []bool{false, true} {
			rule := Rule{Pattern: pattern.SkipHit(num.U(1e18+1), num.One), Lives: lives, Line: line}
			_, err := newGame(t, num.U(500), rule, Settings{
				Budget: solve.Budget{Work: 1e9, Memory: 1e6},
			}).Indexes(t.Context())
			if err != nil {
				t.Error(err)
			}
		}
	}
}

func TestRefusalSaysWhyAndWhatWouldWork(t *testing.T) {
	rule := Rule{Pattern: pattern.SkipHit(num.U(11), num.One), Lives: num.U(1e9)}
	settings := Settings{Budget: solve.Budget{Work: 1e9, Memory: 1 << 20}}
	_, err := newGame(t, num.U(1e18), rule, settings).Who(t.Context(), num.U(1e18))
	for _, want := range []string{
		"outgrew the memory budget", "n up to about 1e4", "--max-work (now 1e9)", "--max-memory (now 1MiB)",
	} {
		if !errors.Is(err, fault.ErrLimit) || !strings.Contains(fault.WithFlags(err), want) {
			t.Fatalf("the refusal %q lacks %q", err, want)
		}
	}
	if _, err := newGame(t, num.U(1e4), rule, settings).Who(t.Context(), num.U(1e4)); err != nil {
		t.Errorf("the size that should work gives %v", err)
	}
}

func TestEasyQuestionsAboutHardGamesAreAnswered(t *testing.T) {
	ten := num.U(10)
	for _, c := range []struct{ n, skip, hit, place num.Int }{
		{num.U(1e18), num.U(1e12), num.One, num.One},
		{num.U(1000), num.U(1e18), num.One, num.One},
		{ten.Pow(650), ten.Pow(325), num.One, ten.Pow(327)},
		{ten.Pow(200_000), num.U(2), num.U(1e8), num.U(4)},
	} {
		for _, line := range []bool{false, true} {
			g := newGame(t, c.n, Rule{
				Pattern: pattern.SkipHit(c.skip, c.hit), Lives: num.One, Line: line,
			}, Settings{Budget: solve.Budget{Work: 3e9, Memory: 1e8}})
			soldier, errWho := g.Who(t.Context(), c.place)
			if place, err := g.Place(t.Context(), soldier); errWho != nil || err != nil || !place.Eq(c.place) {
				t.Errorf("n=%s %v: place %s (%v, %v)", c.n.Short(), g.Rule, place.Short(), errWho, err)
			}
		}
	}
}

func TestEveryMethodExplainsItself(t *testing.T) {
	explained, long := map[string]bool{}, num.One.Lsh(100_000)
	three := []counts.Count{{Size: num.U(3)}}
	for _, g := range []solve.Game{
		{N: num.U(13), Lives: num.One}, {N: num.U(13), Lives: num.One, Line: true}, {N: num.U(13), Lives: num.U(3)},
		{N: num.U(13), Lives: num.U(4)}, {N: num.U(13), Lives: num.U(9)}, {N: num.U(15), Lives: num.U(2)},
		{N: num.U(14), Lives: num.U(7), Pattern: pattern.SkipHit(num.One, num.U(3))},
		{N: num.U(14), Lives: num.U(3), Pattern: pattern.SkipHit(num.One, num.U(3))},
		{N: num.U(14), Lives: num.U(3).Pow(99), Pattern: pattern.SkipHit(num.One, num.U(1<<60-1))},
		{N: long.Inc(), Lives: num.U(2), Pattern: pattern.SkipHit(num.One, long)},
		{N: num.U(13), Lives: num.U(2), Endless: true},
		{N: num.U(13), Lives: num.One, Counts: &counts.Source{List: three}},
		{N: num.U(13), Lives: num.One, Counts: &counts.Source{List: three, Sieve: true}},
		{
			N: num.One, Lives: num.One,
			Counts: &counts.Source{Formula: counts.Constant{Int: num.One}, Held: []num.Int{num.One}},
		},
	} {
		g.Pattern = cmp.Or(g.Pattern, pattern.SkipHit(num.One, num.U(4)))
		for _, m := range Methods {
			if cost, applies := m.Estimate(g, solve.Question{From: g.N, Count: num.One}); applies && cost.Total < 1e7 {
				w := Defaults.NewWork(t.Context())
				w.Explain = true
				q := explain.Question{N: g.N, Place: g.N, Label: func(x num.Int) num.Int { return x }}
				err := m.Order(w, g, g.N, num.One, solve.Each(func(x num.Int) error { q.Position = x; return nil }))
				lines := explain.Derive(q, w.Facts).Lines()
				conclusion := explain.Derive(q, nil).Lines()
				text := strings.Join(lines, "\n")
				if err != nil || len(lines) <= len(conclusion) || strings.Contains(text, "%!") {
					t.Errorf("%s explains %q (%v)", m.Name, text, err)
				}
				explained[m.Name] = true
			}
		}
	}
	if len(explained) != len(Methods) {
		t.Errorf("only %v were tried", explained)
	}
}

func TestLongWorkStopsWithItsContext(t *testing.T) {
	huge := num.U(10).Pow(900)
	for _, c := range []struct {
		n    num.Int
		rule Rule
	}{
		{num.U(1e18), Rule{Pattern: pattern.SkipHit(num.U(1e11), num.One), Lives: num.One}},
		{num.U(1e18), Rule{Pattern: pattern.SkipHit(num.U(1e11), num.One), Lives: num.One, Line: true}},
		{num.U(1e18), Rule{Pattern: pattern.SkipHit(num.U(11), num.One), Lives: num.U(1e9)}},
		{
			huge.Mul(huge).Inc(),
			Rule{Pattern: pattern.SkipHit(num.One, num.U(3).Pow(1500).Dec()), Lives: num.U(7).Pow(700)},
		},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		settings := Settings{Budget: solve.Budget{Work: 1e18, Memory: 1e9}, Progress: func(float64) { cancel() }}
		if _, err := newGame(t, c.n, c.rule, settings).Who(ctx, c.n); !errors.Is(err, context.Canceled) {
			t.Errorf("%v: %v", c.rule, err)
		}
		cancel()
	}
}

// The answer to the paper's first open problem gives a value at any size.
func TestStableSurvivorAtHugeSize(t *testing.T) {
	const k = 1e18
	n := num.U(2*k + 1)
	got, err := newGame(t, n, chainsawRule(k, num.U(1e17+3)), Defaults).Who(t.Context(), n)
	if err != nil || !got.Is(k+1) {
		t.Errorf("T(2k+1,k,l) = %v (%v), want k+1", got, err)
	}
}
