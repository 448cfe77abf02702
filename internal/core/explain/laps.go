package explain

import "example.com/josephus/internal/core/fact"

func (w *writer) laps(f fact.Fact) {
	const shown = 6
	switch f := f.(type) {
	case fact.Word:
		w.say("The lives round the circle form a repeating word, so each lap is played on one copy of it. Laps in which nobody leaves go in bulk.")
	case fact.Lap:
		if f.Number.Sat() <= shown {
			w.say("  The lap from visit %v: %v stand, and of every %v, %v leave.", f.FirstVisit, f.Standing, f.Extent, f.Leaving)
		} else if f.Number.Is(shown + 1) {
			w.say("  ... and so on.")
		}
	case fact.LastLives:
		w.say("After %v laps with departures, %v soldiers are left with one life each.", f.Laps, f.Standing)
	}
}
