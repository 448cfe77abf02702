package circle

import (
	"cmp"
	"iter"

	"example.com/josephus/internal/core/num"
)

// jump moves play close to the next departure, in time that does not depend on
// the lives. It must follow a hit.
//
// With g = gcd(track, period), play returns to the same slot and phase after a
// cycle of track*period/g visits, in which each slot meets once each letter of
// the pattern that is congruent to it mod g. So whole cycles are one division.
// What is left of a cycle is played, unless runs of hits are so long that it is
// quicker to halve it repeatedly, taking each half in which nobody leaves.
func (r *roster) jump() error {
	r.moveGap(r.walker.standing)
	p, track := r.game.Pattern, num.U(r.walker.track)

	g := num.GCD(track, p.Period)
	cycle := track.Div(g).Mul(p.Hits)
	cycles, err := r.leap(p.Period, g.ClampUint64(), r.game.Lives)
	if err := cmp.Or(err, r.game.CheckJump(cycles)); err != nil {
		return err
	}
	r.hits = r.hits.Add(cycles.Mul(cycle))

	playable := track.Mul(num.U(playableCycle * uint64(len(p.Runs)))).Inc()
	for hits := num.Min(cycle, track.Mul(r.game.Lives)); playable.Less(hits); {
		hits = hits.CeilDiv(num.U(2))
		later := p.Clock(r.hits.Add(hits))
		visits := later.Sub(r.Clock())
		taken, err := r.leap(visits, track.ClampUint64(), num.One)
		if err != nil {
			return err
		}
		if taken.Is(1) {
			r.hits = r.hits.Add(hits)
			slots := r.walker.track
			r.walker.seekAfterHit(later, num.AddMod(r.walker.slot, visits.ModWord(slots), slots))
		}
	}
	return nil
}

// leap deals the next visits round so many classes of slots, and inflicts those
// losses as often as it can, up to most times, without anybody leaving.
func (r *roster) leap(visits num.Int, classes uint64, most num.Int) (times num.Int, err error) {
	if err := r.spend(leapCost(r.game)); err != nil {
		return times, err
	}
	if uint64(len(r.extra)) < classes {
		if err := r.work.Hold(8 * float64(classes-uint64(len(r.extra)))); err != nil {
			return times, err
		}
		r.extra = make([]int64, classes)
	}
	extra := r.extra[:classes]
	all, err := r.game.Pattern.From(r.Clock()).Spread(visits, r.walker.slot%classes, extra, r.work.Spend)
	if err != nil {
		return times, err
	}
	return r.takeWhileSafe(r.losses(all, extra), most)
}

// losses yields the cells of each class that is hit, with the lives that they lose.
func (r *roster) losses(all num.Int, extra []int64) iter.Seq2[span, num.Int] {
	classes, standing := uint64(len(extra)), r.walker.standing
	both := all.Add(all)
	return func(yield func(span, num.Int) bool) {
		report := func(s span, base num.Int, hits int64) bool {
			return (hits == 0 && base.Is(0)) || yield(s, base.Add(num.I(hits)))
		}
		if !r.walker.line {
			for class, hits := range extra {
				if !report(span{uint64(class), classes, standing}, all, hits) {
					return
				}
			}
			return
		}
		// On a line the ends have one slot each, and the others two.
		last := standing - 1
		if !report(span{0, 1, 1}, all, extra[0]) ||
			(last > 0 && !report(span{last, 1, standing}, all, extra[last%classes])) {
			return
		}
		for rank := uint64(1); rank <= classes && rank < last; rank++ {
			if !report(span{rank, classes, last}, both, extra[rank%classes]+extra[classes-rank]) {
				return
			}
		}
	}
}

func (r *roster) takeWhileSafe(losses iter.Seq2[span, num.Int], most num.Int) (num.Int, error) {
	perCell := cellCost(r.game)
	spend := func(s span, loss num.Int) error {
		return r.spend(spanCost(r.game, loss) + perCell*float64((s.end-s.first)/s.stride+1))
	}
	for s, loss := range losses {
		most = num.Min(most, r.least(s).Dec().Div(loss))
		if err := spend(s, loss); err != nil || most.Is(0) {
			return most, err
		}
	}
	for s, loss := range losses {
		r.take(s, loss.Mul(most))
		if err := spend(s, loss); err != nil {
			return most, err
		}
	}
	return most, nil
}
