package period

import (
	"errors"
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Method answers for unlimited lives where the order need not settle. If the answer
// asked for has period 1, it is that of a game with enough lives. Otherwise there is none.
var Method = solve.Method{
	Name: "finding lives from which the answer settles", Kinds: solve.Unsettled, SizeDependent: true,
	Cost: func(solve.Game, solve.Question) (solve.Cost, bool) { return solve.Cost{Worst: math.Inf(1)}, true },
	Order: func(w *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
		// One place is enough to show that a long order does not settle.
		if count.ClampUint64() > manyPlaces {
			if _, err := settle(w, g, Question{From: from.Add(count).Dec(), Count: num.One}); err != nil {
				return err
			}
		}
		settled, err := settle(w, g, Question{From: from, Count: count})
		if err != nil {
			return err
		}
		w.Record(fact.AnswerSettles{Lives: settled.Lives})
		return w.Order(settled, from, count, out)
	},
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
		settled, err := settle(w, g, Question{Soldier: &x})
		if err != nil {
			return solve.Exit{}, err
		}
		w.Record(fact.AnswerSettles{Lives: settled.Lives})
		return w.When(settled, x)
	},
}

// manyPlaces is the most that are compared without a look at the last of them first.
const manyPlaces = 10_000

// settle returns the game with a number of lives that gives the answer of all large ones.
func settle(w *solve.Work, g solve.Game, q Question) (settled solve.Game, err error) {
	var t tail
	err = run(w, g, q, func(s *search) (err error) {
		t, err = s.settledTail()
		return err
	})
	if err != nil {
		return settled, err
	}
	if t == nil {
		return settled, unsettled(w, g, q)
	}
	return solve.Game{N: g.N, Pattern: g.Pattern, Line: g.Line, Lives: t.sample()}, nil
}

// unsettled returns the refusal of an answer that is known not to settle, with its period if that is within reach.
func unsettled(w *solve.Work, g solve.Game, q Question) error {
	var length num.Int
	err := run(w, g, q, func(s *search) error {
		t, err := s.tail()
		if err == nil {
			length, err = s.leastPeriod(t)
		}
		return err
	})
	repeats := num.Sprintf("period %v", length)
	if _, refused := errors.AsType[*solve.Refusal](err); refused {
		repeats = "a period that is beyond reach"
	} else if err != nil {
		return err
	}
	return fault.Unsettled("%v has no answer for n = %v: as the lives grow, %s keeps changing, with %s",
		fault.InfiniteLives, g.N, q.describe(g.N), repeats).
		Hint("give a number in %v", fault.Option("lives"))
}

func (q Question) describe(n num.Int) string {
	switch {
	case q.Soldier != nil:
		return "that soldier's place"
	case q.From.Eq(n):
		return "the survivor"
	case q.Count.Is(1):
		return num.Sprintf("the soldier at place %v", q.From)
	case q.Count.Eq(n):
		return "the order"
	}
	return num.Sprintf("the order of places %v to %v", q.From, q.From.Add(q.Count).Dec())
}
