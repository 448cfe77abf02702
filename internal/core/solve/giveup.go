package solve

import "errors"

// GiveUp ends a method that has found that more work would not help it. It
// forfeits over a third of what is left for trials, so that it is not tried again.
func (w *Work) GiveUp() error {
	w.risked += 0.34*max(w.trialLeft(), 0) + 1
	return &Shortfall{}
}

// Briefly runs the work of a method on trial, which gives up after so many steps
// even if it is allowed more.
func (w *Work) Briefly(steps float64, run func() error) error {
	allowed := w.allowed
	if w.risked+steps >= allowed {
		return run()
	}
	w.allowed = w.risked + steps
	err := run()
	if short, is := errors.AsType[*Shortfall](err); is && !short.Memory {
		err = w.GiveUp()
	}
	w.allowed = allowed
	return err
}
