package line

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &markEvery, 3)
	solvetest.Set(t, &leapStint, 5)
	for _, limit := range []uint64{wordLimit, 20, 0} {
		t.Run(fmt.Sprint("words up to ", limit), func(t *testing.T) {
			solvetest.Set(t, &wordLimit, limit)
			solvetest.Judge(t, Method, solvetest.Shape{N: 300, Lives: 1, Run: 6, Line: true})
			solvetest.Judge(t, Method, solvetest.Shape{N: 50, Lives: 1, Run: 200, Line: true})
		})
	}
}

// Long runs of skips are beyond the simulator, so the passes on numbers of any length judge these leaps.
func TestLeapsAgainstPasses(t *testing.T) {
	solvetest.Set(t, &leapStint, 100)
	solvetest.Set(t, &wordLimit, wordLimit)
	solvetest.Property(t, func(t *rapid.T) {
		n := rapid.Uint64Range(2, 1500).Draw(t, "n")
		skips := rapid.Uint64Range(n, 1<<rapid.IntRange(11, 61).Draw(t, "bits")-10).Draw(t, "skips")
		p := pattern.SkipHit(num.U(skips), num.I(rapid.IntRange(1, 9).Draw(t, "hits")))
		phase := num.U(skips - rapid.Uint64Range(0, skips).Draw(t, "until the hits") + 1)
		g := solve.Game{N: num.U(n), Pattern: p.From(phase), Lives: num.One, Line: true}
		place := num.U(n - rapid.Uint64Range(0, n-1).Draw(t, "from the end"))

		wordLimit = 0
		want, errPasses := who(solvetest.Work(), g, place)
		wordLimit = pattern.SmallLimit
		got, errWho := who(solvetest.Work(), g, place)
		exit, errWhen := when(solvetest.Work(), g, want)
		if err := cmp.Or(errPasses, errWho, errWhen); err != nil || !got.Eq(want) || !exit.Place.Eq(place) {
			t.Fatalf("%s: got %v and place %v, want %v (%v)", solvetest.Describe(g), got, exit.Place, want, err)
		}
	})
}

// A leap may end with fewer gaps than hits. The turns times the hits can then pass 2^64.
func TestLeapsToAShortLineWithTheLongestSkips(t *testing.T) {
	solvetest.Set(t, &wordLimit, wordLimit)
	for hits := 5; hits <= 40; hits += 5 {
		for n := 2 * hits; n <= 5*hits; n++ {
			g := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.U(2e18), num.I(hits)), Lives: num.One, Line: true}
			wordLimit = 0
			want, errPasses := who(solvetest.Work(), g, g.N)
			wordLimit = pattern.SmallLimit
			got, errLeaps := who(solvetest.Work(), g, g.N)
			if err := cmp.Or(errPasses, errLeaps); err != nil || !got.Eq(want) {
				t.Errorf("%s: got %v, want %v (%v)", solvetest.Describe(g), got, want, err)
			}
		}
	}
}

func TestALeapStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	w := solve.NewWork(ctx, solve.DefaultBudget, nil)
	w.Progress = func(float64) { cancel() }
	g := solve.Game{N: num.U(1e9), Pattern: pattern.SkipHit(num.U(1e9+6), num.One), Lives: num.One, Line: true}
	if _, err := who(w, g, g.N); !errors.Is(err, context.Canceled) || w.StepsDone() > 1e7 {
		t.Errorf("got %v after %g steps", err, w.StepsDone())
	}
}

func TestALongStepIsSureAtItsPrice(t *testing.T) {
	g := solve.Game{N: num.U(1e9), Pattern: pattern.SkipHit(num.U(1e9+6), num.One), Lives: num.One, Line: true}
	if steps, _ := placeCost(g, g.N); steps > solve.DefaultBudget.Work {
		t.Errorf("a billion soldiers are priced at %g steps", steps)
	}
	g.N = num.U(1e6)
	w := solvetest.Work()
	_, err := who(w, g, g.N)
	if steps, _ := placeCost(g, g.N); err != nil || w.StepsDone() > 1.1*steps {
		t.Errorf("a million took %g steps, and were priced at %g (%v)", w.StepsDone(), steps, err)
	}
}

// BenchmarkPrices finds survivors, and reports the nanoseconds for each estimated step. They should be near 1.
func BenchmarkPrices(b *testing.B) {
	ten := num.U(10)
	for _, c := range []struct {
		name    string
		n, skip num.Int
	}{
		{"words", ten.Pow(18), ten.Pow(4)},
		{"leap", ten.Pow(7), ten.Pow(9)},
		{"leap/divided", ten.Pow(7), ten.Pow(18)},
		{"long/short", ten.Pow(4), num.U(pattern.SmallLimit)},
		{"long/100-digits", ten.Pow(100), num.U(100)},
		{"long/3000-digits", ten.Pow(3000), num.U(2)},
	} {
		b.Run(c.name, func(b *testing.B) {
			g := solve.Game{N: c.n, Pattern: pattern.SkipHit(c.skip, num.One), Lives: num.One, Line: true}
			for b.Loop() {
				if _, err := who(solvetest.Work(), g, g.N); err != nil {
					b.Fatal(err)
				}
			}
			steps, _ := placeCost(g, g.N)
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/steps, "ns/estimated")
		})
	}
}
