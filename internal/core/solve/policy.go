package solve

import (
	"cmp"
	"math"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// This file is the whole policy for choosing a method and for giving up on one.
// A method only estimates its own cost and reports its own work.
//
//  1. The cheapest method that fits the budgets runs first. Under Explain, one that
//     merely plays the game out counts as dearer, since an argument is worth waiting for.
//  2. A method whose worst case fits the work budget is sure, and runs to its end.
//  3. Any other is on trial. All the trials of a question share a tenth of the
//     budget, so that a refusal stays quick.
//  4. A method on trial gives up once it has clearly overrun its estimate and used half of
//     the next method's. If the next is on trial too, half of the trials' steps are kept for it.
//  5. A method that gave up is tried again, priced at twice what it spent, while the trials
//     have that much left. One whose Shortfall is Final is not.
//  6. A method that is QuickOrHopeless gives up for good after a small part of the time
//     of a rival that is likely to finish.
//  7. If the best method for a stream is slow to start, the first places are found
//     one by one meanwhile.
//  8. A stream earns more steps with each answer. A caller that needs the whole order
//     before it can answer, as for cycles, earns none and has no head start.
//  9. Questions that run side by side take turns at needing much memory; see Gate.
//  10. A search begins no candidate after a trial's steps, and abandons one after twice as many.
//
// Each rule has a test that fails without it, here or in package engine.

const (
	// stepsPerByte prices fresh memory.
	stepsPerByte = 0.25
	// dispatchCost is the steps that choosing a method takes.
	dispatchCost = 2000

	// Under Explain, playing out counts as playoutSurcharge steps and playoutFactor times its own.
	playoutSurcharge, playoutFactor = 1e7, 10

	// trialShare is the part of the work budget that the trials share.
	trialShare = 0.1
	// overrun is how many times its estimate a method must take to have clearly overrun.
	overrun = 4
	// paceShare is the part of the work budget that a stream may take for each
	// further answer, on average.
	paceShare = 0.001
	// needMargin keeps the budget that a refusal names large enough after it is rounded to two digits.
	needMargin = 1.05

	// A QuickOrHopeless method has briefSteps, which nobody notices, and briefShare of its rival's time.
	briefSteps, briefShare = 1e7, 0.1

	// slowStart is the most steps before a stream's first answer that need no head start.
	slowStart = 5e7
	// headStartShare is the part of a slow start that may go to places found one by one.
	headStartShare = 0.25
	// leastPerPlace is the fewest steps that such a place is taken to cost.
	leastPerPlace = 100
)

// Covers reports whether a method with this cost is sure to finish within the budget.
func (b Budget) Covers(c Cost) bool { return c.Worst <= b.Work }

// TrialOver reports whether work of unknown length must stop, having spent so many steps.
func (b Budget) TrialOver(spent float64) bool { return spent > trialShare*b.Work }

// SearchOver reports whether a search may begin no more candidates, and tells Progress how near that is.
func (w *Work) SearchOver() bool {
	w.expected = max(w.expected, trialShare*w.Budget.Work)
	return w.Poll(0) == nil && w.done >= trialShare*w.Budget.Work
}

// CandidateOver reports whether a search must abandon the candidate that it has begun.
func (w *Work) CandidateOver() bool { return w.Budget.TrialOver(w.done / 2) }

// earnedShare returns the further part of the work budget that a stream earns with so many answers.
func (w *Work) earnedShare(answers float64) float64 {
	if w.wholeOrder {
		return 0
	}
	return paceShare * answers
}

func (w *Work) trialLeft() float64 { return trialShare*w.Budget.Work - w.trialSteps }

// plan is a method that applies to a question, with its estimate.
type plan struct {
	method *Method
	Cost
}

// startup returns the likely steps before the first answer.
func (p plan) startup() float64 { return p.First + stepsPerByte*p.Memory }

// price returns the number by which plans are compared (rule 1).
func (w *Work) price(p plan) float64 {
	steps := p.Total + stepsPerByte*p.Memory
	if w.Explain && p.method.PlaysOut {
		return playoutSurcharge + playoutFactor*steps
	}
	return steps
}

// plans lists those of the methods that may run, cheapest first, and what keeps the others out.
func (w *Work) plans(methods []Method, g Game, q Question, failed failures) (plans []plan, shortfalls []Shortfall) {
	_, answers := q.Reach(g)
	for i := range methods {
		m := &methods[i]
		cost, applies := m.Estimate(g, q)
		if !applies {
			continue
		}
		need := w.needFor(cost, q, answers)
		switch last, hasFailed := failed[m]; {
		case hasFailed && !last.Final && w.trialLeft() >= 2*last.spent: // rule 5
			cost.Total = max(cost.Total, 2*last.spent)
			plans = append(plans, plan{m, cost})
		case hasFailed:
			shortfalls = append(shortfalls, last.Shortfall)
		case need != (fault.Need{}):
			shortfalls = append(shortfalls, Shortfall{Method: m.Name, Need: need})
		default:
			plans = append(plans, plan{m, cost})
		}
	}
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(w.price(a), w.price(b)) })
	return plans, shortfalls
}

// needFor returns the budgets that a method needs before it may run, of those that are too small.
func (w *Work) needFor(c Cost, q Question, answers float64) (need fault.Need) {
	if w.held+c.Memory > w.Budget.Memory {
		need.Memory = needMargin * (w.held + c.Memory)
	}
	if !w.Budget.Covers(c) && c.First > w.trialLeft() { // too dear to promise, and too dear to try
		fairTrial := (w.trialSteps + 2*max(c.First, c.Total/answers)) / trialShare
		need.Work = needMargin * min(c.Worst, fairTrial)
	}
	if work := c.Total / (1 + w.earnedShare(answers)); !q.When && work > w.Budget.Work { // it would start, but crawl
		need.Work = max(need.Work, needMargin*work)
	}
	return need
}

// allowance is the steps that a method may take, and whether they are its last chance.
type allowance struct {
	steps float64
	final bool
}

// allowanceFor returns the allowance of the cheapest plan, given the others in order (rules 2, 3, 4 and 6).
func (w *Work) allowanceFor(p plan, rivals []plan) allowance {
	if w.Budget.Covers(p.Cost) {
		return allowance{steps: math.Inf(1)}
	}
	steps := w.trialLeft()
	if len(rivals) == 0 {
		return allowance{steps: steps}
	}
	if !w.Budget.Covers(rivals[0].Cost) {
		steps /= 2
	}
	steps = min(steps, max(overrun*p.Total, rivals[0].Total/2))

	likelyToFinish := func(rival plan) bool { return w.Budget.Covers(rival.Cost) || !w.Budget.TrialOver(rival.Total) }
	if i := slices.IndexFunc(rivals, likelyToFinish); i >= 0 && p.method.QuickOrHopeless {
		if brief := briefSteps + briefShare*rivals[i].Total; brief < steps {
			return allowance{steps: brief, final: true}
		}
	}
	return allowance{steps: steps}
}

// headStart returns how many places of a stream to find one by one (rule 7). Whoever
// wants only the first few then has them at once, and the others lose little.
func (w *Work) headStart(g Game, q Question) num.Int {
	if q.Count.Is(1) || w.wholeOrder {
		return num.Zero
	}
	stream, _ := w.plans(w.Methods, g, q, nil)
	if len(stream) == 0 || stream[0].startup() <= slowStart {
		return num.Zero
	}
	single, _ := w.plans(w.Methods, g, Question{From: q.From, Count: num.One}, nil)
	if len(single) == 0 || !w.Budget.Covers(single[0].Cost) {
		return num.Zero
	}
	places := headStartShare * stream[0].startup() / max(w.price(single[0]), leastPerPlace)
	return num.Min(num.U(uint64(min(places, horizon))), q.Count.Dec())
}
