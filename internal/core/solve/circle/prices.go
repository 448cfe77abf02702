package circle

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Prices in steps. BenchmarkPrices in package engine measures each group, under the name given.
const (
	// The walker, in every case below.
	stepsPerHit       = 3
	stepsPerPeriodBit = 1.0 / 16 // a long skip is divided by the size of the circle

	// bits
	bitsSetup      = 500
	stepsPerBit    = 1.0 / 30 // filling the set and its tree
	sweepCost      = 3        // a departure in a sweep
	treeCost       = 12       // a departure under the tree, while that fits in the cache
	treeCachedBits = 20       // it does for 2^20 soldiers
	treeMissPerBit = 1.2      // and each doubling beyond adds this
	lineCost       = 22       // on a line, the way of the next visit cannot be predicted
	sieveLapCost   = 100      // beginning a lap of a sieve

	// sparse
	sparseCost      = 250 // a departure, in all
	sparseMergeCost = 10  // a departure, in one round of the merge sort

	// tally
	tallySetup      = 1000
	tallyHitCost    = 50
	tallyCachedBits = 14
	tallyMissPerBit = 12

	// gapbuffer
	gapBufferSetup      = 500
	gapBufferPerSoldier = 10
	movesPerStep        = 4  // soldiers moved across the gap
	likelyIdleHits      = 10 // for each soldier and each number of lives, before a jump takes over
	likelyClasses       = 16 // in the cycle of a jump
	leapSetup           = 100
	leapPerRun          = 20 // additions
	leapProducts        = 12
	spanAdditions       = 4
	counterCost         = 0.5 // reading lives that fit in a cell
	reserveCost         = 3   // reading lives that do not, and stepsPerReserveBit more
	stepsPerReserveBit  = 0.01
	recountAdditions    = 3
)

// spacing returns the average number of visits per hit.
func spacing(g solve.Game) float64 { return num.Ratio(g.Pattern.Period, g.Pattern.Hits) }

// walkCost returns the steps that the walker takes per hit.
func walkCost(g solve.Game) float64 {
	return stepsPerHit + stepsPerPeriodBit*float64(g.Pattern.Period.Bits())
}

// doublingsPast returns how many times the circle has doubled since it had 2^bits soldiers.
func doublingsPast(bits int, g solve.Game) float64 { return float64(max(g.N.Bits()-bits, 0)) }
