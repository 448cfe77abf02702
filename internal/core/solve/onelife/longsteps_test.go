package onelife

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

// forceHull uses the hull until the test ends, however little it saves and well past the sizes where it pays.
func forceHull(t testing.TB) {
	textbook, others, saving := edgesToBeatTextbook, edgesToBeatOthers, leastHullSaving
	t.Cleanup(func() { edgesToBeatTextbook, edgesToBeatOthers, leastHullSaving = textbook, others, saving })
	edgesToBeatTextbook, edgesToBeatOthers, leastHullSaving = 0.05, 0.05, math.Inf(-1)
}

// withoutHull calls ask with the hull switched off.
func withoutHull(ask func()) {
	defer func(usual float64) { leastHullSaving = usual }(leastHullSaving)
	leastHullSaving = math.Inf(1)
	ask()
}

func skipHit(n, skip, hit uint64) solve.Game {
	return solve.Game{N: num.U(n), Pattern: pattern.SkipHit(num.U(skip), num.U(hit)), Lives: num.One}
}

func usedHull(w *solve.Work) bool {
	return slices.ContainsFunc(w.Facts, func(f fact.Fact) bool {
		_, is := f.(fact.HullWalk)
		return is
	})
}

func explaining() *solve.Work {
	w := solvetest.Work()
	w.Explain = true
	return w
}

func TestHullAgainstSimulator(t *testing.T) {
	forceHull(t)
	solvetest.Judge(t, Method, solvetest.Shape{N: 400, Lives: 1, Run: 200})

	w := explaining()
	if _, err := who(w, skipHit(20, 7, 2), num.U(20)); err != nil || !usedHull(w) {
		t.Errorf("the hull was not forced on a small game (%v)", err)
	}
}

// checkEverySmallGame tries "skip s, hit k" from every point of its period.
func checkEverySmallGame(t *testing.T, largest, longest uint64) {
	forceHull(t)
	for n := uint64(1); n <= largest; n++ {
		for skip := uint64(1); skip <= longest; skip++ {
			for hit := uint64(1); hit <= min(skip, 3); hit++ {
				for phase := range skip + hit {
					g := skipHit(n, skip, hit)
					g.Pattern = g.Pattern.From(num.U(phase))
					solvetest.Agrees(t, Method, g)
				}
			}
		}
	}
}

func TestHullOnEverySmallGame(t *testing.T) { checkEverySmallGame(t, 20, 10) }

// checkAgainstOtherLoops asks for places that have at most so many periods or laps before them.
func checkAgainstOtherLoops(t *testing.T, effort uint64) {
	forceHull(t)
	var back, forwards int
	solvetest.Property(t, func(t *rapid.T) {
		nearPowerOfTwo := func(name string, exponents ...uint) num.Int {
			power := num.One.Lsh(rapid.SampledFrom(exponents).Draw(t, name))
			return power.Add(num.I(rapid.IntRange(-3, 3).Draw(t, "offset")))
		}
		n := nearPowerOfTwo("n", 14, 17, 30, 32, 40, 59, 60, 61, 63, 64)
		period := nearPowerOfTwo("period", 10, 14, 17, 30, 32, 40, 59, 60, 61, 63, 64)
		if rapid.Bool().Draw(t, "near n") {
			period = n.Add(num.I(rapid.IntRange(-3, 3).Draw(t, "distance")))
		}
		hit := num.U(rapid.SampledFrom([]uint64{1, 1, 2, 3, 17}).Draw(t, "hit"))
		phase := rapid.SampledFrom([]num.Int{num.Zero, period.Sub(hit), period.Dec(), period.Div(num.U(3))})
		p := pattern.SkipHit(period.Sub(hit), hit).From(phase.Draw(t, "phase"))
		g := solve.Game{N: n, Pattern: p, Lives: num.One}

		most := effort
		if n.Bits() > 61 || period.Bits() > 64 {
			most /= 100 // each step is on long numbers
		}
		place := num.Min(n, num.U(most-rapid.Uint64Range(0, most/2).Draw(t, "early")).Mul(n.CeilDiv(period)))
		var want num.Int
		withoutHull(func() { want, _ = who(solvetest.Work(), g, place) })

		w := explaining()
		if x, err := who(w, g, place); err != nil || !x.Eq(want) {
			t.Fatalf("%s: place %v goes to %v (%v), want %v", solvetest.Describe(g), place, x, err, want)
		}
		if usedHull(w) {
			back++
		}
		w = explaining()
		if exit, err := when(w, g, want); err != nil || !exit.Place.Eq(place) || !exit.Clock.Eq(p.Clock(place)) {
			t.Fatalf("%s: soldier %v leaves at %v (%v), want place %v", solvetest.Describe(g), want, exit, err, place)
		}
		if usedHull(w) {
			forwards++
		}
	})
	if min(back, forwards) < 20 {
		t.Errorf("the hull ran only %d times back and %d times forwards", back, forwards)
	}
}

func TestHullAgainstOtherLoops(t *testing.T) { checkAgainstOtherLoops(t, 1e5) }

// The hull stops short of the soldier's exit. If it stopped far short, the answer would be right but slow.
func TestLongStepsTakeWhatTheyArePriced(t *testing.T) {
	midRun := skipHit(1<<27, 1<<29-3, 3)
	midRun.Pattern = midRun.Pattern.From(num.U(1000))
	beyondTheHull := skipHit(1<<60+1, 2404608441314928519, 1e11)
	for _, g := range []solve.Game{skipHit(1e8, 1e8+6, 1), skipHit(1e10, 1e6, 1), midRun, beyondTheHull} {
		for _, place := range []num.Int{g.N, g.N.Div(num.U(3))} {
			price, _ := cost(g, solve.Question{From: place, Count: num.One})
			back, forwards := solvetest.Work(), solvetest.Work()
			x, _ := who(back, g, place)
			exit, _ := when(forwards, g, x)
			plain := loopsCost(g.Pattern, g.N.Sub(place).Inc(), g.N)
			if !exit.Place.Eq(place) || max(back.StepsDone(), forwards.StepsDone()) > 1.5*price.Worst ||
				price.Worst > plain {
				t.Errorf("%s: place %v, then %v, in %.0f and %.0f steps; the price is %.0f, or %.0f without the hull",
					solvetest.Describe(g), place, exit.Place,
					back.StepsDone(), forwards.StepsDone(), price.Worst, plain)
			}
		}
	}
}

func TestAnEarlyExitFromRoundNumbersBeatsPlainSteps(t *testing.T) {
	const n, place = 1e12, 3e6
	for _, step := range []uint64{n, 2 * n, n / 2, n - place/2} {
		g, w := skipHit(n, step-1, 1), solvetest.Work()
		var x num.Int
		withoutHull(func() { x, _ = who(solvetest.Work(), g, num.U(place)) })
		if exit, err := when(w, g, x); err != nil || !exit.Place.Is(place) || w.StepsDone() > place/4 {
			t.Errorf("step %d: place %v after %.0f steps (%v)", step, exit.Place, w.StepsDone(), err)
		}
	}
}

// BenchmarkTakeover times the hull and the loop that it would replace, on a range of sizes where a pair
// of edges lasts for about so many edges. The hull should take over where it becomes the quicker.
func BenchmarkTakeover(b *testing.B) {
	const skip = 1e10
	for _, edges := range []float64{4, 16, 64, 250, 1000, 4000} {
		for _, c := range []struct {
			name     string
			hit      uint64
			size     float64
			soldiers float64
		}{
			{"textbook", 1, math.Sqrt(edges * skip), 5e4},
			{"runs", 3, math.Sqrt(edges * skip * 3), 5e4},
			{"laps", 1e3, skip * skip / (edges * 1e3), 5e4 * skip / edges},
		} {
			g, place := skipHit(uint64(c.size), skip, c.hit), num.U(uint64(c.soldiers))
			ask := func(b *testing.B) {
				for b.Loop() {
					if _, err := who(solvetest.Work(), g, place); err != nil {
						b.Fatal(err)
					}
				}
			}
			withoutHull(func() { b.Run(fmt.Sprintf("%s/edges=%v/loop", c.name, edges), ask) })
			b.Run(fmt.Sprintf("%s/edges=%v/hull", c.name, edges), func(b *testing.B) {
				forceHull(b)
				ask(b)
			})
		}
	}
}
