package engine

import (
	"context"
	"errors"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/permutation"
	"example.com/josephus/internal/core/solve"
)

// stepsPerMember prices following a cycle, where each member of a large one is a cache
// miss. It is what BenchmarkCycles measures for the largest games.
const stepsPerMember = 250

// WalkCycles takes the order as the permutation that takes the j-th label to the j-th
// soldier who leaves, or if faceDown to the j-th from the end. It calls visit as
// permutation.Walk does, with labels counted from 0.
func (g *Game) WalkCycles(ctx context.Context, faceDown bool, visit func(index uint32, first bool) error) error {
	n := g.N().Float()
	cost := solve.Known(stepsPerMember*n, 0, 1, permutation.BytesPerElement*n)
	if g.N().ClampUint64() > permutation.MaxSize {
		return fault.Limit("cycles need the whole order in memory, which has a limit of %d soldiers",
			permutation.MaxSize)
	}
	w := g.Settings.NewWork(ctx)
	walk := func() error {
		order, err := g.permutation(w)
		if err != nil {
			return err
		}
		if faceDown {
			slices.Reverse(order)
		}
		return order.Walk(ctx, func(index uint32, first bool) error {
			if err := w.Poll(stepsPerMember); err != nil {
				return err
			}
			return visit(index, first)
		})
	}
	err := w.CheckWholeOrder(g.Bare, cost)
	if err == nil {
		err = w.UseWholeOrder("following the cycles", cost, walk)
	}
	// The size that Refusal would promise is for single questions.
	if refusal, refused := errors.AsType[*solve.Refusal](err); refused {
		return SuggestBudgets(g.beyondReach(refusal), g.Settings.Budget)
	}
	return err
}

// SummarizeCycles returns the number and the lengths of the cycles of WalkCycles.
func (g *Game) SummarizeCycles(ctx context.Context, faceDown bool) (*permutation.Summary, error) {
	summary := new(permutation.Summary)
	return summary, g.WalkCycles(ctx, faceDown, summary.Visit)
}

func (g *Game) permutation(w *solve.Work) (permutation.Permutation, error) {
	order := make(permutation.Permutation, 0, g.N().ClampUint64())
	first := g.Rule.FirstLabel().ClampUint64()
	add := func(positions []uint64) error {
		g.labelWords(positions)
		for _, label := range positions {
			order = append(order, uint32(label-first))
		}
		return nil
	}
	var single [1]uint64
	addOne := func(position num.Int) error {
		single[0] = position.ClampUint64()
		return add(single[:])
	}
	err := w.Order(g.Bare, num.One, g.N(), solve.Sink{One: addOne, Words: add})
	return order, err
}
