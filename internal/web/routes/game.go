package routes

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/report/story"
)

// maxPlayed is the most visits sent for the page to play.
const maxPlayed = 20_000

// gameView is all that the page shows of one game.
type gameView struct {
	N           num.Int  `json:"n"`
	Rule        string   `json:"rule"`
	Survivor    num.Int  `json:"survivor"`
	Explanation []string `json:"explanation"`
	Command     string   `json:"command"`
	// Nearby is a range of sizes worth a chart, and OrderLimit the most places
	// that /api/order sends at a time.
	Nearby     string  `json:"nearby"`
	OrderLimit num.Int `json:"orderLimit"`
	// Play is null for a game too large to show, and Note then says why.
	Play *playView `json:"play"`
	Note string    `json:"note,omitempty"`
}

type playView struct {
	Soldiers []string    `json:"soldiers"`
	Lives    num.Int     `json:"lives"`
	Line     bool        `json:"line"`
	Visits   []visitView `json:"visits"`
}

type visitView struct {
	Soldier string `json:"soldier"`
	Hit     bool   `json:"hit"`
	Lives   uint64 `json:"lives,string"`
}

func answerGame(ctx context.Context, q *query) (Reply, error) {
	g, err := q.game()
	if err != nil {
		return Reply{}, err
	}
	view := gameView{N: g.N(), Rule: g.Describe(num.Int.Short), Command: q.command(), Nearby: nearby(g), OrderLimit: orderLimit(g.N())}
	if view.Survivor, err = g.Explained(func(lines []string) { view.Explanation = slices.Clone(lines) }).Who(ctx, g.N()); err != nil {
		return Reply{}, err
	}
	s, err := story.Record(g, request.Labels{}, figure.MaxSoldiers, maxPlayed)
	if err != nil {
		view.Note = fault.WithFlags(err)
		return jsonReply(view)
	}
	view.Play = &playView{Soldiers: s.Names, Lives: s.Lives, Line: s.Line, Visits: make([]visitView, len(s.Visits))}
	for i, visit := range s.Visits {
		view.Play.Visits[i] = visitView{s.Names[visit.Soldier], visit.Hit, visit.Lives}
	}
	return jsonReply(view)
}

// nearby returns sizes round the game's own that suit its rule, short enough to
// go back into an address.
func nearby(g *engine.Game) string {
	const around, fewest, mostBits = 100, 60, 8000
	n := g.N()
	if n.Bits() > mostBits {
		return ""
	}
	from := num.Max(n.Sub(num.U(around)), num.One)
	if start := g.Rule.Start; start != nil {
		from = num.Max(from, start.Sub(g.Rule.FirstLabel()).Inc())
	}
	to := num.Max(n.Add(num.Min(n, num.U(around))), num.U(fewest))
	return from.String() + ".." + to.String()
}
