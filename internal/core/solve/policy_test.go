package solve

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"example.com/josephus/internal/core/num"
)

// fake is a method that answers place p with soldier p.
type fake struct {
	name      string
	cost      Cost
	steps     float64 // spent before the first answer
	then      error   // returned after those steps, in place of any answer
	outgrowAt uint64  // the place at which it runs out of memory
}

func (f fake) method() Method {
	who := func(w *Work, _ Game, place num.Int) (num.Int, error) {
		if place.Is(f.outgrowAt) {
			return num.Zero, w.Hold(math.Inf(1))
		}
		return place, nil
	}
	return Method{
		Name: f.name,
		Cost: func(Game, Question) (Cost, bool) { return f.cost, true },
		Order: func(w *Work, g Game, from, count num.Int, out Sink) error {
			for spent := 0.0; spent < f.steps; spent += 10 {
				if err := w.Spend(10); err != nil {
					return err
				}
			}
			if f.then != nil {
				return f.then
			}
			return PlaceByPlace(who)(w, g, from, count, out)
		},
	}
}

func sure(steps float64) Cost { return Known(steps, 0, 1, 0) }

func hopeful(steps float64) Cost { return Cost{Total: steps, Worst: math.Inf(1)} }

// dispatched asks for four places, and returns the methods that ran, the answers, and any refusal.
func dispatched(t *testing.T, fakes ...fake) string {
	var methods []Method
	for _, f := range fakes {
		methods = append(methods, f.method())
	}
	var ran []string
	var order []num.Int
	w := NewWork(t.Context(), Budget{Work: 1e6, Memory: 1000}, methods)
	w.Log = func(method string, gaveUp *Shortfall) {
		if gaveUp == nil {
			ran = append(ran, method)
		}
	}
	err := w.Order(Game{}, num.One, num.U(4), Each(func(x num.Int) error {
		order = append(order, x)
		return nil
	}))
	if refusal, refused := errors.AsType[*Refusal](err); refused {
		return fmt.Sprint(ran, order, refusal)
	} else if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(ran, order)
}

func TestDispatch(t *testing.T) {
	forever := math.Inf(1)
	for name, c := range map[string]struct {
		fakes []fake
		want  string
	}{
		"the cheapest within the budgets runs": {
			[]fake{
				{name: "dear", cost: sure(900)},
				{name: "large", cost: Known(1, 0, 1, 2000)},
				{name: "cheap", cost: sure(800)},
			},
			"[cheap] [1 2 3 4]",
		},
		"a sure method outlasts the share of the trials": {
			[]fake{{name: "sure", cost: sure(9e5), steps: 9e5}},
			"[sure] [1 2 3 4]",
		},
		"the second goes on where the first stopped": {
			[]fake{{name: "first", cost: hopeful(1), outgrowAt: 3}, {name: "second", cost: sure(900)}},
			"[first second] [1 2 3 4]",
		},
		"an overrun yields to a sure rival": {
			[]fake{{name: "hope", cost: hopeful(1), steps: 5000}, {name: "sure", cost: sure(900)}},
			"[hope sure] [1 2 3 4]",
		},
		"half the share is kept for a rival on trial": {
			[]fake{{name: "hope", cost: hopeful(3e4), steps: forever}, {name: "rival", cost: hopeful(4e4), steps: 4e4}},
			"[hope rival] [1 2 3 4]",
		},
		"a method that was cut short is tried again": {
			[]fake{{name: "slow", cost: hopeful(10), steps: 5000}, {name: "hopeless", cost: hopeful(20), outgrowAt: 1}},
			"[slow hopeless slow] [1 2 3 4]",
		},
		"a method that gave up is not tried again": {
			[]fake{{name: "quitter", cost: hopeful(10), steps: 20, then: GiveUp()}, {name: "sure", cost: sure(900)}},
			"[quitter sure] [1 2 3 4]",
		},
		"a refusal that asks for memory also tells the way without": {
			[]fake{
				{name: "dear", cost: sure(4e9)},
				{name: "larger", cost: Known(1, 0, 1, 8000)},
				{name: "large", cost: Known(2e6, 0, 1, 2000)},
			},
			"[] [] one way to solve it would need a work budget of about 4.2e9; " +
				"another would need a work budget of about 2.1e6 and about 2.1KiB of memory",
		},
		"a refusal tells what ran and what came closest": {
			[]fake{
				{name: "hope", cost: hopeful(1), steps: forever},
				{name: "dear", cost: sure(4e9)},
				{name: "dearer", cost: sure(6e9)},
			},
			"[hope] [] one way to solve it had not finished when its share of the work budget ran out; " +
				"another would need a work budget of about 4.2e9",
		},
	} {
		if got := dispatched(t, c.fakes...); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
