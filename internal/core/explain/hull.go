package explain

import "example.com/josephus/internal/core/fact"

// hullWalk tells how the middle of a trail was found without going through it.
func (w *writer) hullWalk(f fact.HullWalk) {
	w.say("Between %v and %v standing, the steps were not taken one by one. ", f.From, f.To)
	w.also("There the laps and the rounds alternate in long regular stretches, and one sum covers each stretch. ")
	w.also("This is the hull method, and it gives the same visits exactly.")
}
