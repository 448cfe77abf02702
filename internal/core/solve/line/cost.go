package line

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Prices in steps. BenchmarkPrices in this package measures each group, under the name given.
const (
	// words: a pass of wordpass.go.
	wordPassCost = 7
	// leap: a period of leap.go, played or undone, and more if it takes a division.
	leapCost, divisionCost = 2, 2
	// long: a pass of pass.go on words, or on longer numbers and then for each product of two of their words.
	shortPassCost, longPassCost, wordProductCost = 100, 570, 15
	// A pass that carries a soldier along takes so many times as long.
	followingFactor = 2
)

// passesPerBit is about the passes between the leaps, for each halving of the line.
const passesPerBit = 4

// A kept pass takes passBytes and the digits of its size. The estimate counts at most mostKept
// of them, so that a game with far too many passes is refused for its work and not for its memory.
const passBytes, mostKept = 64, 1e5

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	if !g.Line || !g.Lives.Is(1) {
		return solve.Cost{}, false
	}
	last, answers := q.Reach(g)
	most, kept := placeCost(g, last)
	if q.When {
		typical, _ := placeCost(g, g.N.CeilDiv(num.U(2)))
		return solve.Cost{Total: typical / 2, Worst: most}, true
	}
	first, _ := placeCost(g, q.From)
	typical, _ := placeCost(g, q.From.Add(last).Div(num.U(2)))
	memory := min(kept, mostKept) * float64(passBytes+g.N.Bits()/8)
	return solve.Cost{Total: answers * typical, First: first, Worst: first, Memory: memory}, true
}

// placeCost returns the steps to find one place, and the passes kept in memory.
func placeCost(g solve.Game, place num.Int) (steps, kept float64) {
	p, standing := g.Pattern, g.N.Sub(place).Inc()
	top := standing
	if p.FitsSmall() {
		top = num.Max(num.Min(g.N, num.U(wordLimit)), standing)
	}
	laps, runs := p.Shrink(top, standing)
	var leaps float64
	if canLeap(p) && standing.Less(p.Skips) {
		leaps = newLeaper(p).cost(num.Min(top, p.Skips).ClampUint64(), standing.ClampUint64())
		runs = min(runs, passesPerBit*float64(top.Bits()))
	}
	wordPasses := laps + runs
	laps, runs = p.Shrink(g.N, top)
	passes := laps + runs + 2
	kept = (passes+wordPasses)/float64(markEvery) + min(passes, float64(markEvery))
	// Each pass is made once to leave the marks, and once more to carry the soldier back.
	return 2*leaps + (1+followingFactor)*(wordPasses*wordPassCost+passes*passCost(g)), kept
}

// cost returns the steps of a leap between two sizes, in one direction.
func (r leaper) cost(large, small uint64) float64 {
	// Below this size the number of turns changes too often to be foreseen.
	steady := uint64(math.Sqrt(8 * float64(r.skips) * float64(r.hits)))
	divided := min(max(steady, small), large) - small
	return (leapCost*float64(large-small) + divisionCost*float64(divided)) / float64(r.hits)
}

func passCost(g solve.Game) float64 {
	if g.N.Bits() < 64 && g.Pattern.Period.Bits() < 64 {
		return shortPassCost
	}
	return longPassCost + wordProductCost*float64(g.N.Bits()/64+1)*float64(g.Pattern.Period.Bits()/64+1)
}
