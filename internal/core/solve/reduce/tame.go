package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
)

// A game is tame if n/g is coprime to p, as it is whenever p is a prime power.
// Two stages lead to the position of Theorem A1, in which nobody has more than
// two lives; see position.go. From there it goes lap by lap until no two is
// left, which with M = 0 is at once: that is Corollary A2.
func tame(gcd gcdFinder) solve.Method {
	const name = "the reduction to at most two lives (Theorem A1)"
	cost := func(g solve.Game, q solve.Question) (solve.Cost, bool) {
		if !paperGame(g) {
			return solve.Cost{}, false
		}
		t, isTame := newPosition(g, gcd(g))
		if !isTame {
			return solve.Cost{}, false
		}
		return t.cost(g, q), true
	}
	staged := func(t *position, q solve.Question) solve.Method {
		return solve.Staged(name, cost, func(w *solve.Work, g solve.Game) solve.Stages {
			return &tameStages{position: t, work: w, game: g, question: q}
		})
	}
	return solve.Method{
		Name: name, Cost: cost, SizeDependent: true,
		Order: func(w *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
			t, _ := newPosition(g, gcd(g))
			q := solve.Question{From: from, Count: count}
			if t.topCost(g.N.Sub(from).Inc()) < t.stagedCost(g, q).Worst {
				if answered, err := t.orderAtTop(w, g, q, out); answered || err != nil {
					return err
				}
			}
			return staged(&t, q).Order(w, g, from, count, out)
		},
		When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
			t, _ := newPosition(g, gcd(g))
			q := solve.Question{When: true}
			if exit, answered, err := t.whenAtTop(w, g, x, t.stagedCost(g, q).Worst); answered || err != nil {
				return exit, err
			}
			return staged(&t, q).When(w, g, x)
		},
	}
}

func (t *position) cost(g solve.Game, q solve.Question) solve.Cost {
	cost := t.stagedCost(g, q)
	if q.When {
		cost.First = t.firstStageCost() // most soldiers leave there
	} else if top := t.topCost(g.N.Sub(q.From).Inc()); top < cost.Worst {
		cost.Total, cost.First = top, top
	}
	cost.Memory = footprint(g) // the twos are counted if the second stage is reached
	return cost
}

func (t *position) firstStageCost() float64 {
	return firstStageAdditions*num.Arithmetic(t.n1) + firstStageProducts*num.Product(2*float64(t.p.Bits()))
}

// usualShare is the part of its worst case that the second stage usually takes. The
// worst case has the most laps, twos and rounds of Euclid's algorithm all at once.
const usualShare = 0.1

func (t *position) stagedCost(g solve.Game, q solve.Question) solve.Cost {
	last, answers := q.Reach(g)
	if !g.N.Sub(t.n1).Less(last) {
		return solve.Known(t.firstStageCost(), answerAdditions*num.Arithmetic(g.N), answers, 0)
	}
	_, cost := t.cheapestCounter(q.When, answers)
	cost.Total *= usualShare
	return cost
}

type tameStages struct {
	*position
	work     *solve.Work
	game     solve.Game
	question solve.Question

	visits num.Int       // 0 before the first stage
	rest   *twoLivesGame // nil before the second
}

func (s *tameStages) Next() (solve.Stage, error) {
	switch {
	case s.visits.Is(0):
		s.recordTame(s.work, s.game)
		n := s.game.N
		s.visits = s.game.Lives.Mul(n)
		kept := newResidues(s.work, s.g, s.s.Mod(s.g), num.Zero, num.One)
		return &residueStage{kept: kept, n: n, stayers: s.n1, lastLap: s.visits.Sub(n)}, nil
	case s.rest == nil:
		return s.secondStage()
	}
	return s.rest.lap()
}

func (s *tameStages) secondStage() (solve.Stage, error) {
	_, answers := s.question.Reach(s.game)
	take, cost := s.cheapestCounter(s.question.When, answers)
	if !s.work.Budget.Covers(cost) { // the question was tried in the hope that it would not get here
		return nil, solve.GiveUp()
	}
	if err := s.work.Hold(cost.Memory); err != nil {
		return nil, err
	}
	s.recordTwoLives(s.work, s.game)
	visits := s.visits.Add(s.cycles.Mul(s.p).Add(s.q).Mul(s.n1))
	stage, twos, err := take(s.position, s.work)
	if err != nil {
		return nil, err
	}
	stage.lastLap = visits.Sub(s.n1)
	s.rest = &twoLivesGame{
		work: s.work, p: s.p, size: stage.stayers, firstSkip: s.firstSkip(), visits: visits,
		twos: twos, period: stage.kept,
	}
	if s.work.Explaining() && s.m.Is(0) && s.s.Is(0) {
		size, k := s.w().Mul(s.n1), s.game.Pattern.Hits
		survivor := chainsaw.Theorem1(nil, size, k)
		s.work.Record(fact.TameClosedForm{
			K: k, P: s.p, W: s.w(), N1: s.n1, Size: size,
			Standing: stage.stayers, Survivor: survivor, Rank: survivor.Div(s.p),
		})
	}
	return stage, s.work.Poll(0)
}

func (s *tameStages) Rest() (solve.Game, num.Int) {
	return solve.Game{N: s.rest.size, Pattern: s.game.Pattern.From(s.rest.visits), Lives: num.One}, s.rest.visits
}

func (t *position) recordTame(w *solve.Work, g solve.Game) {
	w.Record(fact.Tame{
		N: g.N, K: g.Pattern.Hits, P: t.p, L: g.Lives, Skip: t.s,
		G: t.g, H: t.h, N1: t.n1, Q0: t.q0, R: t.r, Offset: t.s.Mod(t.g),
	})
}

func (t *position) recordTwoLives(w *solve.Work, g solve.Game) {
	if w.Explaining() {
		w.Record(fact.TwoLives{
			K: g.Pattern.Hits, P: t.p, Skip: t.s, G: t.g, H: t.h, N1: t.n1, Q0: t.q0, R: t.r,
			Cycles: t.cycles, Q: t.q, W: t.w(), M: t.m, Phase: t.w().Mul(t.n1).Mod(t.p), Lives: t.lives(),
		})
	}
}
