// Package explain is the one place where the facts that solvers record are put
// into words, and the only one of them that knows the user's labels.
package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// Setting is what the facts do not say about the game.
type Setting struct {
	// Label gives the label at a position; it is nil if they are the same.
	Label   func(position num.Int) num.Int
	Endless bool
}

// mostLines bounds the working, apart from its conclusion.
const mostLines = 60

type writer struct {
	Setting
	lines []string
}

// Derive returns the derivation, a sentence or two a line.
func Derive(s Setting, facts []fact.Fact) []string {
	w := &writer{Setting: s}
	if s.Label != nil {
		w.say("Below, soldiers are positions, counted from 0 in visiting order; position 0 has the label %v.", s.Label(num.Zero))
	}
	for _, f := range facts {
		w.frame(f)
		w.paper(f)
		w.oneLife(f)
		w.laps(f)
	}
	return w.lines
}

func (w *writer) say(format string, args ...any) {
	switch {
	case len(w.lines) < mostLines:
		w.conclude(format, args...)
	case len(w.lines) == mostLines:
		w.conclude("(Further steps are of the same kinds.)")
	}
}

func (w *writer) conclude(format string, args ...any) {
	w.lines = append(w.lines, num.Sprintf(format, args...))
}

func (w *writer) frame(f fact.Fact) {
	switch f := f.(type) {
	case fact.Answer:
		if w.Label != nil {
			w.conclude("Position %v has the label %v.", f.Position, w.Label(f.Position))
		}
	case fact.Exit:
		if !w.Endless {
			w.conclude("In the whole game he has place %v, and leaves on visit %v, counted from 1.", f.Place, f.Clock)
		}
	case fact.PlayedOut:
		w.playedOut(f)
	case fact.Departure:
		w.say("The place asked for is number %v of the %v departures at this point: position %v.", f.Rank, f.Leavers, f.Position)
	case fact.Renumbered:
		w.say("Undoing the renumbering, position %v there is position %v in the larger circle.", f.Inner, f.Outer)
	case fact.Outlasted:
		w.say("Our soldier has outlasted %v others and now stands at position %v.", f.Gone, f.Position)
	case fact.Left:
		w.say("Our soldier is number %v to leave at this point, after %v earlier ones: place %v.", f.Rank, f.Gone, f.Place)
	}
}

func (w *writer) playedOut(f fact.PlayedOut) {
	switch f.Store {
	case fact.Bits:
		w.say("The game is played out on an explicit row of %v bits, one for each soldier.", f.N)
	case fact.Sparse:
		w.say("The game is played out with a sorted list of those who have left, which turns each rank among the rest into a position.")
	case fact.Tally:
		w.say("The game is played out hit by hit on an explicit row of %v soldiers; a tree of counts leaps over the skips.", f.N)
	case fact.Roster:
		w.say("The game is played out on an explicit row of %v soldiers. Laps in which nobody leaves are subtracted in bulk.", f.N)
	case fact.Simulator:
		w.say("Simulation: the game is played one visit at a time.")
	}
}
