// Package lesson solves games the way a book would, for explanations. Its methods
// are slower than the others, so each takes only a single question that is small
// enough for it. It then claims to cost nothing, so that it is chosen.
package lesson

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
)

// Methods are the lessons, to come before all other methods.
var Methods = []solve.Method{alone, recurrence, lapByLap, played}

// freeIf returns the cost function of a method that takes the single questions that suit it.
func freeIf(suits func(solve.Game, solve.Question) bool) func(solve.Game, solve.Question) (solve.Cost, bool) {
	return func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		return solve.Cost{}, (q.When || q.Count.Is(1)) && suits(g, q)
	}
}

func isSmall(g solve.Game) bool { return g.N.ClampUint64() <= fact.MaxListed }

// hasFormula reports whether the paper's formulas for one life are the better argument.
// When every second soldier goes, they are so only for the survivor.
func hasFormula(g solve.Game, q solve.Question) bool {
	asksSurvivor := !q.When && q.From.Eq(g.N)
	return chainsaw.Applies(g) && (!g.Pattern.Hits.Is(1) || asksSurvivor)
}

// A game of one soldier needs no theorem.
var alone = solve.Method{
	Name: "taking the only soldier",
	Cost: freeIf(func(g solve.Game, _ solve.Question) bool { return g.N.Is(1) }),
	Order: func(w *solve.Work, g solve.Game, _, _ num.Int, out solve.Sink) error {
		w.Record(fact.Alone{Lives: g.Lives, Pattern: g.Pattern})
		return out.One(num.Zero)
	},
	When: func(w *solve.Work, g solve.Game, _ num.Int) (solve.Exit, error) {
		w.Record(fact.Alone{Lives: g.Lives, Pattern: g.Pattern})
		return solve.Exit{Place: num.One, Clock: g.Pattern.Clock(g.Lives)}, nil
	},
}

// The recurrence needs the pattern as counts, which package counted then follows.
var recurrence = solve.Staged("the textbook recurrence", freeIf(suitsRecurrence), asCounts)

// suitsRecurrence accepts small games, and larger ones whose step is too long for laps.
func suitsRecurrence(g solve.Game, q solve.Question) bool {
	const maxSoldiers = 1e7
	longStep := g.Pattern.Hits.Is(1) && g.N.Less(g.Pattern.Period) && g.N.ClampUint64() <= maxSoldiers
	return g.OneLifeCircle() && (isSmall(g) || longStep) && !hasFormula(g, q)
}

// asCounts restates a pattern as the numbers of visits from each hit to the next.
func asCounts(_ *solve.Work, g solve.Game) solve.Stages {
	p := g.Pattern
	source := &counts.Source{Opening: []counts.Count{counts.Of(p.Clock(num.One))}}
	for hit := range min(p.Hits.ClampUint64(), fact.MaxListed) {
		visits := p.HitTime(num.U(hit + 1)).Sub(p.HitTime(num.U(hit)))
		source.List = append(source.List, counts.Of(visits))
	}
	return restated{N: g.N, Lives: num.One, Counts: source}
}

// restated is a game that is handed on in another form, with no stage played.
type restated solve.Game

func (restated) Next() (solve.Stage, error) { return nil, nil }

func (r restated) Rest() (solve.Game, num.Int) { return solve.Game(r), num.Zero }
