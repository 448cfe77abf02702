package hull

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"example.com/josephus/internal/core/solve/solvetest"
)

// earlier is the recurrence: it returns the circle one period before c.
func (r Rule) earlier(c Circle) Circle {
	size := c.Size + r.Hit
	return Circle{size, (c.Position + r.Hit + r.Skip%size) % size}
}

// later returns the circle one period after c, unless that period removes the soldier.
func (r Rule) later(c Circle) (_ Circle, stays bool) {
	position := (c.Position + c.Size - r.Skip%c.Size) % c.Size
	return Circle{c.Size - r.Hit, position - r.Hit}, position >= r.Hit
}

// check walks from a circle towards a goal, and compares the result with the recurrence. It
// returns the periods walked, and how many more there were before the goal or the soldier's exit.
func check(t *testing.T, r Rule, from Circle, goal uint64) (walked, left uint64) {
	t.Helper()
	got, err := r.Walk(solvetest.Work(), from, goal)
	if err != nil {
		t.Fatal(err)
	}
	met := false
	c, stays := from, true
	for periods := uint64(0); stays; periods++ {
		if c == got {
			met, walked = true, periods
		}
		left = periods - walked
		switch {
		case c.Size+r.Hit <= goal:
			c = r.earlier(c)
		case c.Size >= goal+r.Hit:
			c, stays = r.later(c)
		default:
			stays = false
		}
	}
	if !met {
		t.Fatalf("%+v from %+v towards %d: the recurrence never meets %+v", r, from, goal, got)
	}
	return walked, left
}

// withLongEdges makes walks use edges as long as the circle allows.
func withLongEdges(t *testing.T) {
	solvetest.Set(t, &leastSaving, 0)
	solvetest.Set(t, &leastRoom, 1)
}

// Jumps must end where the edges one by one would, also for pairs that are hardly lopsided.
func TestWalksThatAlwaysJump(t *testing.T) {
	solvetest.Set(t, &leastRepeats, 1)
	checkEverySmallWalk(t, 30, 40)
	checkRandomWalks(t, 300, 1e5)
}

// checkEverySmallWalk tries every position in every circle up to a size, under every rule up to a period.
func checkEverySmallWalk(t *testing.T, largest, longest uint64) {
	var grown, shrunk uint64
	for skip := uint64(1); skip < longest; skip++ {
		for hit := uint64(1); hit <= min(skip, 3); hit++ {
			for size := uint64(1); size <= largest; size++ {
				for position := range min(size, skip) {
					up, _ := check(t, Rule{skip, hit}, Circle{size, position}, 3*largest)
					down, _ := check(t, Rule{skip, hit}, Circle{size, position}, hit)
					grown += up
					shrunk += down
				}
			}
		}
	}
	if min(grown, shrunk) < largest*largest*longest {
		t.Errorf("the walks took only %d and %d periods", grown, shrunk)
	}
}

func TestEverySmallWalk(t *testing.T) {
	checkEverySmallWalk(t, 30, 40)
	withLongEdges(t)
	checkEverySmallWalk(t, 30, 40)
}

// nearPowerOfTwo draws a number of about so many bits, which is often round or nearly so.
func nearPowerOfTwo(random *rand.Rand, bits int) uint64 {
	power := uint64(1) << (bits - 1)
	switch random.IntN(3) {
	case 0:
		return power + random.Uint64N(3)
	case 1:
		return 2*power - 1 - random.Uint64N(3)
	}
	return power + random.Uint64N(power)
}

// drawWalk returns a walk of up to so many periods within the range of Sizes. The circle may be of any
// size up to MaxSize, and the period of any length up to 2^64 - 1.
func drawWalk(random *rand.Rand, periods uint64) (r Rule, from Circle, goal uint64) {
	for {
		period := nearPowerOfTwo(random, 10+random.IntN(55))
		size := nearPowerOfTwo(random, 10+random.IntN(52))
		if random.IntN(3) == 0 { // near a simple slope
			size = period/(1+random.Uint64N(4))*(1+random.Uint64N(4)) + random.Uint64N(5)
		}
		r.Hit = []uint64{1, 1, 2, 3, nearPowerOfTwo(random, 3+random.IntN(30))}[random.IntN(5)]
		r.Skip = period - min(r.Hit, period)
		low, high := r.Sizes(8)
		if r.Skip < r.Hit || size < low || size > high {
			continue
		}
		span := r.Hit * random.Uint64N(periods)
		goal = min(size+span, high)
		if random.IntN(2) == 0 {
			goal = max(size-min(span, size), low)
		}
		return r, Circle{size, random.Uint64N(min(size, r.Skip))}, goal
	}
}

func checkRandomWalks(t *testing.T, count int, periods uint64) {
	random := rand.New(rand.NewPCG(1803, periods))
	for range count {
		r, from, goal := drawWalk(random, periods)
		walked, left := check(t, r, from, goal)
		// An edge is at most a lap, or the root of the flatness.
		size := max(from.Size, goal)
		if edge := max(size/r.Skip+1, uint64(math.Sqrt(r.flatness(size)))); left > 4*edge {
			t.Fatalf("%+v from %+v towards %d: walked %d periods, and left %d", r, from, goal, walked, left)
		}
	}
}

func TestRandomWalks(t *testing.T) {
	checkRandomWalks(t, 600, 1e5)
}

func TestRandomWalksWithLongEdges(t *testing.T) {
	withLongEdges(t)
	random := rand.New(rand.NewPCG(1803, 0))
	for range 500 {
		r, from, goal := drawWalk(random, 1e4)
		check(t, r, from, goal)
	}
}

// checkFarWalks is for walks that are too long for the recurrence. Each must get near its goal, at no more
// than its price, and the walk back must end at the same circle.
func checkFarWalks(t *testing.T, count int, steps float64) {
	random := rand.New(rand.NewPCG(1803, 1))
	for count > 0 {
		r, from, goal := drawWalk(random, 1<<(20+random.IntN(10)))
		goal = min(from.Size+(max(from.Size, goal)-min(from.Size, goal))<<random.IntN(3), MaxSize)
		_, high := r.Sizes(8)
		price := r.Cost(from.Size, goal)
		if goal > high || price > steps || price < steps/1000 {
			continue
		}
		count--
		work := solvetest.Work()
		to, _ := r.Walk(work, from, goal)
		if left := (goal - to.Size) / r.Hit / (goal/r.Skip + 1); work.StepsDone()+float64(left) > 1.5*price {
			t.Fatalf("%+v from %+v to %d: %.0f steps and %d left, but a price of %.0f",
				r, from, goal, work.StepsDone(), left, price)
		}
		for to.Position >= r.Skip {
			to = r.earlier(to)
		}
		back, _ := r.Walk(solvetest.Work(), to, from.Size)
		if r.follow(from, back.Size) != back {
			t.Fatalf("%+v from %+v to %+v comes back to %+v", r, from, to, back)
		}
	}
}

// follow is the recurrence up to a size, with a jump over the periods that have no lap.
func (r Rule) follow(c Circle, size uint64) Circle {
	for c.Size < size {
		periods := min((c.Size-1-c.Position)/r.Skip, (size-c.Size)/r.Hit)
		if periods == 0 {
			c = r.earlier(c)
		} else {
			c = Circle{c.Size + periods*r.Hit, c.Position + periods*(r.Skip+r.Hit)}
		}
	}
	return c
}

func TestFarWalks(t *testing.T) {
	checkFarWalks(t, 100, 1e7)
}

// Near a simple slope the edges are slow to find, and the work is wasted on a soldier who is about to leave.
func TestAnEarlyExitIsCheap(t *testing.T) {
	work := solvetest.Work()
	if _, err := (Rule{1e18 - 1, 1}).Walk(work, Circle{1e18, 999*1000/2 - 1}, 1); err != nil || work.StepsDone() > 1e4 {
		t.Errorf("about a thousand periods took %.0f steps (%v)", work.StepsDone(), err)
	}
}

func TestAGainThatWouldWrapDoesNotFit(t *testing.T) {
	w := walk{Rule: Rule{math.MaxUint64 - 1, 1}, Circle: Circle{Size: MaxSize}}
	for e, want := range map[edge]bool{
		{1, 16}: true, {1 << 20, 1<<24 - 1}: true, // both products wrap, but their difference is small
		{2, 17}: false, {1, 32}: false, {1, 11}: false, {1, 21}: false, // the difference is too large
		{1 << 30, 1<<34 - 1}: false, // the area is too large
	} {
		if _, fits := w.gain(e); fits != want {
			t.Errorf("edge %v: fits is %v", e, fits)
		}
	}
}

// BenchmarkWalk measures the prices in cost.go: both of its figures should be near 1.
// It also tries other values of leastSaving.
func BenchmarkWalk(b *testing.B) {
	defer func(usual float64) { leastSaving = usual }(leastSaving)
	for _, saving := range []float64{leastSaving / 2, leastSaving, 2 * leastSaving} {
		for _, c := range []struct {
			name      string
			rule      Rule
			low, high uint64
		}{
			{"1e6", Rule{1e6, 1}, 1e4, 1e6},
			{"1e9", Rule{1e9, 1}, 1e6, 1e9},
			{"laps", Rule{1e6, 1}, 1e6, 1e10},
			{"round", Rule{1e12, 1}, 1e12, 1e12 + 1e8},
		} {
			b.Run(fmt.Sprintf("%s/saving=%v", c.name, saving), func(b *testing.B) {
				leastSaving = saving
				reported := 0.0
				for b.Loop() {
					work := solvetest.Work()
					if _, err := c.rule.Walk(work, Circle{Size: c.low}, c.high); err != nil {
						b.Fatal(err)
					}
					reported = work.StepsDone()
				}
				each := float64(b.Elapsed()) / float64(b.N)
				b.ReportMetric(each/c.rule.Cost(c.low, c.high), "ns/estimated")
				b.ReportMetric(each/reported, "ns/reported")
			})
		}
	}
}
