package josephus

import (
	"context"

	"example.com/josephus/internal/core/engine"
)

// Deal returns the cards of a deck, given top first, in the order in which the
// rule deals them: a skip moves the top card under the deck, and a hit deals it.
func Deal[Card any](ctx context.Context, deck []Card, options ...Option) ([]Card, error) {
	order, err := dealingOrder(ctx, len(deck), options)
	if err != nil {
		return nil, err
	}
	dealt := make([]Card, len(deck))
	for place, position := range order {
		dealt[place] = deck[position]
	}
	return dealt, nil
}

// Stack is the inverse of [Deal]: it returns the deck, top first, that deals
// these cards in this order.
func Stack[Card any](ctx context.Context, dealt []Card, options ...Option) ([]Card, error) {
	order, err := dealingOrder(ctx, len(dealt), options)
	if err != nil {
		return nil, err
	}
	return engine.Stack(dealt, order), nil
}

func dealingOrder(ctx context.Context, cards int, options []Option) ([]int, error) {
	// An empty deck deals nothing, but its rule is checked all the same.
	game, err := New(max(cards, 1), options...)
	if err != nil || cards == 0 {
		return nil, err
	}
	return game.core.Indexes(ctx)
}
