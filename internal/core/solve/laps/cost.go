package laps

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Prices in steps, measured by BenchmarkPrices/laps in package engine.
const (
	setupCost         = 2e4
	lapCost           = 1000
	patternRunCost    = 50  // in each lap
	answerAdditions   = 100 // for carrying an answer through the laps
	stepsPerRun       = 9   // reading a run of the tile
	stepsPerStoredRun = 22  // fresh memory for one
	levelAdditions    = 20  // for each pairing of a number of lives with a loss

	// A soldier of an unrolled game, in a pass of each kind; see sweep.go.
	strikeCost, translateCost, surveyCost = 0.3, 1.2, 0.8
	blockCost                             = 20
	entryAdditions                        = 30 // for an entry of the table of a pass
)

// The estimate is a hope, so it is capped to leave room for luck.
const (
	mostHopedShrinking = 50 // the logarithm of the factor by which the circle shrinks
	mostHopedIdleSteps = 1e10
)

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	p := g.Pattern
	if g.Line || g.Lives.Is(1) || !p.FitsSmall() || p.Period.ClampUint64() > maxLength {
		return solve.Cost{}, false
	}
	last, answers := q.Reach(g)
	// The estimate hopes for a short tile, soon down to one life.
	laps := min(num.LogRatio(g.N, g.N.Sub(last).Inc()), mostHopedShrinking) / num.LogRatio(p.Period, p.Skips)
	setup := setupCost + laps*float64(lapCost+patternRunCost*len(p.Runs))
	least, likely := idleCost(g)
	answering := answerAdditions * num.Arithmetic(g.N) * answers
	return solve.Cost{Total: setup + likely + answering, First: setup + least, Worst: math.Inf(1)}, true
}

// idleCost returns the steps for the laps before the tile is down to a few
// lives. With one skip and a common factor, each lap of a cycle adds a run to it.
func idleCost(g solve.Game) (least, likely float64) {
	period := g.Pattern.Period.ClampUint64()
	cycle := period / num.GCD(num.U(g.N.ModWord(period)), num.U(period)).ClampUint64()
	if !g.Pattern.Skips.Is(1) || cycle == period {
		return 0, 0
	}
	steps := func(laps uint64) float64 {
		return stepsPerStoredRun * float64(laps) * float64(laps) * min(num.Ratio(g.N, g.Pattern.Period), 1)
	}
	least = steps(g.Lives.ModWord(cycle))
	return least, max(least, min(steps(min(g.Lives.ClampUint64(), cycle)), mostHopedIdleSteps))
}
