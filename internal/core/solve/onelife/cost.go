package onelife

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// Prices in steps. BenchmarkPrices in this package measures each group, under the name given.
const (
	// plain: a step of onelife.go on words, or on longer numbers and then for each product of two of their words.
	wordStepCost, longStepCost, wordProductCost = 60, 500, 30
	// Every question takes about so many of them between the loops.
	plainStepsAround = 3

	// laps: a lap, for each halving of the search among the runs.
	lapSearchCost = 3

	// runs: a run of skips or hits, with one step more for so many bits of the period.
	shortRunCost, runBitsPerStep = 3, 32

	// textbook: a size that needs no division, and one that does.
	steadySizeCost, dividedSizeCost = 1.5, 4

	// halving: the steps of one leaf, with one step more for so many bits of the number.
	shortLeafCost, leafBitsPerStep = 50, 8
	// A stride takes so many long products, and the strides grow at such a rate.
	productsPerStride, strideGrowth = 6, 1.6

	// when: following a soldier forwards takes at most so many times as long as following one back.
	forwardFactor = 2

	// streamFactor is how much more an average place of a stream costs than the middle one.
	streamFactor = 1.5
)

// bytesPerBit is the memory for each bit of n: a few numbers of that length, and the powers for halving.
const bytesPerBit = 10

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	if !g.OneLifeCircle() {
		return solve.Cost{}, false
	}
	memory := bytesPerBit * float64(g.N.Bits())
	if q.When {
		// The soldier may leave at once, and may be the survivor.
		typical := placeCost(g, g.N.CeilDiv(num.U(2)))
		return solve.Cost{Total: typical, Worst: forwardFactor * placeCost(g, g.N), Memory: memory}, true
	}
	last, answers := q.Reach(g)
	first := placeCost(g, q.From)
	total := first
	if answers > 1 {
		total = streamFactor * answers * placeCost(g, q.From.Add(last).Div(num.U(2)))
	}
	return solve.Cost{Total: total, First: first, Worst: first, Memory: memory}, true
}

// placeCost returns the steps for following the soldier at a place back to the start.
func placeCost(g solve.Game, place num.Int) float64 {
	p, standing := g.Pattern, g.N.Sub(place).Inc()
	top := num.Max(num.Min(g.N, num.U(wordLimit)), standing)
	steps := plainStepsAround*plainStepCost(p, g.N) + costAboveWords(g, top)
	if s, found := hullStretch(p, standing, top); found {
		return steps + loopsCost(p, standing, num.U(s.low)) + s.cost + loopsCost(p, num.U(s.high), top)
	}
	return steps + loopsCost(p, standing, top)
}

// loopsCost returns the steps of the loops in loops.go and textbook.go between two sizes.
func loopsCost(p *pattern.Pattern, small, large num.Int) float64 {
	laps, runs := p.Shrink(large, small)
	steps := laps * lapCost(p)
	if !p.FitsSmall() {
		steps += laps * plainStepCost(p, large)
	}
	if hasTextbookLoops(p) {
		_, steadyRuns := p.Shrink(large, num.Max(small, num.U(firstSteadySize(p.Period.ClampUint64()))))
		steps += steadyRuns / float64(len(p.Runs)) * steadySizeCost
		runs -= steadyRuns
	}
	return steps + runs*runCost(p)
}

// costAboveWords returns the steps between the size top and n, which are taken by halving if the period allows.
func costAboveWords(g solve.Game, top num.Int) float64 {
	p := g.Pattern
	laps, runs := p.Shrink(g.N, top)
	leaf := leafSteps(p)
	if leaf == 0 || laps == 0 {
		return (laps + runs/2) * plainStepCost(p, g.N)
	}
	// The strides grow geometrically, each on numbers as long as a power of the period.
	skipBits := max(p.Skips.Log2(), 1)
	stride := min(float64(g.N.Bits())/skipBits, laps)
	strides := min(laps/stride, math.Ln2*skipBits/(strideGrowth*num.LogRatio(p.Period, p.Skips)))
	bits := min(stride*p.Period.Log2(), 2*float64(g.N.Bits()))
	return laps/float64(leaf)*2*shortLeafCost + productsPerStride*(strides+1)*num.Product(bits)
}

func leafCost(u num.Int) float64 { return shortLeafCost + float64(u.Bits())/leafBitsPerStep }

func lapCost(p *pattern.Pattern) float64 { return lapSearchCost * math.Log2(float64(len(p.Runs))+1) }

func runCost(p *pattern.Pattern) float64 {
	return shortRunCost + float64(p.Period.Bits())/runBitsPerStep
}

func plainStepCost(p *pattern.Pattern, n num.Int) float64 {
	if n.Bits()+p.Period.Bits() <= 64 {
		return wordStepCost
	}
	words := float64(n.Bits()/64+1) * float64(p.Period.Bits()/64+1)
	return longStepCost + wordProductCost*min(words, num.Product(float64(n.Bits()+p.Period.Bits())))
}
