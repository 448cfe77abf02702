package solve

// GiveUp ends a method that has found that more work would not help it. It
// forfeits half of what is left for trials, so that it is not tried again.
func (w *Work) GiveUp() error {
	w.risked += max(w.trialLeft(), 0)/2 + 1
	return &Shortfall{}
}
