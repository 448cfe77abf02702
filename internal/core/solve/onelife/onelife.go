// Package onelife solves games with one life: any pattern, on a circle of any size.
//
// See the circle as a queue: a skipped soldier goes to the back. The first n
// visits are to soldiers 0..n-1, so the one passed over by skip number j is next
// visited at time n + j. To find who leaves m-th, start at the time t of the
// m-th hit, and while t >= n replace it by the time of skip number t - n. Run
// forwards, the same map tells when a soldier leaves. With one hit per period it
// is the iteration of Odlyzko and Wilf.
//
// For n = 5 and step 3, the fifth hit is at t = 14, and the soldier's earlier
// visits are at 13, 12, 10, 7 and 3. So soldier 3 survives.
//
// This file takes the steps one at a time. The other files take many of the same
// steps at once, each where it can, so the answer never depends on which ran.
// As the circle grows they are textbook.go or the runs of loops.go, the hull of
// longsteps.go, the laps of loops.go, and halving.go.
package onelife

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Method follows one soldier's visits.
var Method = solve.Method{Name: "the one-life recurrence", Cost: cost, Order: solve.PlaceByPlace(who), When: when}

// trail is the visit at time t to the soldier being followed.
type trail struct {
	*pattern.Pattern
	work *solve.Work
	n, t num.Int
	// walked says that the hull took a part of the trail.
	walked bool
}

func who(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
	v := &trail{Pattern: g.Pattern, work: w, n: g.N, t: g.Pattern.HitTime(place.Dec())}
	for _, phase := range []func() error{v.backByHull, v.backByRuns, v.backByLaps, v.backByHalving, v.backBySteps} {
		if v.atStart() {
			break
		}
		if err := phase(); err != nil {
			return num.Zero, err
		}
	}
	if w.Explaining() {
		w.Record(fact.Trail{Pattern: g.Pattern, N: g.N, Asked: place})
		v.recordSteps(v.t, g.Pattern.HitTime(place.Dec()), false)
		v.recordWalk()
		w.Record(fact.TrailEnd{Visit: v.t})
	}
	return v.t, nil
}

func when(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
	v := &trail{Pattern: g.Pattern, work: w, n: g.N, t: x}
	phases := []func() error{
		v.forwardByHalving, v.forwardToWords, v.forwardByHull, v.forwardByLaps, v.forwardByRuns, v.forwardBySteps,
	}
	for _, phase := range phases {
		if v.IsHit(v.t) {
			break
		}
		if err := phase(); err != nil {
			return solve.Exit{}, err
		}
	}
	place := v.HitsBefore(v.t).Inc()
	if w.Explaining() {
		w.Record(fact.Trail{Forwards: true, Pattern: g.Pattern, N: g.N, Asked: x})
		v.recordSteps(x, v.t, true)
		v.recordWalk()
		w.Record(fact.TrailEnd{Visit: v.t, Place: place})
	}
	return solve.Exit{Place: place, Clock: v.t.Inc()}, nil
}

func (v *trail) atStart() bool { return v.t.Less(v.n) }

// back moves to the soldier's previous visit. If that lies in a run of skips
// which laps the circle, it moves to his first visit in the run.
func (v *trail) back() {
	skip := v.Skip(v.t.Sub(v.n))
	skip.Offset = skip.Offset.Mod(v.n.Sub(v.HitsUntil(skip)))
	v.t = v.Time(skip)
}

// forward moves from a skip to the soldier's first visit after that run of skips.
func (v *trail) forward() {
	skip := v.At(v.t)
	standing := v.n.Sub(v.HitsUntil(skip))
	v.t = v.t.Add(skip.Run.Len.Sub(skip.Offset).CeilDiv(standing).Mul(standing))
}

func (v *trail) backBySteps() error { return v.stepWhile(v.back, func() bool { return !v.atStart() }) }

func (v *trail) forwardBySteps() error {
	return v.stepWhile(v.forward, func() bool { return !v.IsHit(v.t) })
}

func (v *trail) stepWhile(step func(), more func() bool) error {
	for cost := plainStepCost(v.Pattern, v.n); more(); step() {
		if err := v.work.Spend(cost); err != nil {
			return err
		}
	}
	return nil
}
