package counted

import (
	"cmp"
	"math"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Each lap of a sieve is a stage whose rank and select are a division each, so the
// row may have any length. A count q takes about q ln n laps.
var sieveMethod = solve.Staged("sieving lap by lap", sieveCost, func(w *solve.Work, g solve.Game) solve.Stages {
	return &sieve{work: w, laps: g.Counts.Read(g.N, w.SpendUnplanned).Laps(), line: g.Line, hitFirst: g.Counts.HitFirst}
}).For(solve.Sieve)

func sieveCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, answers := q.Reach(g)
	// The smallest count of a list does the most; of a formula, hope for small ones.
	step := float64(hopedStep)
	if g.Counts.List != nil {
		step = g.Counts.Smallest().Float()
	}
	laps := func(place num.Int) float64 {
		return 1 + min(min(step, 1e300)*num.LogRatio(g.N, g.N.Sub(place).Inc()), place.Float())
	}
	perLap := hopedShare * lapCost(g.N)
	cost := solve.Cost{Total: laps(last) * perLap * (1 + answers/2), Worst: math.Inf(1)}
	if !q.When {
		cost.First = laps(q.From) * perLap
	}
	return cost, true
}

type sieve struct {
	work           *solve.Work
	laps           *counts.Laps
	line, hitFirst bool
	visits         num.Int
}

func (s *sieve) Next() (solve.Stage, error) {
	next, err := s.laps.Next()
	if err != nil {
		return nil, err
	}
	stage := &lap{SieveLap: next, sieve: s, before: s.visits.Add(next.Idle)}
	s.visits = s.visits.Add(next.Visits)
	return stage, cmp.Or(s.work.Hold(2*stageBytes(next.Size)), s.work.Spend(lapCost(next.Size)))
}

// Rest is never asked for, as the laps go on until nobody is left.
func (*sieve) Rest() (solve.Game, num.Int) { return solve.Game{}, num.Zero }

// lap is the stage of one lap. On a line, those who stay are numbered from the far end.
type lap struct {
	counts.SieveLap
	sieve  *sieve
	before num.Int // the visits before position 0 has its last
}

func (l *lap) Fact() fact.Fact {
	return fact.StepLap{
		Number: l.Number, Size: l.Size, Step: l.Step, Carried: l.Carried,
		Turns: l.sieve.line, Sieve: l.Count, HitFirst: l.sieve.hitFirst,
	}
}

func (l *lap) Leavers() num.Int { return l.Before(l.Size) }

func (l *lap) Stayer(rank num.Int) num.Int { return l.Lap.Stayer(l.turned(rank)) }

func (l *lap) Fate(x num.Int) solve.Fate {
	gone := l.Before(x)
	if gone.Less(l.Before(x.Inc())) {
		return solve.Fate{Rank: gone, Clock: l.before.Add(x).Inc()}
	}
	return solve.Fate{Stays: true, Rank: l.turned(x.Sub(gone))}
}

func (l *lap) turned(rank num.Int) num.Int {
	if l.sieve.line {
		return l.Size.Sub(l.Leavers()).Dec().Sub(rank)
	}
	return rank
}
