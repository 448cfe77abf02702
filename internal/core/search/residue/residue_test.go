package residue

import (
	"context"
	"errors"
	"math/bits"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

// left returns who is still standing when a step has left so many of n.
func left(n, count int, step num.Int) []bool {
	standing := make([]int, n)
	for x := range standing {
		standing[x] = x
	}
	for at := 0; len(standing) > count; {
		at = (at + int(step.Dec().ModWord(uint64(len(standing))))) % len(standing)
		standing = slices.Delete(standing, at, at+1)
	}
	marks := make([]bool, n)
	for _, x := range standing {
		marks[x] = true
	}
	return marks
}

func newWork(ctx context.Context) *solve.Work { return solve.NewWork(ctx, solve.DefaultBudget, nil) }

// least searches in growing rounds.
func least(t testing.TB, w *solve.Work, spared []bool) num.Int {
	s := New(spared)
	for step := num.One; ; {
		next, found, err := s.Least(w, step, step.Mul(num.U(3)))
		if err != nil {
			t.Fatal(err)
		}
		if step = next; found {
			return step
		}
	}
}

func firstOf(n, count int) []bool {
	return slices.Concat(slices.Repeat([]bool{true}, count), make([]bool, n-count))
}

// eagerly makes small trees look ahead, fill their batches and share them out.
func eagerly(t *testing.T) {
	size, looking, sharing := batchSize, worthLooking, worthSharing
	t.Cleanup(func() { batchSize, worthLooking, worthSharing = size, looking, sharing })
	batchSize, worthLooking, worthSharing = 4, 1, 50
}

func TestEverySetOfSmallCircles(t *testing.T) {
	eagerly(t)
	const period = 2520
	for n := 2; n <= 10; n++ {
		want := map[uint]uint64{}
		for step := uint64(period); step >= 1; step-- {
			for count := 1; count < n; count++ {
				var set uint
				for x, spared := range left(n, count, num.U(step)) {
					if spared {
						set |= 1 << x
					}
				}
				want[set] = step
			}
		}
		for set := uint(1); bits.OnesCount(set) < n; set++ {
			spared := make([]bool, n)
			for x := range spared {
				spared[x] = set>>x&1 == 1
			}
			got, found, err := New(spared).Least(newWork(t.Context()), num.One, num.U(period))
			if err != nil || found != (want[set] > 0) || (found && !got.Is(want[set])) {
				t.Fatalf("%v: got %v, %v, %v; want %d", spared, got, found, err, want[set])
			}
		}
	}
}

// The first step may be of any size, and all three shapes come up.
func TestWindowsAgainstTrial(t *testing.T) {
	eagerly(t)
	solvetest.Property(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 150).Draw(t, "n")
		count := rapid.IntRange(max(n-maxFew, 1), n-1).Draw(t, "spared")
		first := num.U(7).Pow(rapid.Uint64Range(0, 60).Draw(t, "power"))
		spared := left(n, count, first.Add(num.U(rapid.Uint64Range(0, 300).Draw(t, "planted"))))
		if rapid.Bool().Draw(t, "block") {
			count = rapid.SampledFrom([]int{1, min(2, n-1), max(n-2, 1), count}).Draw(t, "neighbours")
			turn := rapid.IntRange(0, n-1).Draw(t, "turn")
			spared = slices.Concat(firstOf(n, count)[turn:], firstOf(n, count)[:turn])
		}
		got, found, err := New(spared).Least(newWork(t.Context()), first, num.U(300))
		if err != nil || (found && !slices.Equal(left(n, count, got), spared)) {
			t.Fatalf("step %v does not spare %v (%v)", got, spared, err)
		}
		for step := first; step.Less(got); step = step.Inc() {
			if slices.Equal(left(n, count, step), spared) {
				t.Fatalf("went on to %v, past step %v", got, step)
			}
		}
	})
}

// Looking ahead must lose no step, also where the doomed are too many to probe them all.
func TestLookingAheadChangesOnlyTheWork(t *testing.T) {
	defer func(old float64) { worthLooking = old }(worthLooking)
	for _, game := range [][2]int{{30, 12}, {48, 24}, {50, 35}, {66, 3}, {67, 3}, {75, 5}, {140, 130}} {
		for _, turn := range []int{0, 1, game[1] / 2} {
			spared := slices.Concat(firstOf(game[0], game[1])[turn:], firstOf(game[0], game[1])[:turn])
			var steps [2]num.Int
			for i, threshold := range []float64{1, 1e300} {
				worthLooking = threshold
				steps[i] = least(t, newWork(t.Context()), spared)
			}
			if !steps[0].Eq(steps[1]) || !slices.Equal(left(game[0], game[1], steps[0]), spared) {
				t.Errorf("%v turned by %d: %v", game, turn, steps)
			}
		}
	}
}

// The first is in OEIS A343780. The second, which is past 2^64, was computed here.
func TestFirstHalf(t *testing.T) {
	for half, want := range map[int]string{30: "296593802033760", 40: "18884276628872054400"} {
		got := least(t, newWork(t.Context()), firstOf(2*half, half))
		if got.String() != want || !slices.Equal(left(2*half, half, got), firstOf(2*half, half)) {
			t.Errorf("the first %d: got %v, want %s", half, got, want)
		}
	}
}

func TestWorkDoesNotDependOnTheCores(t *testing.T) {
	eagerly(t)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var steps []float64
	for _, cores := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(cores)
		w := newWork(t.Context())
		if got := least(t, w, firstOf(48, 24)); !got.Is(673534461600) {
			t.Errorf("%d cores found %v", cores, got)
		}
		steps = append(steps, w.StepsDone())
	}
	if slices.Min(steps) != slices.Max(steps) {
		t.Errorf("the work was %v", steps)
	}
}

func TestLongRoundStops(t *testing.T) {
	s, count := New(firstOf(160, 80)), num.U(10).Pow(40)
	_, _, err := s.Least(solve.NewWork(t.Context(), solve.Budget{Work: 1e7}, nil), num.One, count)
	if !errors.Is(err, ErrAbandoned) {
		t.Errorf("out of budget: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	w := newWork(ctx)
	w.Progress = func(float64) { cancel() }
	if _, _, err := s.Least(w, num.One, count); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestRemaindersAtTheEndsOfTheLimbs(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		m := rapid.Uint64Range(2, MaxSoldiers).Draw(t, "m")
		limb := func(name string) uint64 { return (1<<limbBits)/m - rapid.Uint64Range(0, 1e6).Draw(t, name) }
		c, base, offset := class{low: limb("low"), high: limb("high")}, limb("base"), limb("offset")
		want := num.U(c.high).Mul(num.U(base)).Add(num.U(c.low)).Add(num.U(offset)).ModWord(m)
		if got := newModulus(m, base, offset).of(c); got != want {
			t.Fatalf("got %d, want %d", got, want)
		}
	})
}

// BenchmarkPrices shows how near a step is to a nanosecond, under -cpu 1.
func BenchmarkPrices(b *testing.B) {
	for name, spared := range map[string][]bool{
		"block": firstOf(78, 39),
		"ring":  slices.Repeat([]bool{false, true}, 17),
		"few":   left(70, 58, num.U(1e15+37)),
	} {
		b.Run(name, func(b *testing.B) {
			steps := 0.0
			for b.Loop() {
				w := newWork(b.Context())
				least(b, w, spared)
				steps += w.StepsDone()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/steps, "ns/step")
		})
	}
}
