package engine

import (
	"context"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

type explainer struct {
	wording explain.Wording
	tell    func(explain.Derivation)
}

// Derived returns the same game, but each question passes its derivation to tell
// just before its first answer.
func (g *Game) Derived(wording explain.Wording, tell func(explain.Derivation)) *Game {
	derived := *g
	derived.explain = &explainer{wording, tell}
	derived.shortcut = nil // a shortcut records no facts
	return &derived
}

func (g *Game) derive(w *solve.Work, asked explain.Asked, position num.Int, exit solve.Exit) {
	q := explain.Question{
		Wording: g.explain.wording, N: g.N(), Lives: g.Bare.Lives,
		FirstLabel: g.Rule.FirstLabel(), Label: g.Label, Reverse: g.Rule.Reverse,
		Asked: asked, Position: position, Place: exit.Place, Clock: exit.Clock,
	}
	if g.Bare.Counts == nil {
		q.Pattern = g.Bare.Pattern
	}
	g.explain.tell(explain.Derive(q, w.Facts))
}

// orderExplained derives the first place, and just lists the others.
func (g *Game) orderExplained(ctx context.Context, from, count num.Int, out solve.Sink) error {
	w := g.newWork(ctx)
	position, err := w.Who(g.Bare, from)
	if err != nil {
		return g.Refusal(w, err)
	}
	g.derive(w, explain.Who, position, solve.Exit{Place: from})
	if err := out.One(g.Label(position)); err != nil || count.Is(1) {
		return err
	}
	plain := *g
	plain.explain = nil
	return plain.Order(ctx, from.Inc(), count.Dec(), out)
}
