package solve

import (
	"errors"
	"math"
)

// failure is an attempt that gave up, and the steps that it spent on trial.
type failure struct {
	Shortfall
	spent float64
}

// failures holds each method's latest failure.
type failures map[*Method]failure

// dispatch runs one method after another, as policy.go decides, until one does not
// give up. The run callback may advance *q past the places that it has sent.
func (w *Work) dispatch(g Game, q *Question, run func(*Method) error) error {
	var failed failures
	for w.stopped == nil {
		plans, shortfalls := w.plans(w.Methods, g, *q, failed)
		if len(plans) == 0 {
			return &Refusal{Shortfalls: shortfalls, budget: w.Budget}
		}
		chosen := plans[0]
		allowed := w.allowanceFor(chosen, plans[1:])
		spentBefore := w.trialSteps
		factsBefore := len(w.Facts)

		w.Announce(chosen.method.Name)
		err := w.attempt(chosen, allowed.steps, run)
		shortfall, gaveUp := errors.AsType[*Shortfall](err)
		if !gaveUp {
			return err
		}
		shortfall.Method = chosen.method.Name
		shortfall.Final = shortfall.Final || allowed.final
		w.log(chosen.method.Name, shortfall)
		w.Facts = w.Facts[:factsBefore] // they explain no answer
		if failed == nil {
			failed = failures{}
		}
		failed[chosen.method] = failure{*shortfall, w.trialSteps - spentBefore}
	}
	return w.stopped
}

// attempt runs a plan, which may spend so many steps. A method may ask about a
// smaller game meanwhile, so attempts nest, and each restores held and trialLimit on return.
func (w *Work) attempt(p plan, steps float64, run func(*Method) error) error {
	outerHeld, outerLimit := w.held, w.trialLimit
	w.depth++
	defer func() {
		w.held, w.trialLimit = outerHeld, outerLimit
		w.depth--
		if w.depth == 0 {
			w.leaveGate()
		}
	}()
	if err := w.Hold(p.Memory); err != nil {
		return err
	}
	w.trialLimit = w.trialSteps + steps

	doneBefore := w.done
	w.expected = max(w.expected, doneBefore+p.Total)
	if !math.IsInf(steps, 1) {
		w.expected = max(w.expected, doneBefore+w.trialLeft())
	}
	err := run(p.method)
	// Setting up, and short runs, go unreported by the methods themselves.
	w.done = max(w.done, doneBefore+dispatchCost+p.startup())
	return err
}

// Choose is for a method that has learnt, by work of its own, which others apply.
// It returns the cheapest of them that is sure, with its memory held, or gives up if none is.
func (w *Work) Choose(methods []Method, g Game, q Question) (*Method, error) {
	plans, _ := w.plans(methods, g, q, nil)
	for _, p := range plans {
		if w.Budget.Covers(p.Cost) {
			w.Announce(p.method.Name)
			return p.method, w.Hold(p.Memory)
		}
	}
	return nil, GiveUp()
}

// Announce tells Log that a method begins, or a part of one that has a name of its own.
func (w *Work) Announce(method string) { w.log(method, nil) }

func (w *Work) log(method string, gaveUp *Shortfall) {
	if w.Log != nil {
		w.Log(method, gaveUp)
	}
}
