package onelife

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// shownSteps is how many steps an explanation spells out at each end of a trail.
const shownSteps = 4

// recordSteps records the ends of the trail from the soldier's first visit to his last.
func (v *trail) recordSteps(first, last num.Int, forwards bool) {
	var early, late []fact.Fact
	shown := v.work.RunEnds(shownSteps)
	for ; len(early) < shown && first.Less(last); first = v.n.Add(v.SkipsBefore(first)) {
		early = append(early, fact.TrailStep{Earlier: first, Later: v.n.Add(v.SkipsBefore(first))})
	}
	for ; len(late) < shown && first.Less(last); last = v.SkipTime(last.Sub(v.n)) {
		late = append(late, fact.TrailStep{Earlier: v.SkipTime(last.Sub(v.n)), Later: last})
	}
	if first.Less(last) {
		// Each step is a lap, which shrinks the circle by the share of hits.
		standing := func(t num.Int) num.Int { return v.n.Sub(v.HitsBefore(t)) }
		laps := num.LogRatio(standing(first).Inc(), standing(last)) / num.LogRatio(v.Period, v.Skips)
		early = append(early, fact.Omitted{Count: min(max(laps, 1), 1e300), Rough: true})
	}
	slices.Reverse(late)
	steps := slices.Concat(early, late)
	if !forwards {
		slices.Reverse(steps)
	}
	for _, step := range steps {
		v.work.Record(step)
	}
}

// recordWalk tells how the steps that are left out were taken, if the hull took them.
func (v *trail) recordWalk() {
	if v.walked {
		v.work.Record(fact.HullWalk{})
	}
}
