package solve

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"example.com/josephus/internal/core/num"
)

// fake answers place p with soldier p. It first spends so many steps, and gives
// up for want of memory at place failAt.
func fake(name string, cost Cost, steps float64, failAt uint64, log *[]string) Method {
	return Method{
		Name: name,
		Cost: func(Game, Question) (Cost, bool) { return cost, true },
		Order: func(w *Work, g Game, from, count num.Int, out Sink) error {
			*log = append(*log, name)
			for spent := 0.0; spent < steps; spent += 10 {
				if err := w.Spend(10); err != nil {
					return err
				}
			}
			return PlaceByPlace(func(w *Work, _ Game, place num.Int) (num.Int, error) {
				if place.Is(failAt) {
					return num.Zero, w.Hold(math.Inf(1))
				}
				return place, nil
			})(w, g, from, count, out)
		},
	}
}

func TestDispatch(t *testing.T) {
	var log []string
	hopeful := func(total float64) Cost { return Cost{Total: total, Worst: math.Inf(1)} }
	for name, c := range map[string]struct {
		methods []Method
		want    string
	}{
		"cheapest within the budget": {
			[]Method{fake("dear", Known(900, 0, 1, 0), 0, 0, &log), fake("large", Known(1, 0, 1, 2000), 0, 0, &log), fake("cheap", Known(800, 0, 1, 0), 0, 0, &log)},
			"[cheap] [1 2 3 4]",
		},
		"second goes on where the first stopped": {
			[]Method{fake("first", hopeful(1), 0, 3, &log), fake("second", Known(900, 0, 1, 0), 0, 0, &log)},
			"[first second] [1 2 3 4]",
		},
		"overrun yields to a sure rival": {
			[]Method{fake("hope", hopeful(1), math.Inf(1), 0, &log), fake("sure", Known(900, 0, 1, 0), 0, 0, &log)},
			"[hope sure] [1 2 3 4]",
		},
		"cut short, but tried again": {
			[]Method{fake("slow", hopeful(10), 5000, 0, &log), fake("hopeless", hopeful(20), 0, 1, &log)},
			"[slow hopeless slow] [1 2 3 4]",
		},
		"refusal": {
			[]Method{fake("hope", hopeful(1), math.Inf(1), 0, &log), fake("dear", Known(5e9, 0, 1, 0), 0, 0, &log), fake("dearer", Known(6e9, 0, 1, 0), 0, 0, &log)},
			"[hope] [] hope had not finished when its share of the work budget ran out; dear would need a work budget of about 5e9",
		},
	} {
		log = nil
		var order []num.Int
		err := NewWork(t.Context(), Budget{Work: 1e6, Memory: 1000}, c.methods).Order(Game{}, num.One, num.U(4), Each(func(x num.Int) error {
			order = append(order, x)
			return nil
		}))
		got := fmt.Sprint(log, order)
		if refusal, refused := errors.AsType[*Refusal](err); refused {
			got += " " + refusal.Error()
		}
		if got != c.want {
			t.Errorf("%s: got %s (%v), want %s", name, got, err, c.want)
		}
	}
}

func TestStandInIsGuarded(t *testing.T) {
	g := Game{Lives: StandIn(num.U(1e6)), Endless: true}
	for bits, fine := range map[uint]bool{100: true, 200: false, 255: true} {
		if err := g.CheckJump(num.One.Lsh(bits)); (err == nil) != fine {
			t.Errorf("a jump of 2^%d cycles: %v", bits, err)
		}
	}
}
