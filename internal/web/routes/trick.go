package routes

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/report/story"
)

// trickView is the stack and the crib. Its lists go by position, the top card first.
type trickView struct {
	Cards []string  `json:"cards"` // as they lie in the game
	Deals []num.Int `json:"deals"` // on which each appears
	// Steps say how to deal, and Glimpses which of Cards come out last.
	Steps    []string `json:"steps"`
	Glimpses string   `json:"glimpses"`

	// Setup says how to prepare the deck, and Stack is the deck that it speaks of. A
	// spelling trick needs its stack even if the game is played with another.
	Setup string   `json:"setup"`
	Stack []string `json:"stack"`
	Words []string `json:"words,omitempty"` // that bring up each card
	// Ending says which of Stack come out last.
	Ending string `json:"ending"`
}

// crib returns the crib of a game of cards, which counts positions from 1.
func (q *query) crib(ctx context.Context, g *engine.Game) (crib story.Crib, err error) {
	rule := g.Rule
	if rule.Start != nil && !rule.OneBased {
		rule.Start = new(rule.Start.Inc())
	}
	rule.OneBased = true
	if g, err = engine.New(g.N(), rule, g.Settings); err != nil {
		return crib, err
	}
	crib = story.Crib{Game: g, Cards: q.faces(), Last: min(len(q.names), 4), OnLast: request.IsOn(q.given["on-last"])}
	crib.Words, _ = request.Words(q.given["spell"])
	crib.Order, err = g.Indexes(ctx)
	return crib, err
}

func (q *query) trick(ctx context.Context, g *engine.Game) (*trickView, error) {
	crib, err := q.crib(ctx, g)
	if err != nil {
		return nil, err
	}
	view := &trickView{Cards: crib.Cards, Steps: crib.Steps(), Glimpses: crib.Glimpses(), Words: crib.Spelled()}
	for _, deal := range crib.Deals() {
		view.Deals = append(view.Deals, num.I(deal))
	}
	stacked := request.IsOn(q.given["stacked"])
	stack, bySpelling := crib.Stack()
	switch {
	case bySpelling:
		view.Setup = "Arrange the deck like this, top card first, and each word brings up the card that it names."
	case view.Words != nil:
		view.Setup = "Arranged like this, top card first, the cards come out in the order of a new deck. " +
			"For each word to bring up a card of your choice, put that card where the word is."
	case stacked:
		view.Setup = "Arrange the deck like this, top card first, and the cards come out in the order of a new deck."
	default:
		view.Setup = "A shuffled deck will do, since only the positions matter. These cards are just an example."
	}
	if view.Words != nil && !stacked {
		crib.Cards = figure.Faces(stack)
		view.Setup += " The game above is played with an unstacked deck: " +
			"tick “" + captions["stacked"] + "” to watch this one."
	}
	view.Stack, view.Ending = crib.Cards, crib.Glimpses()
	return view, nil
}
