package solve

import (
	"errors"
	"math"
	"slices"
)

// Some methods cannot tell in advance how long they will take. These rules let
// them try without making a refusal slow:
//
//  1. A method whose worst case fits the work budget is sure, and runs to its end.
//  2. Any other is on trial. All the trials of a question share a tenth of the budget.
//  3. A method on trial yields once it has clearly overrun its estimate and used
//     half of its rival's. If the rival needs a trial too, half the share is kept for it.
//  4. That is a setback. The method comes back at twice what it spent, for as
//     long as it could be given that much. One that ran out of memory does not.

const (
	trialShare = 0.1
	// overrun is how many times its estimate a method must take to have clearly overrun.
	overrun = 4
	// paceShare is the part of the work budget that a stream may take for each
	// further answer, on average.
	paceShare = 0.001
	// dispatchCost is the steps that choosing a method takes.
	dispatchCost = 2000
)

// Trial returns the steps that may go to work whose length is not known in advance.
func (b Budget) Trial() float64 { return trialShare * b.Work }

// pace returns the further steps that a stream earns with so many answers.
func (b Budget) pace(answers float64) float64 { return paceShare * b.Work * answers }

func (w *Work) sure(c Cost) bool { return c.Worst <= w.Budget.Work }

func (w *Work) trialLeft() float64 { return w.Budget.Trial() - w.risked }

// budgetToTry returns the work budget that would make a method sure, or else
// give it a fair trial.
func (w *Work) budgetToTry(c Cost, answers float64) float64 {
	return min(c.Worst, (w.risked+2*max(c.First, c.Total/answers))/trialShare)
}

// allowance returns the steps that the first plan may take.
func (w *Work) allowance(plans []plan) float64 {
	switch {
	case w.sure(plans[0].Cost):
		return math.Inf(1)
	case len(plans) == 1:
		return w.trialLeft()
	}
	most := w.trialLeft()
	if !w.sure(plans[1].Cost) {
		most /= 2
	}
	return min(most, max(overrun*plans[0].Total, plans[1].Total/2))
}

// attempt runs a plan within an allowance. If the method gives up, what it
// recorded is withdrawn.
func (w *Work) attempt(p plan, allowance float64, run func(*Method) error) (*setback, error) {
	held, allowed, risked, before, facts := w.held, w.allowed, w.risked, w.done, len(w.Facts)
	w.depth++
	defer func() {
		if w.held, w.allowed, w.depth = held, allowed, w.depth-1; w.depth == 0 {
			w.leave()
		}
	}()
	if err := w.admit(held + p.Memory); err != nil {
		return nil, err
	}
	w.held, w.allowed, w.expected = held+p.Memory, w.risked+allowance, max(w.expected, before+p.Total)
	if !math.IsInf(allowance, 1) {
		w.expected = max(w.expected, before+w.trialLeft())
	}
	err := run(p.method)
	// Setting up, and short runs, go unreported by the methods themselves.
	w.done = max(w.done, before+dispatchCost+p.First+stepsPerByte*p.Memory)
	shortfall, short := errors.AsType[*Shortfall](err)
	if !short {
		return nil, err
	}
	shortfall.Method, w.Facts = p.method.Name, w.Facts[:facts]
	return &setback{p.method, *shortfall, w.risked - risked}, nil
}

// setback is a failed attempt.
type setback struct {
	method *Method
	Shortfall
	spent float64
}

func (w *Work) deservesRetry(s *setback) bool { return !s.Memory && w.trialLeft() >= 2*s.spent }

func (s *setback) reprice(c Cost) Cost {
	c.Total = max(c.Total, 2*s.spent)
	return c
}

// setbacks holds the latest of each method.
type setbacks []setback

func (all setbacks) of(m *Method) *setback {
	for i := range all {
		if all[i].method == m {
			return &all[i]
		}
	}
	return nil
}

func (all setbacks) with(latest setback) setbacks {
	return append(slices.DeleteFunc(all, func(s setback) bool { return s.method == latest.method }), latest)
}
