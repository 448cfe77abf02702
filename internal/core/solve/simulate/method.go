package simulate

import (
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// stepsPerVisit is measured by BenchmarkPrices/simulate in package engine.
const stepsPerVisit = 40

// Method answers by simulation.
var Method = solve.Playout("the simulator", cost, func(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	return &player{work: w, circle: NewCharged(g, w.SpendUnplanned)}
}).For(solve.Plain | solve.OwnLives | solve.Counted | solve.Sieve)

func cost(g solve.Game, _ solve.Question) (solve.Cost, bool) {
	if g.Counts != nil {
		// Only playing tells how long the counts are.
		least := 2 * stepsPerVisit * g.N.Float()
		if g.N.ClampUint64() > math.MaxInt32 {
			least = math.Inf(1)
		}
		return solve.Cost{Total: least, First: least, Worst: math.Inf(1), Memory: 16 * g.N.Float()}, true
	}
	steps := stepsPerVisit * g.N.Float() * g.Lives.Float() * num.Ratio(g.Pattern.Period, g.Pattern.Hits)
	if steps < 1e30 {
		steps = stepsPerVisit * Visits(g).Float()
	}
	if g.N.ClampUint64() > math.MaxInt32 || g.Lives.Bits() > 63 {
		steps = math.Inf(1)
	}
	return solve.Known(steps, 0, 1, 16*g.N.Float()), true
}

type player struct {
	work   *solve.Work
	circle *Circle
	left   [1]uint64
}

func (p *player) Play(uint64) ([]uint64, error) {
	for {
		if err := p.work.Spend(stepsPerVisit); err != nil {
			return nil, err
		}
		if visit := p.circle.Step(); visit.Lives == 0 {
			p.left[0] = uint64(visit.Soldier)
			return p.left[:], p.circle.Err()
		}
	}
}

func (p *player) Clock() num.Int { return num.U(p.circle.clock) }
