package explain

// hullWalk tells how the middle of a trail was found without going through it.
func (w *writer) hullWalk() {
	w.say("The program did not take all these steps one by one. " +
		"Where the laps and the rounds alternate in long regular stretches, one sum covers each stretch. " +
		"This is the hull method, and it gives the same visits exactly. " +
		"It is stated and proved in docs/long-steps.md, which comes with this program.")
}
