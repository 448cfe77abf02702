// Package shortcut answers the questions that cost less than choosing a method would.
//
// The rule is one: if a shortcut can bound its work at a glance, and that bound
// is tiny, it answers, with no estimates, budget or context to look after. Any
// other question goes to the dispatcher.
//
// Every game here must be a pattern, with equal lives, on a circle.
package shortcut

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
)

// tiny is the most steps that a shortcut may take: about what a few rounds of
// estimates cost, and far too few for anyone to want to interrupt.
const tiny = 20_000

// never is the bound of a shortcut that does not apply.
const never = math.MaxUint64

// A Shortcut answers single questions about plain games, and allocates nothing
// while their numbers fit in words.
type Shortcut struct {
	// Name is shown to users by --verbose.
	Name  string
	steps func(g *solve.Game) uint64 // at most, for one question
	Who   func(g *solve.Game, place num.Int) num.Int
	Place func(g *solve.Game, x num.Int) num.Int
}

var all = []*Shortcut{&formulas, &trail, &reductions}

func cheap(steps uint64, budget solve.Budget) bool { return float64(steps) <= min(tiny, budget.Work) }

// For returns a shortcut for any one place or soldier of g, or nil, and the most steps that it takes.
func For(g *solve.Game, budget solve.Budget) (*Shortcut, uint64) {
	for _, s := range all {
		if steps := s.steps(g); cheap(steps, budget) {
			return s, steps
		}
	}
	return nil, 0
}

// OrderName is the name of the shortcut that Order takes.
const OrderName = "playing a small game out in a queue"

// Order appends the whole order of g to room, or returns nil if that is not cheap.
func Order(g *solve.Game, budget solve.Budget, room []uint64) []uint64 {
	if !cheap(queueSteps(g), budget) {
		return nil
	}
	return playQueue(g, room)
}

var formulas = Shortcut{
	Name: "the paper's closed forms for one life",
	steps: func(g *solve.Game) uint64 {
		if !g.Lives.Is(1) || !g.Pattern.Skips.Is(1) {
			return never
		}
		return 10 * uint64(max(g.N.Bits(), g.Pattern.Period.Bits())/64+1)
	},
	Who:   func(g *solve.Game, place num.Int) num.Int { return chainsaw.Who(nil, *g, place) },
	Place: func(g *solve.Game, x num.Int) num.Int { return chainsaw.Place(nil, *g, x) },
}
