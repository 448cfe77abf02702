package explain

import "example.com/josephus/internal/core/fact"

// repeatingLives opens a game in which the lives round the circle stay periodic.
func (w *writer) repeatingLives() {
	if w.stillIn == nil {
		w.number()
	}
	w.say("All start alike and the pattern repeats, so the lives repeat round the circle, in blocks. " +
		"It is enough to play each lap on one block. " +
		"Laps in which no soldier leaves only lower the lives, and are passed over here.")
	if w.stillIn == nil {
		w.also(" After each of the others, the rest are numbered afresh from 0.")
	}
}

// repeatingLap introduces one lap of such a game.
func (w *writer) repeatingLap(m fact.Move) {
	b := m.Stage.(fact.Block)
	lap := b.Lap.(fact.Lap)
	w.step("The lap from visit %v, which is visit %v of a round: ", lap.FirstVisit, lap.Phase.Inc())
	w.also("%v standing", lap.Standing)
	if lap.Standing.Is(uint64(len(lap.Lives))) {
		w.also(", with the lives %v", joined(lap.Lives))
	} else if lap.Lives != nil {
		w.also(", with lives that repeat as %v", joined(lap.Lives))
	}
	switch {
	case w.stillIn != nil: // the list shows who is out
		w.also(".")
	case b.Extent.Eq(lap.Standing) && b.Gaps != nil:
		w.also(". Out: numbers %v.", joined(b.Gaps))
	default:
		w.also(". Out: %v in each block of %v, and %v in all.", b.Extent.Sub(b.Kept), b.Extent, m.Leavers)
	}
}

func (w *writer) lastLives(f fact.LastLives) {
	if !w.game.N.Is(1) {
		w.say("After visit %v, each soldier still in is down to one life.", f.Visits)
	}
}

func (w *writer) unrolled(f fact.Unrolled) {
	w.say("By now a block has grown to %v soldiers, so the game of the last %v is played out. ", f.Length, f.Standing)
	w.also("That takes %v in which some soldier leaves.", counted(f.Laps, "more lap"))
}
