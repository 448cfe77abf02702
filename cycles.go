package josephus

import (
	"context"
	"errors"
	"iter"

	"example.com/josephus/internal/core/num"
)

// Pile says how the cards of a deal are gathered, for [Game.Cycles].
type Pile bool

const (
	// FaceUp keeps the cards in the order in which they were dealt.
	FaceUp Pile = false
	// FaceDown puts each card on top of the last, which reverses that order.
	FaceDown Pile = true
)

// Cycles yields the cycles of the permutation that takes the j-th label to the j-th
// soldier who leaves, or with [FaceDown] to the j-th from the end. Each begins with its
// least label, and they come in the order of those, fixed points included. The least
// common multiple of their lengths is the number of deals that restore a deck.
//
// It takes the time of the whole order, and 5 bytes a soldier besides the cycle that
// it yields. An error is yielded once, and ends the sequence.
func (g *Game[N]) Cycles(ctx context.Context, pile Pile) iter.Seq2[[]N, error] {
	return func(yield func([]N, error) bool) {
		if g.missing() {
			yield(nil, errNoGame)
			return
		}
		var cycle []N
		err := g.core.WalkCycles(ctx, bool(pile), func(index uint32, first bool) error {
			if first && cycle != nil {
				if !yield(cycle, nil) {
					return errBreak
				}
				cycle = nil
			}
			label, err := answer[N](num.U(uint64(index)).Add(g.core.Rule.FirstLabel()), nil)
			cycle = append(cycle, label)
			return err
		})
		if err == nil {
			yield(cycle, nil)
		} else if !errors.Is(err, errBreak) {
			yield(nil, err)
		}
	}
}
