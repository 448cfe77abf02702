package reduce

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/laps"
	"example.com/josephus/internal/core/solve/solvetest"
)

func oneSkip(n num.Int, p, phase int, lives num.Int) solve.Game {
	return solve.Game{N: n, Pattern: pattern.SkipHit(num.One, num.I(p-1)).From(num.I(phase)), Lives: lives}
}

// tameGames yields the small ones at each phase, with lives for each r and q.
func tameGames(mostHits, mostN int) iter.Seq[solve.Game] {
	return func(yield func(solve.Game) bool) {
		for p := 4; p <= mostHits+1; p++ {
			for n := 2; n <= mostN; n++ {
				for l := 2; l <= p*p/2+p; l++ {
					g := oneSkip(num.I(n), p, (n/2+l/2)%p, num.I(l))
					if _, isTame := newPosition(g, shortGCD(g)); isTame && !yield(g) {
						return
					}
				}
			}
		}
	}
}

// drawTame draws a tame game of about size soldiers for each of the common factor.
func drawTame(t *rapid.T, size num.Int, most int) solve.Game {
	g := rapid.IntRange(2, most).Draw(t, "g")
	h := rapid.IntRange(2, most).Draw(t, "h")
	for size = size.Add(num.I(rapid.IntRange(1, 90).Draw(t, "n1"))); !num.GCD(size, num.I(g*h)).Is(1); {
		size = size.Inc()
	}
	lives := h*rapid.IntRange(1, g*h+1).Draw(t, "q0") + rapid.IntRange(1, h-1).Draw(t, "r")
	return oneSkip(size.Mul(num.I(g)), g*h, rapid.IntRange(0, g*h-1).Draw(t, "phase"), num.I(lives))
}

func forEachCensus(t *testing.T, count int, test func(*testing.T)) {
	for i, all := 0, twosCounters; i < count; i++ {
		t.Run(fmt.Sprint("twosCounter ", i), func(t *testing.T) {
			solvetest.Set(t, &twosCounters, all[i:i+1])
			test(t)
		})
	}
}

func TestTameAgainstSimulator(t *testing.T) {
	forEachCensus(t, len(twosCounters), func(t *testing.T) {
		for g := range tameGames(8, 22) {
			solvetest.Agrees(t, tame(shortGCD), g)
		}
		solvetest.Property(t, func(t *rapid.T) {
			if g := drawTame(t, num.Zero, 7); !solvetest.Agrees(t, tame(shortGCD), g) {
				t.Fatalf("%s is not taken for tame", solvetest.Describe(g))
			}
		})
	})
}

func TestNoSkipLeftAgainstSimulator(t *testing.T) {
	answered := 0
	for g := range tameGames(15, 14) {
		at, _ := newPosition(g, shortGCD(g))
		if !at.noSkipLeft() {
			continue
		}
		order, exits := solvetest.Truth(g)
		for i, x := range order {
			var got []num.Int
			q := solve.Question{From: num.I(i + 1), Count: num.I(len(order) - i)}
			isTwo, err := at.orderAtTop(solvetest.Work(), g, q, solvetest.Collect(&got))
			exit, found, errWhen := at.whenAtTop(solvetest.Work(), g, x, 1e9)
			if err != nil || errWhen != nil || found != isTwo {
				t.Fatalf("%s, soldier %v: %v (%v), but %v (%v)", solvetest.Describe(g), x, isTwo, err, found, errWhen)
			}
			want := exits[x.ClampUint64()]
			if isTwo &&
				(!slices.EqualFunc(got, order[i:], num.Int.Eq) || !exit.Place.Eq(want.Place) ||
					!exit.Clock.Eq(want.Clock)) {
				t.Fatalf("%s: got %v and %v, want %v and %v", solvetest.Describe(g), got, exit, order[i:], want)
			} else if isTwo {
				answered++
			}
		}
	}
	if answered < 100 {
		t.Errorf("only %d places were answered", answered)
	}
}

func TestTameAgreesWithTheWordAtHugeSizes(t *testing.T) {
	work := func(m solve.Method) *solve.Work {
		return solve.NewWork(t.Context(), solve.DefaultBudget, []solve.Method{m, chainsaw.Method})
	}
	forEachCensus(t, 2, func(t *testing.T) { // the third needs few skips
		solvetest.Property(t, func(t *rapid.T) {
			g := drawTame(t, num.One.Lsh(rapid.SampledFrom([]uint{31, 62, 64, 150}).Draw(t, "bits")), 5)
			g.Lives = g.Lives.Add(g.Pattern.Period.Lsh(70))
			place := g.N.Sub(g.N.Div(num.One.Lsh(rapid.UintRange(1, 160).Draw(t, "halvings"))))
			x, err := work(tame(shortGCD)).Who(g, place)
			exit, errExit := work(tame(shortGCD)).When(g, x)
			want, errWant := work(laps.Method).When(g, x)
			if err != nil || errExit != nil || errWant != nil || !want.Place.Eq(place) || !exit.Place.Eq(place) ||
				!exit.Clock.Eq(want.Clock) {
				t.Fatalf("%s: place %v goes to %v (%v), who leaves at %v (%v); the laps say %v (%v)",
					solvetest.Describe(g), place, x, err, exit, errExit, want, errWant)
			}
		})
	})
}

func TestCensusesAgreeOnHugePeriods(t *testing.T) {
	p := num.U(3).Pow(45)
	g := solve.Game{
		N: p.Mul(num.U(9)).Add(num.U(3)), Pattern: pattern.SkipHit(num.One, p.Dec()),
		Lives: p.Mul(num.U(20)).Add(p.Div(num.U(7))),
	}
	var survivors []num.Int
	for i, all := 1, twosCounters; i < len(all); i++ { // the first would scan the period
		solvetest.Set(t, &twosCounters, all[i:i+1])
		x, err := solve.NewWork(t.Context(), solve.DefaultBudget, []solve.Method{
			tame(shortGCD), chainsaw.Method,
		}).Who(g, g.N)
		survivors = append(survivors, x)
		if err != nil || !x.Eq(survivors[0]) {
			t.Fatalf("the survivors are %v (%v)", survivors, err)
		}
	}
}

// A floor sum of a few terms must not take as many rounds as Euclid's algorithm.
func TestClosedFormKeepsToItsEstimate(t *testing.T) {
	p := num.One.Lsh(1000)
	g := solve.Game{
		N: num.U(10).Pow(500).Add(num.U(2)), Pattern: pattern.SkipHit(num.One, p.Dec()), Lives: p.Div(num.U(2)).Inc(),
	}
	cost, _ := tame(shortGCD).Cost(g, solve.Question{From: g.N, Count: num.One})
	w := solve.NewWork(t.Context(), solve.DefaultBudget, []solve.Method{tame(shortGCD), chainsaw.Method})
	if _, err := w.Who(g, g.N); err != nil || w.StepsDone() > 2*cost.Worst {
		t.Errorf("took %g steps (%v), but expected %+v", w.StepsDone(), err, cost)
	}
}
