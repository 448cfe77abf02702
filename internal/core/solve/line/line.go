// Package line solves games with one life on a line, of any size.
//
// A pass is described by three things: how many stand, where the pattern is, and
// whether the soldier at its near end is held, that is, was skipped by the last
// visit of the pass before and so is not visited again. Counting skips gives the
// next pass, and each soldier's new position from the other end.
//
// Following a soldier forwards needs nothing more. Following one back needs the
// passes in reverse, so they are computed twice: once to leave a mark every so
// often, and again from each mark. Memory is then near the root of their number.
//
// Where a step is longer than the line, leap.go takes many passes at once.
package line

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Method answers pass by pass.
var Method = solve.Method{Name: "counting passes", Cost: cost, Order: solve.PlaceByPlace(who), When: when}

var (
	// markEvery is the number of passes between marks.
	markEvery = 2048
	// wordLimit is the longest line that is handled in machine words.
	wordLimit uint64 = pattern.SmallLimit
)

func who(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
	l := newLine(w, g)
	w.Record(fact.Passes{})
	standing := g.N.Sub(place).Inc()
	finish := func(last pass) (num.Int, error) {
		if l.fitsWords(last) {
			return l.whoInWords(last, standing)
		}
		return l.leaver(last, standing), nil
	}
	x, err := retrace(w, l.first(), l.passCost, l.forwardUntil(standing), l.unwind, finish)
	w.Record(fact.CarriedBack{Position: x})
	return x, err
}

// retrace runs the passes forwards, asks finish for a position in the last of
// them, and carries it back to the first. Forward appends passes to a trail,
// until it is full or holds the last.
func retrace[Pass, Position any](
	w *solve.Work, first Pass, passCost float64,
	forward func(trail []Pass) (_ []Pass, done bool),
	unwind func(trail []Pass, x Position) Position,
	finish func(last Pass) (Position, error),
) (x Position, err error) {
	var marks, trail []Pass
	for next, done := first, false; !done; next = trail[len(trail)-1] {
		marks = append(marks, next)
		trail, done = forward(append(trail[:0], next))
		if err := w.Spend(passCost * float64(len(trail))); err != nil {
			return x, err
		}
	}
	x, err = finish(trail[len(trail)-1])
	if err != nil {
		return x, err
	}
	for i, mark := range slices.Backward(marks) {
		if i < len(marks)-1 {
			trail, _ = forward(append(trail[:0], mark))
		}
		x = unwind(trail, x)
		if err := w.Spend(followingFactor * passCost * float64(len(trail))); err != nil {
			return x, err
		}
	}
	return x, nil
}

func when(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
	l := newLine(w, g)
	w.Record(fact.Passes{})
	p := l.first()
	for {
		if l.fitsWords(p) {
			var err error
			p, x, err = l.followInWords(p, x)
			if err != nil {
				return solve.Exit{}, err
			}
		}
		if place, leaves := l.place(p, x); leaves {
			w.Record(fact.PassHit{Place: place, Standing: p.size, Position: x})
			return solve.Exit{Place: place, Clock: g.Pattern.Clock(place)}, nil
		}
		next := l.next(p)
		x = next.size.Dec().Sub(l.kept(p, x))
		p = next
		if err := w.Spend(followingFactor * l.passCost); err != nil {
			return solve.Exit{}, err
		}
	}
}
