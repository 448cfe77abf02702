package engine

import (
	"context"
	"errors"
	"slices"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/period"
)

// CheckLivesAreOpen refuses options that give lives, where a period in the lives is sought.
func CheckLivesAreOpen(given Options) error {
	if given &= WaysOfGivingLives; given != 0 {
		return fault.Invalid("%v cannot be given here: the period is that of all numbers of lives", given.Name())
	}
	return nil
}

// Period returns the least period of the survivor in the lives, and where it sets in.
func (g *Game) Period(ctx context.Context) (period.Period, error) {
	if err := CheckLivesAreOpen(g.Rule.Given); err != nil {
		return period.Period{}, err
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

// ExplainPeriod says what a period of this game means, and shows it on the survivors, if those are within reach.
func (g *Game) ExplainPeriod(
	ctx context.Context, found period.Period, wording explain.Wording,
) (prose.Document, error) {
	w := g.Settings.NewWork(ctx)
	survivors := func(lives ...num.Int) (positions []num.Int) {
		bare := g.Bare
		for _, bare.Lives = range lives {
			x, err := w.Who(bare, bare.N)
			if err != nil || w.SearchOver() {
				return nil
			}
			positions = append(positions, x)
		}
		return positions
	}
	q := explain.Question{Wording: wording, N: g.N(), FirstLabel: g.Rule.FirstLabel(), Label: g.Label}
	p := explain.Period{Rule: g.Rule.Title(wording.NameOf), Length: found.Length, From: found.From}
	if before := found.From.Dec(); !before.Is(0) {
		p.Exception = survivors(before, before.Add(found.Length))
	}
	if found.Length.ClampUint64() <= explain.MaxListedPeriod {
		onePeriod := num.List{{From: found.From, To: found.From.Add(found.Length).Dec()}}
		p.Survivors = survivors(slices.Collect(onePeriod.All())...)
	}
	return p.Explain(q), ctx.Err()
}
