package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

func (w *writer) laps(f fact.Fact) {
	switch f := f.(type) {
	case fact.Word:
		w.say("The lives round the circle form a repeating word, so each lap is played on one copy of it. Laps in which nobody leaves go in bulk.")
	case fact.Lap:
		if w.showsLap(f.Number) {
			w.say("  The lap from visit %v: %v stand, and of every %v, %v leave.", f.FirstVisit, f.Standing, f.Extent, f.Leaving)
		}
	case fact.LastLives:
		w.say("After %v laps with departures, %v soldiers are left with one life each.", f.Laps, f.Standing)
	case fact.Unrolled:
		w.say("The word has grown to %v soldiers, so the %v still standing are played out on a byte each, in %v more laps with departures.", f.Length, f.Standing, f.Laps)
	default:
		w.tame(f)
	}
}

// showsLap reports whether a lap is among the first few, and marks where they end.
func (w *writer) showsLap(number num.Int) bool {
	const shown = 6
	if number.Is(shown + 1) {
		w.say("  ... and so on.")
	}
	return number.Sat() <= shown
}
