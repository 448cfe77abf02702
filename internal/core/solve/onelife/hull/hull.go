// Package hull carries a soldier through many periods of "skip s, hit k" at once.
// For n soldiers and a period q = s + k it takes about (nq)^(1/3) operations.
// The proofs are in docs/long-steps.md, which uses the same letters.
//
// A soldier at position x of a circle of i stood at (x + q) mod (i + k) one period
// earlier. Split that recurrence into two moves on a lattice:
//
//	R: i += k, x += q        U: x -= i
//
// It takes U whenever x >= i, and otherwise R. For coprime L and A, the edge (L, A) is
// the path of L R's and A U's that stays as close as it can under its chord. It takes x to
//
//	f(L, A) = x + Lq - Ai - k(AL + A + L - 1)/2.
//
// The lattice points with f >= 0 are those under a hyperbola, and the recurrence
// follows their convex hull: its next moves are always the steepest edge with f >= 0.
//
// Looking for that edge would cost a few mispredicted branches each time, and there
// is no need. Two edges are neighbours if L A' - A L' is 1 or -1, and every edge
// between them in slope is a string of those two. So, if no edge steeper than the first
// of two neighbours has f >= 0, the recurrence is
//
//	take the first if its f >= 0, or else the second if its f >= 0.
//
// Once neither will do, the same holds for the second and any shallower neighbour of
// it. The choice of that neighbour affects only the speed.
//
// With step 3, position 0 of 4 has f(1, 1) = -2 and f(2, 1) = 0. So the next moves are
// the edge (2, 1), which is R R U, and that soldier stood at position 0 of 6.
//
// A shrinking circle goes the same way along (-L, -A), with the shallower edge first.
// There the new position is f - k, and 0 <= f < k means that the soldier is about to leave.
package hull

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// MaxSize is the largest circle that Walk handles.
const MaxSize = 1 << 60

// Rule is a period of Skip skips and then Hit hits. It must fit in a word, and have 1 <= Hit <= Skip.
type Rule struct{ Skip, Hit uint64 }

// Circle is the number standing at the start of a period, and one soldier's position among them.
type Circle struct{ Size, Position uint64 }

// Walk carries a soldier from one circle towards that of size goal: back in time if that is
// larger, and forwards if it is smaller. It stops an edge or two before the goal, or before the
// soldier leaves, and the caller goes on from there. The position must be below Skip, the goal
// at least Hit, and both sizes at most MaxSize. The memory is constant.
func (r Rule) Walk(work *solve.Work, from Circle, goal uint64) (Circle, error) {
	w := walk{Rule: r, Circle: from, start: from.Size, goal: goal, shrinking: goal < from.Size}
	w.first, w.second = w.startingEdges()
	for more := true; more; {
		var steps uint64
		steps, more = w.advance()
		if err := work.Spend(float64(steps)); err != nil {
			return from, err
		}
	}
	return w.Circle, nil
}

// walk is a circle on its way from the size start to the size goal.
type walk struct {
	Rule
	Circle
	start, goal uint64
	shrinking   bool
	// These are neighbours, and no edge on the far side of the first has f >= 0.
	first, second edge
}

// distanceTo returns by how many soldiers the circle differs from one of this size.
func (w *walk) distanceTo(size uint64) uint64 { return max(w.Size, size) - min(w.Size, size) }

// startingEdges returns the two of ..., (3, 1), (2, 1), (1, 1), (1, 2), (1, 3), ... between
// which the slope of the hyperbola lies, which is (2s + k)/(2i + k).
func (w *walk) startingEdges() (first, second edge) {
	rise := num.U(w.Skip).Add(num.U(w.Skip + w.Hit))
	run := num.U(2*w.Size + w.Hit)
	var steep, shallow edge
	if rise.Less(run) {
		periods := run.Div(rise).ClampUint64()
		steep, shallow = edge{periods, 1}, edge{periods + 1, 1}
	} else {
		laps := rise.Div(run).ClampUint64()
		steep, shallow = edge{1, laps + 1}, edge{1, laps}
	}
	if w.shrinking {
		return shallow, steep
	}
	return steep, shallow
}

// stint is about the most steps between reports of work, and the most edges between looks at a pair.
const stint = 1 << 12

// advance does a stint of work. It returns the steps, and whether the walk goes on.
func (w *walk) advance() (steps uint64, more bool) {
	flatness := w.flatness(w.Size)
	for steps < stint {
		secondGain, fits := w.gain(w.second)
		if !fits {
			return steps, false
		}
		// An edge that loses ground is already behind the slope of the hyperbola, and will not last.
		if secondGain >= 0 && w.lengtheningPays(flatness) {
			w.second = w.second.plus(w.first)
			steps += lengtheningCost
			continue
		}
		taken, result := w.follow(secondGain)
		steps += pairCost + edgeCost*taken
		switch result {
		case usedUp:
			w.first, w.second = w.second, w.second.nextNeighbour(w.first)
		case finished:
			return steps, false
		}
	}
	return steps, true
}

var (
	// leastSaving is twice the edges that a longer edge must save. BenchmarkWalk tries other values.
	leastSaving = 100.0
	// leastRoom is how many times an edge must fit in the way walked so far. Long edges can be slow
	// to find, and the soldier may leave at any moment, so the search must not outweigh the walk.
	leastRoom uint64 = 256
)

// lengtheningPays reports whether the second edge should give way to the sum of the two. Neighbours
// of a and b periods serve for flatness/ab periods, and in about half of those their sum would be
// taken. The edge (1, 0) always gives way, since it has no lap to jump over.
func (w *walk) lengtheningPays(flatness float64) bool {
	a, b := w.first.periods, w.second.periods
	saves := leastSaving*float64(a)*float64(b)*float64(a+b) < flatness
	return w.second.laps == 0 || (saves && (a+b)*w.Hit <= w.distanceTo(w.start)/leastRoom)
}
