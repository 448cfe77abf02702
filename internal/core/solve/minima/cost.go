package minima

import (
	"math"

	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/schedule"
)

// Prices in steps, measured by BenchmarkPrices/minima in package engine.
const (
	setupCost     = 2000
	setupPerClass = 50
	rowSetup      = 13 // and a step for each word of the row
	// Playing with shortened lives is dearer by this factor, for the chance that the tree is widened.
	wideningFactor = 1.5

	// With equal lives, those who leave in one lap share their paths through the tree, so a departure
	// costs only a part of one. The first answer is priced more hopefully, so that the tree is tried.
	likelyShare, hopedShare = 1.0 / 2, 1.0 / 3
	// With several hits in a period hundreds often leave in one lap, and the hope is this much smaller.
	hopedShareWithRuns = hopedShare / 10
)

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	if g.Line || g.Lives.Is(1) || g.Pattern.Period.ClampUint64() > maxPeriod || g.N.ClampUint64() > math.MaxInt32 {
		return solve.Cost{}, false
	}
	c := treeCost(g, q)
	if short, excess := shortened(g); !excess.Is(0) {
		// Most are likely to have left before the tree is widened, if it ever is.
		worst := c.Worst
		c = treeCost(short, q)
		c.Total, c.Worst = wideningFactor*c.Total, worst
	}
	return c, true
}

func treeCost(g solve.Game, q solve.Question) solve.Cost {
	n, s := g.N.Float(), shapeOf(g)
	period := float64(s.period)
	row := s.rowCost(int(min(n, period)))
	rows := min(float64(s.leaf), n) / min(n, period)
	path := nodeRows*math.Ceil(math.Log2(math.Ceil(n/float64(s.leaf))))*row + leafRows*rows*row
	// One lap may visit the whole tree.
	setup := setupCost + setupPerClass*period + (n/period+1)*(leafRows+nodeRows)*row
	worst := path + schedule.Cost(g, period)
	likely := path + schedule.Cost(g, period/g.Pattern.Hits.Float())
	hoped := likely
	switch {
	case g.Own != nil:
	case g.Pattern.Hits.Is(1):
		likely, hoped = likelyShare*likely, hopedShare*likely
	default:
		likely, hoped = likelyShare*likely, hopedShareWithRuns*likely
	}

	last, _ := q.Reach(g)
	first := last
	if !q.When {
		first = q.From
	}
	return solve.Cost{
		Total: setup + likely*last.Float(), First: setup + hoped*first.Float(), Worst: setup + worst*first.Float(),
		Memory: s.bytes(n) + 100*period,
	}
}
