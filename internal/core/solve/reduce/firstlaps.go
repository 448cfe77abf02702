package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// firstLaps plays l laps at once. Those never skipped leave during lap l, in
// order of position, and in two cases the others have equal lives:
//
//   - l <= p/g: nobody was skipped twice. This is the one-life set of section
//     3.1, taken at the end of the lap, where nobody has to be dropped from it.
//   - p/g divides l: one residue mod g was skipped l g/p times each, so that
//     T(n,k,l) = g T(n/g, k, lg/p).
func firstLaps(gcd gcdFinder) solve.Method {
	return solve.Staged("playing the first laps at once (the one-life set)",
		func(g solve.Game, q solve.Question) (solve.Cost, bool) {
			if !paperGame(g) {
				return solve.Cost{}, false
			}
			return firstLapsCost(g, gcd(g), q)
		},
		func(w *solve.Work, g solve.Game) solve.Stages { return beginFirstLaps(w, g, gcd(g)) })
}

func firstLapsCost(g solve.Game, gcd num.Int, q solve.Question) (solve.Cost, bool) {
	if gcd.Is(0) {
		return solve.Cost{}, false
	}
	p := g.Pattern.Period
	cycle := p.Div(gcd)
	each := answerAdditions * num.Arithmetic(g.N)
	switch {
	case cycle.Is(1): // Lemma 5 does this in bulk
		return solve.Cost{}, false
	case g.Lives.Less(cycle):
		each += float64(p.Bits()) * countCost(p, g.N, g.Lives)
	case !g.Lives.Mod(cycle).Is(0):
		return solve.Cost{}, false
	}
	if q.When {
		each /= float64(p.Bits())
	}
	_, answers := q.Reach(g)
	return solve.Known(0, each, answers, footprint(g)), true
}

func beginFirstLaps(w *solve.Work, g solve.Game, gcd num.Int) solve.Stages {
	n, l, p := g.N, g.Lives, g.Pattern.Period
	skip := g.Pattern.SkipTime(num.Zero)
	visits := l.Mul(n)
	rest := solve.Game{Pattern: g.Pattern.From(visits), Lives: num.One}
	s := &residueStage{n: n, lastLap: visits.Sub(n)}
	if cycle := p.Div(gcd); l.Less(cycle) {
		s.kept = newResidues(w, p, skip, p.Sub(n.Mod(p)), l)
		rest.N = s.kept.below(n)
		w.Record(fact.OneLifeSet{N: n, Period: p, Lives: l, GCD: gcd, Cycle: cycle, Skip: skip, Rest: rest.N})
	} else {
		s.kept = newResidues(w, gcd, skip.Mod(gcd), num.Zero, num.One)
		rest.N, rest.Lives = n.Div(gcd), l.Div(cycle)
		w.Record(fact.CommonFactor{
			N: n, Period: p, Lives: l, GCD: gcd, Cycle: cycle, Skip: skip, Rest: rest.N, RestLives: rest.Lives,
		})
	}
	s.stayers = rest.N
	return &opening{stage: s, rest: rest, visits: visits}
}

type residueStage struct {
	kept       *residues
	n, stayers num.Int
	lastLap    num.Int // visits before lap l
}

func (s *residueStage) Fact() fact.Fact { return fact.Block{Extent: s.kept.p, Kept: s.kept.count} }

func (s *residueStage) Leavers() num.Int { return s.n.Sub(s.stayers) }

func (s *residueStage) Leaver(i num.Int) num.Int { return s.kept.nth(i, false) }

func (s *residueStage) Stayer(rank num.Int) num.Int { return s.kept.nth(rank, true) }

func (s *residueStage) Fate(x num.Int) solve.Fate {
	rank := s.kept.below(x)
	if rank.Less(s.kept.below(x.Inc())) {
		return solve.Fate{Stays: true, Rank: rank}
	}
	return solve.Fate{Rank: x.Sub(rank), Clock: s.lastLap.Add(x).Inc()}
}
