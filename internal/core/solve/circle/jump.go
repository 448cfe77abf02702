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
func (b *gapBuffer) jump() error {
	b.moveGap(b.walker.standing)
	p, track := b.game.Pattern, num.U(b.walker.track)

	g := num.GCD(track, p.Period)
	cycle := track.Div(g).Mul(p.Hits)
	cycles, err := b.leap(p.Period, g.ClampUint64(), b.game.Lives)
	if err := cmp.Or(err, b.game.CheckJump(cycles)); err != nil {
		return err
	}
	b.hits = b.hits.Add(cycles.Mul(cycle))

	playable := track.Mul(num.U(playableCycle * uint64(len(p.Runs)))).Inc()
	for hits := num.Min(cycle, track.Mul(b.game.Lives)); playable.Less(hits); {
		hits = hits.CeilDiv(num.U(2))
		later := p.Clock(b.hits.Add(hits))
		visits := later.Sub(b.Clock())
		taken, err := b.leap(visits, track.ClampUint64(), num.One)
		if err != nil {
			return err
		}
		if taken.Is(1) {
			b.hits = b.hits.Add(hits)
			slots := b.walker.track
			b.walker.seekAfterHit(later, num.AddMod(b.walker.slot, visits.ModWord(slots), slots))
		}
	}
	return nil
}

// leap deals the next visits round so many classes of slots, and inflicts those
// losses as often as it can, up to most times, without anybody leaving.
func (b *gapBuffer) leap(visits num.Int, classes uint64, most num.Int) (times num.Int, err error) {
	if err := b.spend(leapCost(b.game)); err != nil {
		return times, err
	}
	if uint64(len(b.extra)) < classes {
		if err := b.work.Hold(8 * float64(classes-uint64(len(b.extra)))); err != nil {
			return times, err
		}
		b.extra = make([]int64, classes)
	}
	extra := b.extra[:classes]
	all, err := b.game.Pattern.From(b.Clock()).Spread(visits, b.walker.slot%classes, extra, b.work.Spend)
	if err != nil {
		return times, err
	}
	return b.takeWhileSafe(b.losses(all, extra), most)
}

// losses yields the cells of each class that is hit, with the lives that they lose.
func (b *gapBuffer) losses(all num.Int, extra []int64) iter.Seq2[span, num.Int] {
	classes, standing := uint64(len(extra)), b.walker.standing
	both := all.Add(all)
	return func(yield func(span, num.Int) bool) {
		report := func(s span, base num.Int, hits int64) bool {
			return (hits == 0 && base.Is(0)) || yield(s, base.Add(num.I(hits)))
		}
		if !b.walker.line {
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

func (b *gapBuffer) takeWhileSafe(losses iter.Seq2[span, num.Int], most num.Int) (num.Int, error) {
	perCell := cellCost(b.game)
	spend := func(s span, loss num.Int) error {
		return b.spend(spanCost(b.game, loss) + perCell*float64((s.end-s.first)/s.stride+1))
	}
	for s, loss := range losses {
		most = num.Min(most, b.least(s).Dec().Div(loss))
		if err := spend(s, loss); err != nil || most.Is(0) {
			return most, err
		}
	}
	for s, loss := range losses {
		b.take(s, loss.Mul(most))
		if err := spend(s, loss); err != nil {
			return most, err
		}
	}
	return most, nil
}
