package solve

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"example.com/josephus/internal/core/num"
)

const (
	// trialShare is the part of the work budget that goes to methods which may
	// not finish, so that their failure is known soon.
	trialShare = 0.1
	// paceShare is the part of the work budget that a stream may take for each
	// further answer, on average.
	paceShare = 0.001
	// overrun is how many times its estimate a method on trial may take before
	// another has a turn.
	overrun = 4
	// stepsPerByte prices fresh memory.
	stepsPerByte = 0.25
	// dispatchCost is the steps that choosing a method takes.
	dispatchCost = 1000
)

type plan struct {
	method *Method
	Cost
}

func (p plan) price() float64 { return p.Total + stepsPerByte*p.Memory }

// Order sends count places of the order to out, from place from on.
func (w *Work) Order(g Game, from, count num.Int, out Sink) error {
	// Counting what is sent lets a second method go on where the first gave up.
	var sent uint64
	counted := Sink{
		One:   func(x num.Int) error { sent++; return out.One(x) },
		Words: func(batch []uint64) error { sent += uint64(len(batch)); return out.Words(batch) },
	}
	q := Question{From: from, Count: count}
	return w.dispatch(g, &q, func(m *Method) error {
		err := m.Order(w, g, q.From, q.Count, counted)
		if err != nil {
			q = Question{From: from.Add(num.U(sent)), Count: count.Sub(num.U(sent))}
		}
		if _, short := errors.AsType[*Shortfall](err); short && q.Count.Is(0) {
			return nil
		}
		return err
	})
}

// Who returns the soldier who leaves at a place.
func (w *Work) Who(g Game, place num.Int) (x num.Int, err error) {
	err = w.Order(g, place, num.One, Each(func(found num.Int) error { x = found; return nil }))
	return x, err
}

// When tells when soldier x leaves.
func (w *Work) When(g Game, x num.Int) (exit Exit, err error) {
	err = w.dispatch(g, &Question{When: true}, func(m *Method) (err error) {
		exit, err = m.When(w, g, x)
		return err
	})
	return exit, err
}

// dispatch runs the cheapest method within the budget, and the next cheapest
// each time one gives up.
func (w *Work) dispatch(g Game, q *Question, run func(*Method) error) error {
	var setbacks []setback
	for w.stopped == nil {
		plans, shortfalls := w.plans(g, *q, setbacks)
		if len(plans) == 0 {
			return &Refusal{shortfalls}
		}
		best, notes, risked := plans[0], len(w.Notes), w.risked
		err := w.attempt(best, w.allowance(plans), run)
		shortfall, short := errors.AsType[*Shortfall](err)
		if !short {
			return err
		}
		shortfall.Method, w.Notes = best.method.Name, w.Notes[:notes]
		setbacks = slices.DeleteFunc(setbacks, func(s setback) bool { return s.method == best.method })
		setbacks = append(setbacks, setback{best.method, *shortfall, w.risked - risked})
	}
	return w.stopped
}

// setback is a method's latest failed attempt.
type setback struct {
	method *Method
	Shortfall
	spent float64
}

// plans lists the methods within the budget, cheapest first, and what keeps the
// others out. A method that ran out of time comes back dearer, while there is
// more time to give it.
func (w *Work) plans(g Game, q Question, setbacks []setback) (plans []plan, shortfalls []Shortfall) {
	_, answers := q.Reach(g)
	for i := range w.Methods {
		m := &w.Methods[i]
		cost, applies := m.Cost(g, q)
		failed := slices.IndexFunc(setbacks, func(s setback) bool { return s.method == m })
		switch {
		case !applies:
		case failed >= 0 && (setbacks[failed].Memory || w.trialLeft() < 2*setbacks[failed].spent):
			shortfalls = append(shortfalls, setbacks[failed].Shortfall)
		case failed >= 0:
			cost.Total = max(cost.Total, 2*setbacks[failed].spent)
			plans = append(plans, plan{m, cost})
		case w.held+cost.Memory > w.Budget.Memory:
			shortfalls = append(shortfalls, Shortfall{m.Name, true, w.held + cost.Memory})
		case cost.Worst > w.Budget.Work && cost.First > w.trialLeft():
			shortfalls = append(shortfalls, Shortfall{m.Name, false, min(cost.Worst, (w.risked+2*max(cost.First, cost.Total/answers))/trialShare)})
		case !q.When && cost.Total > w.Budget.Work*(1+paceShare*answers):
			shortfalls = append(shortfalls, Shortfall{m.Name, false, cost.Total})
		default:
			plans = append(plans, plan{m, cost})
		}
	}
	slices.SortStableFunc(plans, func(a, b plan) int { return cmp.Compare(a.price(), b.price()) })
	return plans, shortfalls
}

// Trial returns the steps that may go to work whose length is not known in advance.
func (b Budget) Trial() float64 { return trialShare * b.Work }

func (w *Work) trialLeft() float64 { return w.Budget.Trial() - w.risked }

// allowance returns the steps that the first plan may take. One that might not
// finish is on trial, and yields to its rival once it has clearly overrun.
func (w *Work) allowance(plans []plan) float64 {
	switch {
	case plans[0].Worst <= w.Budget.Work:
		return math.Inf(1)
	case len(plans) == 1:
		return w.trialLeft()
	}
	most := w.trialLeft()
	if plans[1].Worst > w.Budget.Work {
		most /= 2 // the rival needs a trial too
	}
	return min(most, max(overrun*plans[0].Total, plans[1].Total/2))
}

func (w *Work) attempt(p plan, allowance float64, run func(*Method) error) error {
	held, allowed, before := w.held, w.allowed, w.done
	defer func() { w.held, w.allowed = held, allowed }()
	w.held, w.allowed, w.expected = held+p.Memory, w.risked+allowance, max(w.expected, before+p.Total)
	if !math.IsInf(allowance, 1) {
		w.expected = max(w.expected, before+w.trialLeft())
	}
	err := run(p.method)
	// Setting up, and short runs, go unreported by the methods themselves.
	w.done = max(w.done, before+dispatchCost+p.First+stepsPerByte*p.Memory)
	return err
}

// Reach returns the largest e for which the survivor of about 2^e soldiers is
// within the budget under the rule of g, looking below g.N only. It returns 0
// if there is none.
func (w *Work) Reach(g Game) int {
	fresh := Work{Methods: slices.DeleteFunc(slices.Clone(w.Methods), func(m Method) bool { return m.Lucky }), Budget: w.Budget}
	low, high := 0, g.N.Bits()-2
	for low < high {
		middle := (low + high + 1) / 2
		g.N = num.One.Lsh(uint(middle))
		plans, _ := fresh.plans(g, Question{From: g.N, Count: num.One}, nil)
		if slices.ContainsFunc(plans, func(p plan) bool { return p.Worst <= w.Budget.Work || 2*p.Total <= w.Budget.Trial() }) {
			low = middle
		} else {
			high = middle - 1
		}
	}
	return low
}
