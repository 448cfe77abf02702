// Package search answers the inverse questions: which step, which start, and
// which sizes give a wanted outcome.
package search

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Setup is a game with one part left open for a search to fill.
type Setup struct {
	N        num.Int
	Spec     engine.Spec
	Settings engine.Settings
}

// game checks the setup, in which none of these options may be given.
func (s Setup) game(why string, forbidden ...engine.Given) (*engine.Game, error) {
	for _, given := range forbidden {
		if given.Is {
			return nil, fault.Invalid("%v cannot be given here: %s", given.Option, why)
		}
	}
	return s.Spec.Game(s.N, s.Settings)
}

// Start returns the label to start from so that a soldier leaves at a place.
// Moving the start moves everyone's fate round by as much, so one game tells.
func (s Setup) Start(ctx context.Context, soldier, place num.Int) (num.Int, error) {
	g, err := s.game("the search chooses where to start on a circle",
		engine.Given{Option: "start", Is: s.Spec.Start != nil}, engine.Given{Option: "line", Is: s.Spec.Line})
	if err != nil {
		return num.Zero, err
	}
	if err := g.CheckLabel(soldier); err != nil {
		return num.Zero, err
	}
	found, err := g.Who(ctx, place)
	return soldier.Sub(found).Mod(s.N).Add(g.Rule.FirstLabel()), err
}
