// Package engine is what the library, the command line and the explorer all
// call: it checks a game, translates its labels, and hands questions to the methods.
package engine

import (
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/shortcut"
)

// Settings say how questions are answered; they never change an answer.
type Settings struct {
	Budget   solve.Budget
	Simulate bool
	// Gate, if set, shares the memory budget among questions that run side by side.
	Gate *solve.Gate
	// Progress, if set, is told now and then what share of a question is done.
	Progress func(share float64)
	// Log, if set, is called when a method begins, with gaveUp nil, and if it gives up.
	// Questions that run side by side may call it at the same time.
	Log func(method string, gaveUp *solve.Shortfall)
}

// logUse logs a way of answering that needs no dispatcher.
func (s *Settings) logUse(method string) {
	if s.Log != nil {
		s.Log(method, nil)
	}
}

// Quiet returns the settings for one of many games, whose progress is not that of the whole.
func (s Settings) Quiet() Settings {
	s.Progress = nil
	return s
}

// Defaults are the settings that users start from.
var Defaults = Settings{Budget: solve.DefaultBudget}

// Game is an immutable game whose soldiers have labels.
type Game struct {
	Rule     Rule
	Settings Settings
	// Bare is the same game with soldiers numbered from 0 in visiting order.
	Bare solve.Game

	start         num.Int            // the first label visited, less FirstLabel
	shortcut      *shortcut.Shortcut // nil unless single questions are cheap
	shortcutSteps uint64             // the most that it takes
	explain       *explainer         // nil unless questions are to be derived
}

// New returns the game of n soldiers.
func New(n num.Int, rule Rule, settings Settings) (*Game, error) {
	g := new(Game)
	if err := g.reset(n, &rule, &settings); err != nil {
		return nil, err
	}
	return g, nil
}

func checkSize(n num.Int) error {
	if n.Less(num.One) {
		return fault.Invalid("the number of soldiers must be at least 1, not %v", n)
	}
	return nil
}

// reset is New in place, for one who asks about many games and keeps none.
func (g *Game) reset(n num.Int, rule *Rule, settings *Settings) error {
	if err := checkSize(n); err != nil {
		return err
	}
	g.Rule, g.Settings = *rule, *settings
	g.start, g.shortcut, g.explain = num.Zero, nil, nil
	g.Bare = solve.Game{N: n, Pattern: rule.Pattern, Lives: rule.Lives, Line: rule.Line, Counts: rule.Counts}
	if rule.Endless {
		g.Bare = g.Bare.WithEndlessLives(settings.Simulate)
	}
	if rule.Start != nil {
		if err := g.CheckLabel(*rule.Start); err != nil {
			return fault.InOption(err, Start.Name())
		}
		g.start = rule.Start.Sub(rule.FirstLabel())
	}
	if err := g.handOut(); err != nil {
		return err
	}
	if g.allowsFastPaths() {
		g.shortcut, g.shortcutSteps = shortcut.For(&g.Bare, settings.Budget)
	}
	return nil
}

// allowsFastPaths reports whether the game is of the one kind that the shortcuts and a
// Series can do: a pattern, with equal lives, on a circle.
func (g *Game) allowsFastPaths() bool {
	return g.Rule.Given&^plainOptions == 0 && g.Bare.Kind() == solve.Plain && !g.Bare.Line && !g.Settings.Simulate
}

// IsQuick reports whether any single place or soldier takes only microseconds.
func (g *Game) IsQuick() bool { return g.shortcut != nil }

// handOut gives the positions of Bare the lives and numbers that their labels have.
func (g *Game) handOut() error {
	if g.Rule.LivesEach != nil {
		own, err := g.byPosition(LivesEach, g.Rule.LivesEach)
		if err != nil {
			return err
		}
		g.Bare = g.Bare.WithOwnLives(own)
	}
	if c := g.Rule.Counts; c != nil && c.Held != nil {
		held, err := g.byPosition(Held, c.Held)
		g.Bare.Counts = new(*c)
		g.Bare.Counts.Held = held
		return err
	}
	return nil
}

func (g *Game) byPosition(option Options, byLabel []num.Int) ([]num.Int, error) {
	if !g.N().Is(uint64(len(byLabel))) {
		return nil, fault.Invalid("%v has %d numbers, but needs one for each of the %v soldiers",
			option.Name(), len(byLabel), g.N())
	}
	if g.start.Is(0) && !g.Rule.Reverse {
		return byLabel, nil
	}
	values := make([]num.Int, len(byLabel))
	for i, value := range byLabel {
		values[g.Position(num.I(i).Add(g.Rule.FirstLabel())).ClampUint64()] = value
	}
	return values, nil
}

// N returns the number of soldiers.
func (g *Game) N() num.Int { return g.Bare.N }

// LastLabel returns the highest label.
func (g *Game) LastLabel() num.Int { return g.N().Dec().Add(g.Rule.FirstLabel()) }

// CheckLabel fails unless a soldier has this label.
func (g *Game) CheckLabel(label num.Int) error {
	if first := g.Rule.FirstLabel(); label.Less(first) || !label.Sub(first).Less(g.N()) {
		return fault.Invalid("there is no soldier %v", label).
			Hint("the labels run from %v to %v", first, g.LastLabel())
	}
	return nil
}

// CheckPlace fails unless the order has this place.
func (g *Game) CheckPlace(place num.Int) error {
	if place.Less(num.One) || g.N().Less(place) {
		return fault.Invalid("there is no place %v", place).Hint("the places run from 1 to %v", g.N())
	}
	return nil
}

// Label returns the label of the soldier at a position of Bare.
func (g *Game) Label(position num.Int) num.Int {
	switch {
	case g.Rule.Reverse:
		position = g.around(g.start, position)
	case !g.start.Is(0):
		position = g.around(position, g.N().Sub(g.start))
	}
	return position.Add(g.Rule.FirstLabel())
}

// Position is the inverse of Label.
func (g *Game) Position(label num.Int) num.Int {
	x := label.Sub(g.Rule.FirstLabel())
	if g.Rule.Reverse {
		return g.around(g.start, x)
	}
	return g.around(x, g.start)
}

// around returns (a - b) mod n for a < n and b <= n, staying within 0..n.
func (g *Game) around(a, b num.Int) num.Int {
	if a.Less(b) {
		return g.N().Sub(b).Add(a)
	}
	return a.Sub(b)
}

// labelWords is Label for a batch, in place. Batches come only from n < 2^64.
func (g *Game) labelWords(batch []uint64) {
	n := g.N().ClampUint64()
	start := g.start.ClampUint64()
	first := g.Rule.FirstLabel().ClampUint64()
	switch {
	case g.Rule.Reverse:
		after := (start + 1) % n
		for i, x := range batch {
			batch[i] = num.AddMod(n-1-x, after, n) + first
		}
	case start != 0 || first != 0:
		for i, x := range batch {
			batch[i] = num.AddMod(x, start, n) + first
		}
	}
}
