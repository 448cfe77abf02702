package solve

import (
	"errors"
	"math"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Order sends count places of the order to out, from place from on.
func (w *Work) Order(g Game, from, count num.Int, out Sink) error {
	if head := w.headStart(g, Question{From: from, Count: count}); !head.Is(0) {
		if err := w.order(g, from, head, out); err != nil {
			return err
		}
		from, count = from.Add(head), count.Sub(head)
	}
	return w.order(g, from, count, out)
}

func (w *Work) order(g Game, from, count num.Int, out Sink) error {
	// Counting what is sent lets a second method go on where the first gave up.
	var sent uint64
	tally := func(answers int) {
		sent += uint64(answers)
		w.delivered = max(w.delivered, sent)
	}
	counted := Sink{
		One:   func(x num.Int) error { tally(1); return out.One(x) },
		Words: func(batch []uint64) error { tally(len(batch)); return out.Words(batch) },
	}
	q := Question{From: from, Count: count}
	return w.dispatch(g, &q, func(m *Method) error {
		err := m.Order(w, g, q.From, q.Count, counted)
		if err != nil {
			q = Question{From: from.Add(num.U(sent)), Count: count.Sub(num.U(sent))}
		}
		if _, gaveUp := errors.AsType[*Shortfall](err); gaveUp && q.Count.Is(0) {
			return nil
		}
		return err
	})
}

// UseWholeOrder calls run, which asks for an order and then works on all of it, at a
// cost of its own. The order gets what that cost leaves of the budgets.
func (w *Work) UseWholeOrder(name string, cost Cost, run func() error) error {
	w.wholeOrder = true
	if need := w.needFor(cost, Question{}, 1); need != (fault.Need{}) {
		return &Refusal{Shortfalls: []Shortfall{{Method: name, Need: need}}, budget: w.Budget}
	}
	w.Budget.Work -= cost.Worst
	w.Announce(name)
	err := w.attempt(plan{Cost: cost}, math.Inf(1), func(*Method) error { return run() })
	return withFurtherCost(err, cost)
}

// CheckWholeOrder refuses the order of g if it does not fit beside a further cost. Called
// before UseWholeOrder, it makes a refusal name the budgets that both need together.
func (w *Work) CheckWholeOrder(g Game, cost Cost) error {
	left := Work{Budget: Budget{max(w.Budget.Work-cost.Worst, 0), w.Budget.Memory}, held: cost.Memory, wholeOrder: true}
	if plans, shortfalls := left.plans(w.Methods, g, Question{From: num.One, Count: g.N}, nil); len(plans) == 0 {
		return withFurtherCost(&Refusal{Shortfalls: shortfalls, budget: w.Budget}, cost)
	}
	return nil
}

// withFurtherCost adds a cost to the work that a refusal asks for, and passes other errors on.
func withFurtherCost(err error, cost Cost) error {
	if refusal, refused := errors.AsType[*Refusal](err); refused {
		for i, s := range refusal.Shortfalls {
			if s.Need.Work > 0 {
				refusal.Shortfalls[i].Need.Work += needMargin * cost.Worst
			}
		}
	}
	return err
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
