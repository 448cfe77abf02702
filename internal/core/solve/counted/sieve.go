package counted

import (
	"cmp"
	"math"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Each lap of a sieve is a stage whose rank and select are a division each, so the
// row may have any length. A count q takes about q ln n laps.
var sieveMethod = solve.Staged("sieving lap by lap", sieveCost, func(w *solve.Work, g solve.Game) solve.Stages {
	return &sieve{work: w, laps: g.Counts.Read(g.N, w.Gamble).Laps(), line: g.Line}
}).For(solve.Sieve)

func sieveCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, answers := q.Reach(g)
	// The smallest count of a list does the most; of a formula, hope for small ones.
	step := 10.0
	if list := g.Counts.List; list != nil {
		step = slices.MinFunc(list, func(a, b counts.Count) int { return a.Size.Cmp(b.Size) }).Size.Float()
	}
	laps := func(place num.Int) float64 {
		return 1 + min(min(step, 1e300)*num.LogRatio(g.N, g.N.Sub(place).Inc()), place.Float())
	}
	cost := solve.Cost{Total: laps(last) * stageCost(g.N) * (1 + answers/2), Worst: math.Inf(1)}
	if !q.When {
		cost.First = laps(q.From) * stageCost(g.N)
	}
	return cost, true
}

type sieve struct {
	work   *solve.Work
	laps   *counts.Laps
	line   bool
	visits num.Int
}

func (s *sieve) Next() (solve.Stage, error) {
	next, err := s.laps.Next()
	if err != nil {
		return nil, err
	}
	stage := &Lap{Lap: next.Lap, Visits: s.visits.Add(next.Idle), Turns: s.line}
	s.visits = s.visits.Add(next.Visits)
	return stage, cmp.Or(s.work.Hold(stageBytes(next.Size)), s.work.Spend(3*stageCost(next.Size)))
}

// Rest is never asked for, as the laps go on until nobody is left.
func (*sieve) Rest() (solve.Game, num.Int) { return solve.Game{}, num.Zero }
