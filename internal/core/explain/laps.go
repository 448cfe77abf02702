package explain

import "example.com/josephus/internal/core/fact"

// repeatingLives words the games in which the lives round the circle stay periodic.
func (w *writer) repeatingLives(r run) {
	switch f := r.first().(type) {
	case fact.Word:
		w.number()
		w.defineVisit()
		w.say("All start alike and the pattern repeats, so the lives repeat round the circle, in blocks. It is enough to play each lap on one block. Laps in which nobody leaves only lower the lives, and are passed over here. After each of the others, those who remain are numbered afresh from 0.")
	case fact.LastLives:
		w.say("After visit %v, everyone who stands is down to one life.", f.Visits)
	case fact.Unrolled:
		w.say("By now a block has grown to %v soldiers, so the game of the %v who stand is played out. That takes %v in which somebody leaves.", f.Length, f.Standing, counted(f.Laps, "more lap"))
	}
}

// blockLap begins a step with the lap that a move is made in, if its stage is one.
func (w *writer) blockLap(m fact.Move) (begun bool) {
	b, _ := m.Stage.(fact.Block)
	switch l := b.Lap.(type) {
	case fact.Lap:
		w.step("The lap from visit %v, which is visit %v of a round: %v stand", l.FirstVisit, l.Phase.Inc(), l.Standing)
		for i, lives := range l.Lives {
			if i == 0 {
				w.also(", and their lives repeat as")
			}
			w.also(" %v", lives)
		}
		if b.Extent.Eq(l.Standing) && b.Gaps != nil {
			w.also(". Out: numbers %v.", joined(b.Gaps))
		} else {
			w.also(". Out: %v in each block of %v, and %v in all.", b.Extent.Sub(b.Kept), b.Extent, m.Leavers)
		}
	case fact.TwosLap:
		w.step("Lap %v from there: %v stand, %v of them with two lives. It skips %v, from number %v on, and %v of those have two. So $%v + %v - %v = %v$ stay.",
			l.Number, l.Standing, l.Twos, l.Skips, l.FirstSkip, l.TwosSkipped, l.Skips, l.Twos, l.TwosSkipped, l.Staying)
	default:
		return false
	}
	return true
}
