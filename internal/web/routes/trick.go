package routes

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/report/story"
)

// trickView is the stack and the crib. Its lists go by position, the top card first.
type trickView struct {
	Cards []string  `json:"cards"`
	Deals []num.Int `json:"deals"` // on which each appears
	// Steps say how to deal, and Glimpses which cards come out last.
	Steps    []string `json:"steps"`
	Glimpses string   `json:"glimpses"`
}

func (q *query) trick(ctx context.Context, g *engine.Game) (*trickView, error) {
	// A crib counts positions from 1.
	rule := g.Rule
	if rule.Start != nil && !rule.OneBased {
		rule.Start = new(rule.Start.Inc())
	}
	rule.OneBased = true
	g, err := engine.New(g.N(), rule, g.Settings)
	if err != nil {
		return nil, err
	}
	crib := story.Crib{Game: g, Cards: q.faces(), Last: min(len(q.names), 4), OnLast: request.IsOn(q.given["on-last"])}
	crib.Words, _ = request.Words(q.given["spell"])
	if crib.Order, err = g.Indexes(ctx); err != nil {
		return nil, err
	}
	view := &trickView{Cards: crib.Cards, Steps: crib.Steps(), Glimpses: crib.Glimpses()}
	for _, deal := range crib.Deals() {
		view.Deals = append(view.Deals, num.I(deal))
	}
	return view, nil
}
