package solve

import (
	"errors"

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

// patience is the steps that a stream may take before its first answer.
const patience = 5e7

// headStart returns how many places to find singly before the cheapest method for
// a whole stream takes over, if that would be slow to start. Whoever wants only
// the first few then has them at once, and the others lose a quarter of its set-up.
func (w *Work) headStart(g Game, q Question) num.Int {
	if q.Count.Is(1) {
		return num.Zero
	}
	whole, _ := w.plans(g, q, nil)
	if len(whole) == 0 || whole[0].First+stepsPerByte*whole[0].Memory <= patience {
		return num.Zero
	}
	single, _ := w.plans(g, Question{From: q.From, Count: num.One}, nil)
	if len(single) == 0 || !w.sure(single[0].Cost) {
		return num.Zero
	}
	places := (whole[0].First + stepsPerByte*whole[0].Memory) / 4 / max(w.price(single[0]), 100)
	return num.Min(num.U(uint64(min(places, horizon))), q.Count.Dec())
}

func (w *Work) order(g Game, from, count num.Int, out Sink) error {
	// Counting what is sent lets a second method go on where the first gave up.
	var sent uint64
	tally := func(answers int) { sent += uint64(answers); w.delivered = max(w.delivered, sent) }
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
