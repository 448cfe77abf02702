package engine

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/lesson"
	"example.com/josephus/internal/core/solve/period"
	"example.com/josephus/internal/core/solve/simulate"
)

// NewWork prepares for a question, or a search, under these settings.
func (s Settings) NewWork(ctx context.Context) *solve.Work {
	methods := Methods
	if s.Simulate {
		methods = []solve.Method{simulate.Method, period.Method}
	}
	w := solve.NewWork(ctx, s.Budget, methods)
	w.Progress, w.Log, w.Gate = s.Progress, s.Log, s.Gate
	return w
}

func (g *Game) newWork(ctx context.Context) *solve.Work {
	w := g.Settings.NewWork(ctx)
	w.Explain = g.explain != nil
	w.ExplainAll = w.Explain && g.explain.wording.AllSteps
	if w.Explain && !g.Settings.Simulate {
		w.Methods = slices.Concat(lesson.Methods, w.Methods)
	}
	return w
}

// Who returns the soldier who leaves at a place; the survivor has place n.
func (g *Game) Who(ctx context.Context, place num.Int) (num.Int, error) {
	if err := g.CheckPlace(place); err != nil {
		return num.Zero, err
	}
	if g.shortcut != nil {
		g.Settings.logUse(g.shortcut.Name)
		return g.Label(g.shortcut.Who(&g.Bare, place)), ctx.Err()
	}
	labels, err := g.Slice(ctx, place, 1)
	if err != nil {
		return num.Zero, err
	}
	return labels[0], nil
}

// PricedWho is Who for a search through many games, which needs to know the steps that each took.
// The place must be in the order.
func (g *Game) PricedWho(ctx context.Context, place num.Int) (label num.Int, steps float64, err error) {
	if g.shortcut != nil {
		label, err = g.Who(ctx, place)
		return label, float64(g.shortcutSteps), err
	}
	w := g.newWork(ctx)
	position, err := w.Who(g.Bare, place)
	return g.Label(position), w.StepsDone(), g.Refusal(w, err)
}

// Place returns a soldier's place in the order.
func (g *Game) Place(ctx context.Context, label num.Int) (num.Int, error) {
	if g.shortcut != nil && g.CheckLabel(label) == nil {
		g.Settings.logUse(g.shortcut.Name)
		return g.shortcut.Place(&g.Bare, g.Position(label)), ctx.Err()
	}
	exit, err := g.exit(g.newWork(ctx), label, explain.When)
	return exit.Place, err
}

// Clock returns the visit, from 1, on which a soldier leaves.
func (g *Game) Clock(ctx context.Context, label num.Int) (num.Int, error) {
	if g.Rule.Endless {
		return num.Zero, fault.Invalid("%v and %v contradict each other: the visits grow without bound",
			fault.Option("clock"), fault.InfiniteLives)
	}
	exit, err := g.exit(g.newWork(ctx), label, explain.Clock)
	return exit.Clock, err
}

func (g *Game) exit(w *solve.Work, label num.Int, asked explain.Asked) (solve.Exit, error) {
	if err := g.CheckLabel(label); err != nil {
		return solve.Exit{}, err
	}
	exit, err := w.When(g.Bare, g.Position(label))
	if err == nil && w.Explain {
		g.derive(w, asked, g.Position(label), exit)
	}
	return exit, g.Refusal(w, err)
}

// Order sends the labels at count places, from place from on, to out. It stops
// at the survivor if count reaches past him.
func (g *Game) Order(ctx context.Context, from, count num.Int, out solve.Sink) error {
	if err := g.CheckPlace(from); err != nil {
		return err
	}
	count = num.Min(count, g.N().Sub(from).Inc())
	if count.Is(0) {
		return nil
	}
	if order := g.ShortOrder(from, count, nil); order != nil && ctx.Err() == nil {
		return out.Words(order)
	}
	if g.explain != nil {
		return g.orderExplained(ctx, from, count, out)
	}
	w := g.newWork(ctx)
	return g.Refusal(w, w.Order(g.Bare, from, count, solve.Sink{
		One:   func(position num.Int) error { return out.One(g.Label(position)) },
		Words: func(batch []uint64) error { g.labelWords(batch); return out.Words(batch) },
	}))
}

// Slice returns the labels at a few places of the order.
func (g *Game) Slice(ctx context.Context, from num.Int, count int) (labels []num.Int, err error) {
	err = g.Order(ctx, from, num.I(count),
		solve.Each(func(label num.Int) error { labels = append(labels, label); return nil }))
	return labels, err
}

// Indexes returns the whole order of a game that fits in memory, with the
// labels counted from 0.
func (g *Game) Indexes(ctx context.Context) (order []int, err error) {
	err = g.Order(ctx, num.One, g.N(), solve.Each(func(label num.Int) error {
		order = append(order, int(label.Sub(g.Rule.FirstLabel()).ClampUint64()))
		return nil
	}))
	return order, err
}

// Stack returns the deck that gives these cards when dealt in an order from Indexes.
func Stack[Card any](dealt []Card, order []int) []Card {
	deck := make([]Card, len(dealt))
	for place, position := range order {
		deck[position] = dealt[place]
	}
	return deck
}

// Refusal turns the dispatcher's refusal into advice, and passes other errors on.
func (g *Game) Refusal(w *solve.Work, err error) error {
	refusal, refused := errors.AsType[*solve.Refusal](err)
	if !refused {
		return err
	}
	limit := g.beyondReach(refusal)
	if exponent := int(float64(w.Reach(g.Bare)) * math.Log10(2)); exponent > 0 && !g.Rule.onlyForItsSize {
		also := ""
		if !g.Bare.Lives.Is(1) && !g.Bare.Line {
			also = ", and some far larger n do"
		}
		limit = limit.Hint("With this rule, n up to about 1e%d should work%s", exponent, also)
	}
	return SuggestBudgets(limit, w.Budget)
}

func (g *Game) beyondReach(refusal *solve.Refusal) *fault.Error {
	if g.Settings.Simulate {
		refusal.Task = cmp.Or(refusal.Task, "playing it visit by visit")
	}
	return fault.Limit("%v", fault.BeyondReach).Detail(refusal.Error()).Needs(refusal.Need())
}

// SuggestBudgets adds to a refusal the hint on how to raise both budgets.
func SuggestBudgets(limit *fault.Error, budget solve.Budget) *fault.Error {
	return limit.Hint("%v (now %s) and %v (now %s) raise the budgets",
		fault.Option("max-work"), solve.Round(budget.Work), fault.Option("max-memory"), solve.Bytes(budget.Memory))
}
