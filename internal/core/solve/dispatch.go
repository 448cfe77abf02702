package solve

import (
	"cmp"
	"slices"
)

// plan is a method that applies to a question, with its estimate.
type plan struct {
	method *Method
	Cost
}

// stepsPerByte prices fresh memory.
const stepsPerByte = 0.25

func (w *Work) price(p plan) float64 {
	steps := p.Total + stepsPerByte*p.Memory
	if w.Explain && p.method.PlaysOut {
		return 1e7 + 10*steps // an argument is worth waiting for
	}
	return steps
}

// dispatch runs the cheapest method that fits the budgets, and the next cheapest
// each time one gives up. When a method gives up is the matter of trials.go.
func (w *Work) dispatch(g Game, q *Question, run func(*Method) error) error {
	var failed setbacks
	for w.stopped == nil {
		plans, shortfalls := w.plans(g, *q, failed)
		if len(plans) == 0 {
			return &Refusal{shortfalls}
		}
		setback, err := w.attempt(plans[0], w.allowance(plans), run)
		if setback == nil {
			return err
		}
		failed = failed.with(*setback)
	}
	return w.stopped
}

// plans lists the methods that fit the budgets, cheapest first, and what keeps
// the others out.
func (w *Work) plans(g Game, q Question, failed setbacks) (plans []plan, shortfalls []Shortfall) {
	_, answers := q.Reach(g)
	for i := range w.Methods {
		m := &w.Methods[i]
		cost, applies := m.Estimate(g, q)
		switch last := failed.of(m); {
		case !applies:
		case last != nil && w.deservesRetry(last):
			plans = append(plans, plan{m, last.reprice(cost)})
		case last != nil: // it has had its chance
			shortfalls = append(shortfalls, last.Shortfall)
		case w.held+cost.Memory > w.Budget.Memory:
			shortfalls = append(shortfalls, Shortfall{m.Name, true, w.held + cost.Memory})
		case !w.sure(cost) && cost.First > w.trialLeft(): // too dear to promise, and too dear to try
			shortfalls = append(shortfalls, Shortfall{m.Name, false, w.budgetToTry(cost, answers)})
		case !q.When && cost.Total > w.Budget.Work+w.Budget.pace(answers): // it would start, but crawl
			shortfalls = append(shortfalls, Shortfall{m.Name, false, cost.Total})
		default:
			plans = append(plans, plan{m, cost})
		}
	}
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(w.price(a), w.price(b)) })
	return plans, shortfalls
}
