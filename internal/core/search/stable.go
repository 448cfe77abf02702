package search

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// The most numbers of lives that Stable checks, and the most that it adds on its
// own to complete a proof.
const maxLivesChecked, maxLivesProved = 1_000_000, 10_000

// Stability tells whether one soldier survives for all the lives asked about.
type Stability struct {
	Stable   bool
	Survivor num.Int
	// Proved says that he survives for every number of lives: n is coprime to
	// the period, so that by Lemma 6 only 1..hits matter, and those all agree.
	Proved bool
}

// Stable answers the paper's first open problem for one size.
func (s Setup) Stable(ctx context.Context, lives num.List) (Stability, error) {
	if len(lives) == 0 {
		return Stability{}, fault.Invalid("%v needs at least one number", fault.Option("lives"))
	}
	if lives.Len().Sat() > maxLivesChecked {
		return Stability{}, fault.Limit("%v lists more than the limit of %d numbers", fault.Option("lives"), maxLivesChecked)
	}
	if _, err := s.game("the search has its own list of lives", engine.Given{Option: "lives", Is: s.Spec.Lives != nil || s.Spec.Endless}); err != nil {
		return Stability{}, err
	}
	least := lives.Bounds().From
	s.Spec.Lives = &least
	g, err := s.Spec.Game(s.N, s.Settings)
	if err != nil {
		return Stability{}, err
	}
	survivor, err := g.Who(ctx, s.N)
	if err != nil {
		return Stability{}, err
	}
	found := Stability{Survivor: survivor}
	if found.Stable, err = alwaysSurvives(ctx, g, survivor, lives); !found.Stable {
		return Stability{}, err
	}
	switch p := g.Rule.Pattern; {
	case g.Rule.Line || !num.GCD(s.N, p.Period).Is(1):
	case p.Skips.Is(1) && !p.Runs[0].Hit:
		// The paper's own game is settled for every k in docs/open-problems.md.
		found.Proved = s.N.Dec().Mod(p.Hits).Is(0)
	case p.Hits.Sat() <= maxLivesProved:
		found.Proved, err = alwaysSurvives(ctx, g, survivor, num.List{{From: num.One, To: p.Hits}})
	}
	return found, err
}

func alwaysSurvives(ctx context.Context, g *engine.Game, soldier num.Int, lives num.List) (bool, error) {
	rule := g.Rule
	for rule.Lives = range lives.All() {
		other, err := engine.New(g.N(), rule, g.Settings)
		if err != nil {
			return false, err
		}
		if survivor, err := other.Who(ctx, g.N()); err != nil || !survivor.Eq(soldier) {
			return false, err
		}
	}
	return true, nil
}
