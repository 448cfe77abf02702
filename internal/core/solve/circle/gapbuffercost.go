package circle

import (
	"math"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// These are the estimates for gapbuffer.go. Its soldiers are cells, whose counters hold their lives;
// lives that do not fit go to a reserve (ledger.go). A jump passes over hits that remove nobody, in
// one or more leaps. A leap sorts the cells into classes that lose alike, each a span (jump.go).

func gapBufferCost(g solve.Game, _ solve.Question) (solve.Cost, bool) {
	if g.Lives.Is(1) {
		return solve.Cost{}, false
	}
	n, memory := g.N.Float(), 8*g.N.Float()
	if hasReserves(g) {
		memory = n * (24 + num.Arithmetic(g.Lives) + float64(g.Lives.Bits()/8))
	}
	if n > math.MaxUint32 { // labels have 32 bits
		return solve.Known(math.Inf(1), 0, 1, memory), true
	}
	// Each soldier is dealt so many hits one by one.
	steps := func(hits float64) float64 {
		moves := min(2*hits*spacing(g), n/3) / movesPerStep
		return gapBufferSetup + n*(gapBufferPerSoldier+hits*(walkCost(g)+1)+moves)
	}
	// The gap buffer jumps once standing/4 hits in a row have removed nobody. The next departure
	// then comes within twice the hits that jump leaves to be played one by one.
	maxHits := meanLives(g, n*float64(2*playableCycle*uint64(len(g.Pattern.Runs))+1))
	worst := steps(maxHits) + jumpsCost(g, min(4*maxHits, n/2+1), n/2, cellCost(g)+recountCost(g))
	// Usually far fewer hits are dealt. The form of this guess is fitted to measurements.
	hits := min(maxHits, distinctLives(g)*(likelyIdleHits+2*(spacing(g)-1)*math.Log2(n+1)), n/2)
	likely := steps(hits) + jumpsCost(g, min(hits/4, maxHits/8), likelyClasses, cellCost(g))
	return solve.Cost{Total: likely, First: likely / 4, Worst: worst, Memory: memory}, true
}

// jumpsCost returns the steps of jumps that read each soldier so many times, and
// whose cycles tell at most so many classes apart.
func jumpsCost(g solve.Game, reads, classes, perCell float64) float64 {
	n, p := g.N.Float(), g.Pattern
	perSpan := 2 * spanCost(g, p.Hits)
	jumps := min(n, reads*math.Log(n+1)+1)
	steps := 2*perCell*reads*n + jumps*(leapCost(g)+perSpan*min(p.Period.Float(), classes))
	playable := float64(playableCycle*uint64(len(p.Runs)) + 1)
	if halvings := num.Min(p.Hits, g.Lives).Log2() - math.Log2(playable); halvings > 0 {
		steps += (halvings + 1) * (jumps*leapCost(g) + reads*n*(perSpan+2*perCell))
	}
	return steps
}

// leapCost returns the steps for finding a leap's stretch of the pattern.
func leapCost(g solve.Game) float64 {
	p, longest := g.Pattern, num.Max(g.Lives, g.Pattern.Period)
	pieces := float64(longest.Bits()) / float64(max(p.Period.Bits(), 64))
	return leapSetup + leapPerRun*float64(len(p.Runs))*num.Arithmetic(p.Period) +
		leapProducts*pieces*num.Product(float64(p.Period.Bits()))
}

// spanCost returns the steps for finding how often a loss can be subtracted from a span's lives,
// or for subtracting it.
func spanCost(g solve.Game, loss num.Int) float64 {
	return spanAdditions*num.Arithmetic(num.Max(g.Lives, loss)) + num.Division(g.Lives, loss)
}

// cellCost returns the steps for reading a cell, or for taking lives from its counter.
func cellCost(g solve.Game) float64 {
	if hasReserves(g) {
		return reserveCost + stepsPerReserveBit*float64(g.Lives.Bits())
	}
	return counterCost
}

// recountCost returns the further steps for a cell whose lives do not fit in its counter.
func recountCost(g solve.Game) float64 {
	if hasReserves(g) {
		return recountAdditions * num.Arithmetic(g.Lives)
	}
	return 0
}

func hasReserves(g solve.Game) bool { return g.Lives.ClampUint64() > uint64(counterMax) }

// meanLives returns the soldiers' mean lives, counting at most limit for each.
func meanLives(g solve.Game, limit float64) (mean float64) {
	if g.Own == nil {
		return min(float64(g.Lives.ClampUint64()), limit)
	}
	for _, lives := range g.Own {
		mean += min(float64(lives.ClampUint64()), limit)
	}
	return mean / float64(len(g.Own))
}

// distinctLives returns how many numbers of lives there are, or infinity for many.
func distinctLives(g solve.Game) float64 {
	const many = 16
	var seen []num.Int
	for _, lives := range g.Own {
		if !slices.ContainsFunc(seen, lives.Eq) {
			seen = append(seen, lives)
			if len(seen) > many {
				return math.Inf(1)
			}
		}
	}
	return float64(max(len(seen), 1))
}
