// Package runs finds the sizes of a one-life circle at which the survivor has a position
// that is linear in the size, without going through the sizes.
//
// Let the pattern have h hits and k skips in its period of p visits. One period turns n + h
// soldiers into n. So if n leave the survivor s, then n + h leave s + p, unless the count
// has gone round the circle, which it has not if s + k < n. Repeating that,
//
//	n + h j soldiers leave s + p j, for every j <= (n - s - 1) / k.
//
// That is a run. With step 3, 14 soldiers leave 1, so 15 to 20 leave 4, 7, .., 19. There is a chain
// of runs for each remainder of n mod h. Each run multiplies n by about p / k, so with one hit
// the sizes up to N fall into about k ln N runs.
//
// Within a run, a linear inequality in n and s holds for the j up to
// or from a point, which one division finds.
//
// The same goes for the soldier at any fixed distance from the end of the order.
package runs

import (
	"container/heap"
	"math"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Inequality says that Size*n + Position*s + Constant >= 0.
type Inequality struct{ Size, Position, Constant num.Int }

// Reversed returns the inequality with <= in the place of >=.
func (q Inequality) Reversed() Inequality {
	return Inequality{num.Zero.Sub(q.Size), num.Zero.Sub(q.Position), num.Zero.Sub(q.Constant)}
}

// Window is inequalities that must all hold.
type Window []Inequality

// Point says that among N soldiers the one followed has this position.
type Point struct{ N, Position num.Int }

// Walk goes up through the sizes, and stops only where the soldier followed is in some window.
type Walk struct {
	pattern *pattern.Pattern // nil if the position never changes
	// From one size of a run to the next, n and s grow by these.
	hits, period num.Int

	windows [][]condition
	chains  chains
	sizes   num.Range
	// additions is the work of a run, in additions of numbers like n.
	additions float64
}

// New begins a walk through the sizes. The starts are p.Hits consecutive sizes from the first on.
// A nil pattern stands for a soldier whose position is the same at every size.
func New(p *pattern.Pattern, starts []Point, sizes num.Range, windows []Window) *Walk {
	const perRun, perPatternRun, perInequality = 6, 2, 2
	w := &Walk{pattern: p, hits: num.One, chains: starts, sizes: sizes, additions: perRun}
	if p != nil {
		w.hits, w.period = p.Hits, p.Period
		w.additions += perPatternRun * float64(len(p.Runs)+num.I(len(starts)).Bits())
	}
	for _, window := range windows {
		var conditions []condition
		for _, inequality := range window {
			conditions = append(conditions, w.newCondition(inequality))
			w.additions += perInequality
		}
		w.windows = append(w.windows, conditions)
	}
	heap.Init(&w.chains)
	return w
}

// Next returns the least size that has not been dealt with, unless that is past the last.
func (w *Walk) Next() (n num.Int, more bool) { return w.chains[0].N, !w.sizes.To.Less(w.chains[0].N) }

// Share returns about what part of the runs lie before the Next size.
func (w *Walk) Share() float64 {
	skips := num.Zero
	if w.pattern != nil {
		skips = w.pattern.Skips
	}
	runsUpTo := func(n num.Int) float64 { return num.LogRatio(n.Add(skips), w.sizes.From.Add(skips)) }
	return runsUpTo(w.chains[0].N) / max(runsUpTo(w.sizes.To.Inc()), math.SmallestNonzeroFloat64)
}

// Price returns the steps that Advance will take.
func (w *Walk) Price() float64 { return w.additions * num.Arithmetic(w.chains[0].N) }

// Advance deals with the Next size, and reports whether that is in a window. If not, it
// also passes over the sizes of its run that are in none.
func (w *Walk) Advance() (at Point, inside bool) {
	at = w.chains[0]
	periods := w.periodsInRun(at)
	first, found := w.firstInside(at, w.periodsToStride(at), periods)
	inside = found && first.Is(0)
	switch {
	case inside:
		w.chains[0] = w.undoPeriod(at)
	case found:
		w.chains[0] = w.along(at, first)
	default:
		w.chains[0] = w.undoPeriod(w.along(at, periods))
	}
	if len(w.chains) > 1 {
		heap.Fix(&w.chains, 0)
	}
	return at, inside
}

// periodsInRun returns the greatest j of the run that begins at a point. One that has no end is cut at the last size.
func (w *Walk) periodsInRun(at Point) num.Int {
	if w.pattern == nil || w.pattern.Skips.Is(0) {
		return w.sizes.To.Sub(at.N)
	}
	return at.N.Dec().Sub(at.Position).Div(w.pattern.Skips)
}

// periodsToStride returns the least j that does not lie before the next of the sizes.
func (w *Walk) periodsToStride(at Point) num.Int {
	if w.sizes.Stride.Is(0) {
		return num.Zero
	}
	return w.sizes.To.Sub(at.N).Mod(w.sizes.Stride).CeilDiv(w.hits)
}

func (w *Walk) along(at Point, j num.Int) Point {
	return Point{at.N.Add(w.hits.Mul(j)), at.Position.Add(w.period.Mul(j))}
}

// undoPeriod returns the next point of a chain, whether or not the count goes round the circle.
func (w *Walk) undoPeriod(at Point) Point {
	if w.pattern == nil {
		return w.along(at, num.One)
	}
	for i := range slices.Backward(w.pattern.Runs) {
		run := &w.pattern.Runs[i]
		at.Position = at.Position.Add(run.Len)
		if run.Hit {
			at.N = at.N.Add(run.Len)
		} else if !at.Position.Less(at.N) {
			at.Position = at.Position.Mod(at.N)
		}
	}
	return at
}

// firstInside returns the least j in least..most whose point is in a window.
func (w *Walk) firstInside(at Point, least, most num.Int) (first num.Int, found bool) {
	for _, window := range w.windows {
		if j, inside := firstMeeting(window, at, least, most); inside {
			first, most, found = j, j, true
		}
	}
	return first, found
}

// firstMeeting returns the least j in least..most whose point meets all the conditions.
func firstMeeting(conditions []condition, at Point, least, most num.Int) (_ num.Int, found bool) {
	for i := 0; i < len(conditions) && !most.Less(least); i++ {
		c := &conditions[i]
		greater, smaller := c.greater.at(at), c.smaller.at(at)
		switch holds := !greater.Less(smaller); {
		case holds && c.trend < 0:
			most = num.Min(most, greater.Sub(smaller).Div(c.change))
		case !holds && c.trend > 0:
			least = num.Max(least, smaller.Sub(greater).CeilDiv(c.change))
		case !holds:
			return least, false
		}
	}
	return least, !most.Less(least)
}

// condition is an inequality as greater >= smaller. Neither side has a negative
// number, since those would cost an allocation each.
type condition struct {
	greater, smaller side
	// From one size of a run to the next, greater - smaller grows by trend * change.
	trend  int
	change num.Int
}

type side struct{ size, position, constant num.Int }

func (s *side) at(p Point) num.Int {
	return s.size.Mul(p.N).Add(s.position.Mul(p.Position)).Add(s.constant)
}

func (w *Walk) newCondition(q Inequality) condition {
	positive := func(a num.Int) num.Int { return num.Max(a, num.Zero) }
	negative := func(a num.Int) num.Int { return num.Min(a, num.Zero).Abs() }
	growth := q.Size.Mul(w.hits).Add(q.Position.Mul(w.period))
	return condition{
		greater: side{positive(q.Size), positive(q.Position), positive(q.Constant)},
		smaller: side{negative(q.Size), negative(q.Position), negative(q.Constant)},
		trend:   growth.Cmp(num.Zero), change: growth.Abs(),
	}
}

// chains is a heap of the next point of each chain. No chain ever joins or leaves it.
type chains []Point

func (c chains) Len() int           { return len(c) }
func (c chains) Less(i, j int) bool { return c[i].N.Less(c[j].N) }
func (c chains) Swap(i, j int)      { c[i], c[j] = c[j], c[i] }
func (chains) Push(any)             {}
func (chains) Pop() any             { return nil }
