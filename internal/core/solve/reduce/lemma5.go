package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Lemma 5: T(pn,k,l) = p T(n,k,l). When p divides the size, every lap skips the
// same soldiers; l laps remove the others and leave these untouched. It is
// applied for all the factors p of n at once.
func lemma5(gcd gcdFinder) solve.Method {
	cost := func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		if !paperGame(g) || !gcd(g).Eq(g.Pattern.Period) {
			return solve.Cost{}, false
		}
		_, answers := q.Reach(g)
		return solve.Known(0, thinningAdditions*num.Arithmetic(g.N), answers, footprint(g)), true
	}
	return solve.Staged("dividing the circle by the period (Lemma 5)", cost, beginLemma5)
}

func beginLemma5(w *solve.Work, g solve.Game) solve.Stages {
	s := &thinning{Pattern: g.Pattern, n: g.N, lives: g.Lives, skip: g.Pattern.SkipTime(num.Zero)}
	rest := g
	rest.N, s.times = g.N.Strip(s.Period)
	s.scale = s.Period.Pow(s.times)
	w.Record(fact.Lemma5(s.Fact().(fact.Thinning)))
	return &opening{stage: s, rest: rest, visits: s.visitsUntil(rest.N)}
}

// thinning divides the circle by the period several times over.
type thinning struct {
	*pattern.Pattern
	n, lives num.Int
	skip     num.Int // the time of the first skip
	times    uint64
	scale    num.Int // Period^times
}

// original returns where the soldier stood who is at y once the circle has been
// divided by scale: y -> p y + skip, repeated.
func (s *thinning) original(y, scale num.Int) num.Int {
	return scale.Mul(y).Add(s.skip.Mul(scale.Dec().Div(s.Hits)))
}

// visitsUntil returns the visits made when size soldiers are left, which is a
// period for every k lives taken.
func (s *thinning) visitsUntil(size num.Int) num.Int {
	return s.n.Sub(size).Div(s.Hits).Mul(s.Period).Mul(s.lives)
}

func (s *thinning) Fact() fact.Fact {
	return fact.Thinning{N: s.n, Period: s.Period, Times: num.U(s.times), Scale: s.scale, Rest: s.n.Div(s.scale)}
}

func (s *thinning) Leavers() num.Int { return s.n.Sub(s.n.Div(s.scale)) }

func (s *thinning) Stayer(rank num.Int) num.Int { return s.original(rank, s.scale) }

func (s *thinning) Leaver(i num.Int) num.Int {
	standing := s.n.Sub(i)
	_, scale := s.n.Div(standing).FloorLog(s.Period)
	return s.original(s.HitTime(s.n.Div(scale).Sub(standing)), scale)
}

func (s *thinning) Fate(x num.Int) solve.Fate {
	// Each y -> p y + skip multiplies k y + skip by p, so the factors p of
	// k x + skip count how often x stays.
	scale := s.scale
	if key := s.Hits.Mul(x).Add(s.skip); !key.Is(0) {
		if _, stays := key.Strip(s.Period); stays < s.times {
			scale = s.Period.Pow(stays)
		}
	}
	y := x.Div(scale)
	if scale.Eq(s.scale) {
		return solve.Fate{Stays: true, Rank: y}
	}
	size := s.n.Div(scale)
	return solve.Fate{
		Rank:  s.n.Sub(size).Add(s.HitsBefore(y)),
		Clock: s.visitsUntil(size).Add(s.lives.Dec().Mul(size)).Add(y).Inc(),
	}
}
