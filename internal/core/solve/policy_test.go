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

// fakeWork returns work on these methods with a budget of a million steps, and fails the test if it takes more.
func fakeWork(t *testing.T, fakes ...fake) *Work {
	w := NewWork(t.Context(), Budget{Work: 1e6, Memory: 1000}, nil)
	for _, f := range fakes {
		w.Methods = append(w.Methods, f.method())
	}
	w.Log = func(string, *Shortfall) {
		if w.StepsDone() > 1e6 {
			t.Fatalf("%g steps were taken", w.StepsDone())
		}
	}
	return w
}

func refused(err error) bool {
	_, is := errors.AsType[*Refusal](err)
	return is
}

func TestATrialHasATenthOfTheBudget(t *testing.T) {
	for steps, wantRefusal := range map[float64]bool{0.99e5: false, 1.01e5: true} {
		_, err := fakeWork(t, fake{cost: hopeful(10), steps: steps}).Who(Game{}, num.One)
		if refused(err) != wantRefusal {
			t.Errorf("a trial of %g steps gives %v", steps, err)
		}
	}
}

func TestTrialsShareTheirTenth(t *testing.T) {
	hopeless := fake{cost: hopeful(3e4), steps: math.Inf(1)}
	for _, fakes := range [][]fake{{hopeless, hopeless}, {hopeless, hopeless, hopeless}} {
		w := fakeWork(t, fakes...)
		if _, err := w.Who(Game{}, num.One); !refused(err) || w.StepsDone() > 1.05e5 {
			t.Errorf("%d hopeless methods took %g steps (%v)", len(fakes), w.StepsDone(), err)
		}
	}
}

func TestOnlyAStreamEarnsSteps(t *testing.T) {
	const places = 10_000
	ignore := Each(func(num.Int) error { return nil })
	stream := func(w *Work) error { return w.Order(Game{}, num.One, num.U(places), ignore) }
	whole := func(w *Work) error { return w.UseWholeOrder("", Cost{}, func() error { return stream(w) }) }
	for name, c := range map[string]struct {
		perPlace    float64
		ask         func(*Work) error
		wantRefusal bool
	}{
		"a stream at a good pace": {900, stream, false},
		"a stream that crawls":    {1200, stream, true},
		"the whole order":         {900, whole, true},
	} {
		w := fakeWork(t, fake{cost: Known(0, c.perPlace, places, 0)})
		w.Log = nil // a stream may well outlast the budget
		if err := c.ask(w); refused(err) != c.wantRefusal {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestAStreamEarnsUnplannedSteps(t *testing.T) {
	for perPlace, wantRefusal := range map[float64]bool{900: false, 1200: true} {
		w := fakeWork(t, fake{cost: sure(1)})
		err := w.Order(Game{}, num.One, num.U(800), Each(func(num.Int) error { return w.SpendUnplanned(perPlace) }))
		if refused(err) != wantRefusal {
			t.Errorf("%g unplanned steps for each place give %v", perPlace, err)
		}
	}
}

func TestASearchEndsAfterATrial(t *testing.T) {
	for steps, want := range map[float64][2]bool{0.9e5: {false, false}, 1.9e5: {true, false}, 2.1e5: {true, true}} {
		w := fakeWork(t)
		if err := w.Poll(steps); err != nil || [2]bool{w.SearchOver(), w.CandidateOver()} != want {
			t.Errorf("after %g steps, want the search and its candidate over: %v (%v)", steps, want, err)
		}
	}
}
