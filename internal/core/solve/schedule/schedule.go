// Package schedule finds the next lap in which somebody leaves a circle.
//
// While nobody leaves, soldiers whose ranks agree modulo the period P meet the
// same letters of the pattern. So the fewest lives in each of these P classes
// decide when the next departure comes, and until then a class has one loss.
//
// With g = gcd(size, P), play is back at the same phase after a cycle of P/g laps,
// in which a class meets once each letter congruent to it mod g. Whole cycles are
// one division, and less than a cycle is left to play.
package schedule

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Prices in steps, measured by BenchmarkPrices/minima in package engine.
const (
	setupCost = 100
	classCost = 25
	hitCost   = 2 // in each lap that is played
	// Finding the cycles takes a few additions of lives, and one more for each hit of a period.
	leastAdditions, mostFurtherAdditions = 3, 8
)

// Schedule follows one game from lap to lap.
type Schedule struct {
	Game solve.Game
	// LastLap is the number of visits before the lap that Next found, and Cycles
	// the number of whole cycles that it passed over.
	LastLap, Cycles num.Int

	work   *solve.Work
	hits   []int // their phases
	visits num.Int
	phase  int
	cycle  num.Int // the visits in the latest

	perCycle, taken, left []uint64
	loss                  []num.Int
}

// New begins at a lap that follows so many visits. It takes memory in
// proportion to the period.
func New(w *solve.Work, g solve.Game, visits num.Int) *Schedule {
	period := g.Pattern.Period.ClampUint64()
	s := &Schedule{
		work: w, Game: g, visits: visits, phase: int(visits.ModWord(period)),
		perCycle: make([]uint64, period), taken: make([]uint64, period),
		left: make([]uint64, period), loss: make([]num.Int, period),
	}
	for _, run := range g.Pattern.Runs {
		for i := uint64(0); run.Hit && i < run.Len.ClampUint64(); i++ {
			s.hits = append(s.hits, int(run.Start.ClampUint64()+i))
		}
	}
	return s
}

// Cost returns the steps that Next takes if so many laps are left to play after the whole cycles.
func Cost(g solve.Game, laps float64) float64 {
	p := g.Pattern
	additions := leastAdditions + min(p.Hits.Float(), mostFurtherAdditions)
	return setupCost + classCost*p.Period.Float() + hitCost*laps*p.Hits.Float() + additions*num.Arithmetic(g.Lives)
}

// Next plays up to the end of the next lap in which somebody leaves. It takes
// the fewest lives in each of the min(size, P) classes, and returns what each
// class loses, in a slice that lasts until the next call.
func (s *Schedule) Next(size uint64, fewest []num.Int) ([]num.Int, error) {
	period := len(s.loss)
	g := int(num.GCD(num.U(size), num.I(period)).ClampUint64())
	perCycle, loss := s.perCycle[:g], s.loss[:len(fewest)]
	clear(perCycle)
	for _, t := range s.hits {
		perCycle[(t+period-s.phase)%g]++
	}

	cycles := s.Game.Lives
	for first, hits := range perCycle {
		if hits > 0 {
			least := fewest[first]
			for class := first + g; class < len(fewest); class += g {
				least = num.Min(least, fewest[class])
			}
			cycles = num.Min(cycles, least.Dec().Div(num.U(hits)))
		}
	}
	if err := s.Game.CheckJump(cycles); err != nil {
		return nil, err
	}
	for first, hits := range perCycle {
		lost := cycles.Mul(num.U(hits))
		endangered := lost.Add(num.U(hits))
		for class := first; class < len(fewest); class += g {
			loss[class], s.left[class] = lost, 0
			if !endangered.Less(fewest[class]) {
				s.left[class] = fewest[class].Sub(lost).ClampUint64()
			}
		}
	}

	laps := s.play(len(fewest), int(size%uint64(period)))
	for class := range loss {
		loss[class] = loss[class].Add(num.U(s.taken[class]))
	}
	s.Cycles, s.cycle = cycles, num.I(period/g).Mul(num.U(size))
	s.LastLap = s.visits.Add(cycles.Mul(s.cycle).Add(num.I(laps - 1).Mul(num.U(size))))
	s.visits = s.LastLap.Add(num.U(size))
	return loss, s.work.Spend(Cost(s.Game, float64(laps)))
}

// Prolong counts the visits of so many more cycles in the latest Next.
func (s *Schedule) Prolong(cycles num.Int) {
	visits := cycles.Mul(s.cycle)
	s.LastLap, s.visits = s.LastLap.Add(visits), s.visits.Add(visits)
}

// play deals laps until a class has taken the lives that it has left, where 0
// stands for more than a cycle takes. It returns their number.
func (s *Schedule) play(classes, shift int) (laps int) {
	period := len(s.loss)
	clear(s.taken)
	for fatal := false; !fatal; laps++ {
		for _, t := range s.hits {
			class := t - s.phase
			if class < 0 {
				class += period
			}
			if class < classes {
				s.taken[class]++
				fatal = fatal || s.taken[class] == s.left[class]
			}
		}
		s.phase += shift
		if s.phase >= period {
			s.phase -= period
		}
	}
	return laps
}
