package engine

import (
	"context"
	"errors"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/period"
)

// Period returns the least period of the survivor in the lives, and where it sets in.
func (g *Game) Period(ctx context.Context) (period.Period, error) {
	if given := g.Rule.Given & WaysOfGivingLives; given != 0 {
		return period.Period{}, fault.Invalid("%v cannot be given here: the period is that of all numbers of lives",
			given.Name())
	}
	if g.Bare.Counts != nil {
		return period.Period{}, fault.Invalid("a period in the lives needs a fixed pattern of skips and hits").
			Hint("openings, sieves, and counts that go backwards or change during play are for one life")
	}
	found, err := period.Find(g.Settings.NewWork(ctx), g.Bare, period.Survivor(g.N()))
	// The size that Refusal would promise is for a single game.
	if refusal, refused := errors.AsType[*solve.Refusal](err); refused {
		err = SuggestBudgets(g.beyondReach(refusal), g.Settings.Budget)
	}
	return found, err
}
