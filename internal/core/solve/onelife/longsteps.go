package onelife

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve/onelife/hull"
)

// This file hands a part of the trail to package hull. That knows only "skip s, hit k", but any
// pattern with one run of skips is such a rule from the moment that the run begins.

// The hull is quicker than the other loops once each pair of edges lasts for so many edges; see
// hull.Rule.Sizes. The textbook loop is the hardest to beat. BenchmarkTakeover measures both numbers.
var edgesToBeatTextbook, edgesToBeatOthers = 1000.0, 16.0

// leastHullSaving is the steps that a walk must promise to save. It pays for getting in and out.
var leastHullSaving = 2000.0

// stretch is the sizes of circle between which the hull is used, and the steps that it takes.
type stretch struct {
	rule      hull.Rule
	low, high uint64
	cost      float64
}

// hullStretch returns the part of the sizes from small to large that is best left to the hull, if there is one.
func hullStretch(p *pattern.Pattern, small, large num.Int) (_ stretch, found bool) {
	_, fits := p.Period.Word()
	rule := hull.Rule{Skip: p.Skips.ClampUint64(), Hit: p.Hits.ClampUint64()}
	// Round a circle, a third run is part of the first.
	if !fits || len(p.Runs) > 3 || rule.Skip < rule.Hit {
		return stretch{}, false
	}
	low, high := rule.Sizes(edgesToBeatOthers)
	if hasTextbookLoops(p) {
		low, _ = rule.Sizes(edgesToBeatTextbook)
	}
	low = max(low, small.ClampUint64(), rule.Hit)
	high = min(high, large.ClampUint64())
	if low >= high {
		return stretch{}, false
	}
	s := stretch{rule, low, high, rule.Cost(low, high)}
	return s, loopsCost(p, num.U(low), num.U(high))-s.cost >= leastHullSaving
}

// backByHull goes back to the stretch of the hull, and through it.
func (v *trail) backByHull() error {
	s, found := hullStretch(v.Pattern, v.standing(), v.n)
	if !found {
		return nil
	}
	if err := v.backByRunsTo(s.low); err != nil {
		return err
	}
	if v.IsHit(v.t) && !v.atStart() {
		v.back()
	}
	_, firstSize := v.firstWholeRun()
	goal := min(s.high, firstSize.ClampUint64())
	if from, ok := v.circle(); ok && from.Size < goal {
		return v.walk(s.rule, from, goal)
	}
	return nil
}

// forwardByHull goes on to the stretch of the hull, and through it unless the soldier leaves there.
func (v *trail) forwardByHull() error {
	s, found := hullStretch(v.Pattern, num.One, v.standing())
	if !found {
		return nil
	}
	if err := v.forwardByLapsTo(s.high); err != nil {
		return err
	}
	// The laps leave a circle that is shorter than a run of skips, and it may still be too large for the hull.
	if v.standing().ClampUint64() > hull.MaxSize && !v.IsHit(v.t) {
		if err := v.forwardByRunsTo(hull.MaxSize); err != nil {
			return err
		}
	}
	if start, _ := v.firstWholeRun(); v.t.Less(start) && !v.IsHit(v.t) {
		v.forward()
	}
	if from, ok := v.circle(); ok && s.low < from.Size {
		return v.walk(s.rule, from, s.low)
	}
	return nil
}

// standing returns the number of soldiers at time t.
func (v *trail) standing() num.Int { return v.n.Sub(v.HitsBefore(v.t)) }

// firstWholeRun returns the time at which the first whole run of skips begins, and the number standing then.
func (v *trail) firstWholeRun() (start, size num.Int) {
	run := v.Runs[len(v.Runs)-1]
	if run.Hit {
		run = v.Runs[len(v.Runs)-2]
	}
	return run.Start, v.n.Sub(v.HitsBefore(run.Start))
}

// circle returns the circle as it was when the present run of skips began. It reports
// whether the visit is a skip, and the circle small enough for the hull.
func (v *trail) circle() (_ hull.Circle, ok bool) {
	start, _ := v.firstWholeRun()
	size := v.standing().ClampUint64()
	if v.IsHit(v.t) || size > hull.MaxSize {
		return hull.Circle{}, false
	}
	return hull.Circle{Size: size, Position: v.t.Sub(start).Mod(v.Period).ModWord(size)}, true
}

// walk moves to the soldier's next visit after the hull has gone as far as it can.
func (v *trail) walk(rule hull.Rule, from hull.Circle, goal uint64) error {
	v.work.Announce("the hull method for long steps")
	to, err := rule.Walk(v.work, from, goal)
	start, firstSize := v.firstWholeRun()
	periods := firstSize.Sub(num.U(to.Size)).Div(v.Hits)
	v.t = start.Add(periods.Mul(v.Period)).Add(num.U(to.Position))
	if to.Size != from.Size {
		v.walked = true
	}
	return err
}
