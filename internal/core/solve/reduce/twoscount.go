package reduce

import (
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// The symbols here, and the sets early and late, are those of position.go. The twos are
// the soldiers who have two lives, because they are in both sets.

// A twosCounter returns the stage that ends in the position of Theorem A1, and the twos by
// their ranks among those who stay. Early and late are always counted by floor sums; the
// ways differ in how they count the twos.
type twosCounter func(*position, *solve.Work) (*bisectedStage, twos, error)

// twosCounters are the three ways. Tests force each.
var twosCounters = []struct {
	take twosCounter
	cost func(*position, prices) (setup, each, memory float64)
}{
	{(*position).scanTwos, func(t *position, c prices) (setup, each, memory float64) {
		return c.ifListed(t.lookCost() * t.extent().Float())
	}},
	{(*position).listTwos, func(t *position, c prices) (setup, each, memory float64) {
		return c.ifListed(t.m.Float()*listAdditions*num.Arithmetic(t.p) + c.twoCount*c.countSteps)
	}},
	{(*position).sumTwos, func(t *position, c prices) (setup, each, memory float64) {
		sums, skips := t.progressions().Float(), num.Ratio(t.n1, t.p)+1
		count := c.countSteps + sums*c.sumSteps(num.Min(t.m, num.Max(t.r, t.g)))
		search := float64(t.extent().Bits()) * count
		return (skips+3)*search + skips*c.stepsPerTwo, (c.countsPerAnswer + 1) * search, 200*sums + skips*c.bytesPerTwo
	}},
}

// prices is what the estimates of the twosCounters have in common.
type prices struct {
	twoCount        float64 // in a period, or in the circle if that is smaller
	countsPerAnswer float64

	sumSteps   func(terms num.Int) float64 // for a floor sum
	countSteps float64                     // for counting early and late together
	lapSteps   float64                     // for carrying an answer through all the laps

	stepsPerTwo, bytesPerTwo float64 // over all the laps
}

// ifListed returns the cost of a way that takes so many steps to list the twos.
func (c prices) ifListed(steps float64) (setup, each, memory float64) {
	return steps + 3*c.countSteps +
		c.twoCount*c.stepsPerTwo, c.countsPerAnswer*c.countSteps + c.lapSteps, c.twoCount * c.bytesPerTwo
}

// cheapestCounter returns the cheapest of the twosCounters, with the cost of the whole question.
func (t *position) cheapestCounter(when bool, answers float64) (best twosCounter, least solve.Cost) {
	step := t.step()
	c := prices{
		sumSteps:        func(count num.Int) float64 { return countCost(t.p, step, count) },
		countsPerAnswer: 2, twoCount: num.Min(t.m, t.n1).Float(),
	}
	c.countSteps = c.sumSteps(t.r) + c.sumSteps(t.q) + countAdditions*num.Arithmetic(t.p)
	if !when {
		c.countsPerAnswer = float64(t.extent().Bits())
	}
	if !t.m.Is(0) {
		// Theorem A3 bounds the laps, and keeps the period of the lives near p m; 2^10 is a margin.
		laps := 2*t.n1.Log2()/(t.p.Log2()-1) + 3
		repeat := num.Min(t.p.Mul(t.m).Lsh(10), t.n1)
		c.stepsPerTwo = laps * twoLapAdditions * num.Arithmetic(repeat)
		search := searchSteps + searchAdditions*num.Arithmetic(repeat)
		c.lapSteps = laps * (2*c.countsPerAnswer*search + answerAdditions*num.Arithmetic(t.n1))
		c.bytesPerTwo = 3 * memberBytes(repeat)
	}
	for _, way := range twosCounters {
		setup, each, memory := way.cost(t, c)
		cost := solve.Known(t.firstStageCost()+setup, each, answers, memory)
		if best == nil || cost.Total < least.Total {
			best, least = way.take, cost
		}
	}
	return best, least
}

// extent returns the number of y after which the lives repeat, or end.
func (t *position) extent() num.Int { return num.Min(t.p, t.n1) }

// stage returns the stage that keeps early and late, given a count of the twos.
func (t *position) stage(w *solve.Work, twosBelow func(y num.Int) num.Int) *bisectedStage {
	step := t.step()
	early := newResidues(w, t.h, t.s.Div(t.g), step.Mod(t.h), t.r)
	late := newResidues(w, t.p, t.late(num.Zero), step, t.q)
	return newBisectedStage(w, t.n1, t.extent(), func(y num.Int) num.Int {
		return early.below(y).Add(late.below(y)).Sub(twosBelow(y))
	})
}

// scanTwos looks at each y of one period.
func (t *position) scanTwos(w *solve.Work) (*bisectedStage, twos, error) {
	var ys, ranks sorted
	var y, rank num.Int
	extent, cost := t.extent(), t.lookCost()
	for lives := range t.livesFrom(y, num.One) {
		if lives == 2 {
			ys, ranks = append(ys, y), append(ranks, rank)
		}
		if lives > 0 {
			rank = rank.Inc()
		}
		y = y.Inc()
		if y.Eq(extent) {
			break
		}
		if err := w.Spend(cost); err != nil {
			return nil, nil, err
		}
	}
	return t.stage(w, ys.below), &listed{period: rank, members: ranks}, nil
}

// listTwos lists the m twos, and ranks each by floor sums.
func (t *position) listTwos(w *solve.Work) (*bisectedStage, twos, error) {
	var ys sorted
	extent, cost := t.extent(), listAdditions*num.Arithmetic(t.p)
	for js := range t.twos() {
		y, step := t.late(js.first), js.stride.Mul(t.step()).Mod(t.p)
		for range js.count.ClampUint64() {
			if y.Less(extent) {
				ys = append(ys, y)
			}
			y = addMod(y, step, t.p)
			if w.Poll(cost) != nil {
				return nil, nil, w.Poll(0)
			}
		}
	}
	slices.SortFunc(ys, num.Int.Cmp)
	stage, ranks := t.stage(w, ys.below), make(sorted, len(ys))
	for i, y := range ys {
		ranks[i] = stage.below(y)
		if w.Poll(0) != nil {
			break
		}
	}
	return stage, &listed{period: stage.kept, members: ranks}, w.Poll(0)
}

// sumTwos counts the twos by floor sums, however many they are. It suits a
// circle in which only a few skips are left.
func (t *position) sumTwos(w *solve.Work) (*bisectedStage, twos, error) {
	var parts []*residues
	for js := range t.twos() {
		parts = append(parts, newResidues(w, t.p, t.late(js.first), js.stride.Mul(t.step()).Mod(t.p), js.count))
		if err := w.Poll(0); err != nil {
			return nil, nil, err
		}
	}
	below := func(y num.Int) (count num.Int) {
		for _, part := range parts {
			count = count.Add(part.below(y))
		}
		return count
	}
	stage := t.stage(w, below)
	return stage, &summed{position: t, stage: stage, twosBelow: below}, nil
}

// summed is the twos of the position itself, which are not listed.
type summed struct {
	*position
	stage     *bisectedStage
	twosBelow func(y num.Int) num.Int
}

func (s *summed) below(rank num.Int) num.Int {
	if rank.Less(s.stage.stayers) {
		return s.twosBelow(s.stage.Stayer(rank))
	}
	return s.twosBelow(s.n1)
}

// skipped looks at each skip of the lap in turn, as there are only a few.
func (s *summed) skipped(r *twoLivesGame) (extent num.Int, tallies sorted, err error) {
	for x, skips := r.firstSkip, num.Zero; x.Less(r.size) && err == nil; x, skips = x.Add(r.p), skips.Inc() {
		if y := s.stage.Stayer(x); s.livesOf(y) == 2 {
			tallies = append(tallies, skips.Add(s.twosBelow(y)))
		}
		err = r.work.Poll(0)
	}
	return r.size, tallies, err
}
