package routes

import (
	"cmp"
	"context"
	"maps"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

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

	Title string `json:"title"`
	// Numbered is the parameters of the same game with numbers for its soldiers.
	Numbered map[string]string `json:"numbered"`
	Name     string            `json:"name,omitempty"` // of the survivor
	Trick    *trickView        `json:"trick,omitempty"`
	rosterView
}

func answerGame(ctx context.Context, q *query) (Reply, error) {
	// A derivation may take far longer than its answer, so the page asks for it apart.
	brief, errBrief := q.toggle("brief")
	g, err := q.game()
	if err := cmp.Or(errBrief, err); err != nil {
		return Reply{}, err
	}
	spec, _ := q.spec() // the game has been built from it
	name := output.Namer(q.prose())
	view := gameView{
		N: g.N(), Rule: g.Describe(name), Title: g.Rule.Title(name), Command: q.command(),
		Nearby: nearby(g, spec), OrderLimit: orderLimit(g.N()), Numbered: maps.Clone(q.given),
		rosterView: viewRoster(q.roster),
	}
	for _, parameter := range withPlayers("brief") {
		delete(view.Numbered, parameter)
	}
	asked := g
	if !brief {
		asked = g.Derived(q.wording(), func(d explain.Derivation) { view.Explanation = d.Lines() })
	}
	view.Survivor, err = asked.Who(ctx, g.N())
	if err != nil {
		return Reply{}, q.suggestSize(ctx, g, err)
	}
	view.Name = q.name(view.Survivor)
	if q.deck && !g.Rule.Endless {
		view.Trick, err = q.trick(ctx, g)
		if err != nil {
			return Reply{}, err
		}
	}
	if s, err := q.record(g); err != nil {
		view.Note = pageWords(err)
	} else {
		view.Play = q.play(g, s)
	}
	return jsonReply(view)
}

func answerDerivation(ctx context.Context, q *query) (Reply, error) {
	g, err := q.game()
	if err != nil {
		return Reply{}, err
	}
	var markup string
	derived := g.Derived(q.wording(), func(d explain.Derivation) { markup = d.HTML() })
	if _, err := derived.Who(ctx, g.N()); err != nil {
		return Reply{}, err
	}
	return jsonReply(map[string]string{"html": markup})
}

// wording has a derivation use the names, and the numbers as they were typed.
func (q *query) wording() explain.Wording {
	w := explain.Wording{Typed: map[string]string{}}
	if q.names != nil {
		w.Name = q.name
	}
	for _, name := range []string{"lives", "skip", "hit", "step", "n"} {
		if value, err := q.number(name); err == nil {
			w.Typed[value.String()] = q.given[name]
		}
	}
	return w
}

// nearby returns sizes round the game's own that suit its rule, short enough to
// go back into an address. A rule with a number for each soldier suits no other.
func nearby(g *engine.Game, spec engine.Spec) string {
	const around, fewest, mostBits = 100, 60, 8000
	n := g.N()
	if n.Bits() > mostBits || spec.Has(engine.Held|engine.LivesEach) {
		return ""
	}
	from := num.Max(n.Sub(num.U(around)), num.One)
	if g.Rule.Start != nil && !spec.Using(counts.N).Has(engine.Start) {
		from = num.Max(from, g.Rule.Start.Sub(g.Rule.FirstLabel()).Inc())
	}
	to := num.Max(n.Add(num.Min(n, num.U(around))), num.U(fewest))
	if spec.Using(counts.N) != 0 {
		// A formula may fail at other sizes, as n-5 does at 5.
		suits := func(n num.Int) bool { _, err := spec.Game(n, g.Settings); return err == nil }
		least, most := n, n
		for from.Less(least) && suits(least.Dec()) {
			least = least.Dec()
		}
		for most.Less(to) && suits(most.Inc()) {
			most = most.Inc()
		}
		from, to = least, most
	}
	return from.String() + ".." + to.String()
}
