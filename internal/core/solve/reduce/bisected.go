package reduce

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// bisectedStage is a stage whose leavers go in its last lap, and of which all that is
// known is how many stay before a position. It finds soldiers by bisection.
//
// If the context ends its results are void, and the next Poll says so.
type bisectedStage struct {
	work          *solve.Work
	size, stayers num.Int
	extent, kept  num.Int                 // the stage repeats after extent soldiers, of whom kept stay
	within        func(x num.Int) num.Int // those who stay before x <= extent
	lastLap       num.Int                 // visits before it
	about         fact.Fact               // the lap that it is, if it is just one
}

func newBisectedStage(w *solve.Work, size, extent num.Int, within func(num.Int) num.Int) *bisectedStage {
	c := &bisectedStage{work: w, size: size, extent: extent, kept: within(extent), within: within}
	c.stayers = c.below(size)
	return c
}

func (c *bisectedStage) below(x num.Int) num.Int {
	copies, rest := x.DivMod(c.extent)
	return copies.Mul(c.kept).Add(c.within(rest))
}

func (c *bisectedStage) Fact() fact.Fact {
	return fact.Block{Extent: c.extent, Kept: c.kept, Lap: c.about}
}

func (c *bisectedStage) Leavers() num.Int { return c.size.Sub(c.stayers) }

func (c *bisectedStage) Stayer(rank num.Int) num.Int {
	return nth(c.work, rank, c.extent, c.kept, c.within)
}

func (c *bisectedStage) Leaver(i num.Int) num.Int {
	return nth(c.work, i, c.extent, c.extent.Sub(c.kept), func(x num.Int) num.Int { return x.Sub(c.within(x)) })
}

func (c *bisectedStage) Fate(x num.Int) solve.Fate {
	rank := c.below(x)
	if rank.Less(c.below(x.Inc())) {
		return solve.Fate{Stays: true, Rank: rank}
	}
	return solve.Fate{Rank: x.Sub(rank), Clock: c.lastLap.Add(x).Inc()}
}

// nth returns the i-th member, from 0, of a set with so many members in each
// period, by bisecting for the last x with at most i of them below it.
func nth(w *solve.Work, i, period, members num.Int, below func(x num.Int) num.Int) num.Int {
	if w.Poll(0) != nil {
		return num.Zero
	}
	periods, i := i.DivMod(members)
	low := i
	high := i.Add(period.Sub(members))
	cost := bisectionAdditions * num.Arithmetic(period)
	for low.Less(high) && w.Poll(cost) == nil {
		if middle := low.Add(high).Inc().Div(num.U(2)); i.Less(below(middle)) {
			high = middle.Dec()
		} else {
			low = middle
		}
	}
	return periods.Mul(period).Add(low)
}
