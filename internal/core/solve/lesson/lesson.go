// Package lesson solves games the way a book would, for explanations. Its methods
// are slower than the others, so each takes only a single question that is small
// enough for it, and at no cost, so that it is chosen.
package lesson

import (
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/reduce"
)

// Methods are the lessons, to come before all other methods.
var Methods = []solve.Method{recurrence, lapByLap, played}

const (
	// small is the most soldiers that are worked through one by one.
	small = 60
	// maxRecurrence is the most sizes for the recurrence, and maxLaps the most laps.
	maxRecurrence, maxLaps = 1e7, 3e4
)

// lesson returns the cost function of a method that takes these games.
func lesson(takes func(g solve.Game) bool) func(solve.Game, solve.Question) (solve.Cost, bool) {
	return func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		return solve.Cost{}, (q.When || q.Count.Is(1)) && takes(g) && !hasTheorem(g, q)
	}
}

// hasTheorem reports whether the paper has the better argument. With one hit that
// goes only for the survivor.
func hasTheorem(g solve.Game, q solve.Question) bool {
	if chainsaw.Applies(g) {
		return !g.Pattern.Hits.Is(1) || (!q.When && q.From.Eq(g.N))
	}
	return slices.ContainsFunc(reduce.Methods, func(m solve.Method) bool {
		_, applies := m.Estimate(g, q)
		return applies
	})
}

// The recurrence needs the pattern as counts, which package counted then follows.
var recurrence = solve.Staged("the textbook recurrence", lesson(func(g solve.Game) bool {
	p := g.Pattern
	return g.OneLifeCircle() && (g.N.ClampUint64() <= small || (p.Hits.Is(1) && g.N.Less(p.Period) && g.N.ClampUint64() <= maxRecurrence))
}), func(_ *solve.Work, g solve.Game) solve.Stages {
	p, source := g.Pattern, new(counts.Source)
	count := func(hit uint64) counts.Count {
		return counts.Of(p.HitTime(num.U(hit)).Sub(p.HitTime(num.U(hit).Dec())))
	}
	source.Opening = []counts.Count{counts.Of(p.Clock(num.One))}
	for hit := range min(p.Hits.ClampUint64(), small) {
		source.List = append(source.List, count(hit+1))
	}
	return restated{N: g.N, Lives: num.One, Counts: source}
})

// restated is a game that is left just as it was, but for its form.
type restated solve.Game

func (restated) Next() (solve.Stage, error) { return nil, nil }

func (r restated) Rest() (solve.Game, num.Int) { return solve.Game(r), num.Zero }
