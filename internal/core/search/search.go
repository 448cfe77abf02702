// Package search answers the inverse questions: which step, which start, and
// which sizes give a wanted outcome.
package search

import (
	"cmp"
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Setup is a game with one part left open for a search to fill.
type Setup struct {
	N        num.Int
	Spec     engine.Spec
	Settings engine.Settings
	// Variables has the values of the user's variables, for a search through sizes whose Spec still has formulas.
	Variables []num.Int
}

// The options that a search for the step, or for the start, refuses.
const (
	NotForStep  = engine.WaysOfCounting | engine.Sieve | engine.Held
	NotForStart = engine.Start | engine.Line
)

// game checks the setup, in which none of these options may be given.
func (s Setup) game(why string, forbidden engine.Options) (*engine.Game, error) {
	if given := s.Spec.Given() & forbidden; given != 0 {
		return nil, fault.Invalid("%v cannot be given here: %s", given.Name(), why)
	}
	return s.Spec.Game(s.N, s.Settings)
}

// Start returns the label to start from so that a soldier leaves at a place.
// Moving the start moves everyone's fate round by as much, so one game tells,
// unless the soldiers differ in their lives or numbers.
func (s Setup) Start(ctx context.Context, soldier, place num.Int) (num.Int, error) {
	g, err := s.game("the search chooses where to start on a circle", NotForStart)
	if err != nil {
		return num.Zero, err
	}
	if err := g.CheckLabel(soldier); err != nil {
		return num.Zero, err
	}
	if g.Bare.Own != nil || s.Spec.Has(engine.Held) {
		return tryStarts(ctx, g, soldier, place)
	}
	found, err := g.Who(ctx, place)
	return soldier.Sub(found).Mod(s.N).Add(g.Rule.FirstLabel()), err
}

// tryStarts returns the least start that puts a soldier at a place.
func tryStarts(ctx context.Context, g *engine.Game, soldier, place num.Int) (num.Int, error) {
	if err := g.CheckPlace(place); err != nil {
		return num.Zero, err
	}
	rule, work := g.Rule, g.Settings.NewWork(ctx)
	for start := range (num.List{{From: rule.FirstLabel(), To: g.LastLabel()}}).All() {
		if work.SearchOver() {
			return num.Zero, fault.Limit("no start before %v does that, and %v", start, fault.SearchExhausted).
				Hint("%v (now %s) raises it", fault.Option("max-work"), solve.Round(work.Budget.Work))
		}
		rule.Start = &start
		moved, err := engine.New(g.N(), rule, g.Settings)
		if err != nil {
			return num.Zero, err
		}
		exit, err := work.When(moved.Bare, moved.Position(soldier))
		if err := cmp.Or(err, work.Poll(20*g.N().Float())); err != nil || exit.Place.Eq(place) {
			return start, g.Refusal(work, err)
		}
	}
	return num.Zero, fault.NotFound(
		"no start does that: lives and numbers stay with their soldiers, and each start was tried")
}
