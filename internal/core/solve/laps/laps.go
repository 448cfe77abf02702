// Package laps solves any pattern, with any lives, on a circle of any size, as long
// as the lives round the circle stay periodic with a manageable period.
//
// At the start of a lap the lives are a tile, repeated and cut off at the size
// of the circle. A lap repeats the tile until it is in step with the pattern,
// takes a life from those hit, drops those with none, and shrinks the result to
// its least period. For 6k+2 soldiers with two lives, skip 1 and hit 2:
//
//	2  ->  2 1 1  ->  1 1  =  1
//
// and a one-life game is left. Whole cycles of laps in which nobody leaves are
// subtracted at once, so the work does not grow with the lives.
//
// The tile is kept as runs of equal lives, and the repeated tile is never stored.
// Soldiers on their last life, who soon are nearly all, cost nothing each: a run
// of them just shrinks to the number of skips in it. A tile that grows long
// all the same is unrolled into a byte for each soldier; see unrolled.go.
package laps

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

const name = "following the repeating lives lap by lap"

// Method answers through the laps. It gives up if the tile outgrows the budget.
var Method = solve.Method{
	Name: name, Cost: cost, SizeDependent: true,
	// A tile that does not stay short is chaotic, and will not catch up with a method that plays the game out.
	QuickOrHopeless: true,
	Order: func(w *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
		return staged(count.ClampUint64() <= maxUnrolledAnswers).Order(w, g, from, count, out)
	},
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) { return staged(true).When(w, g, x) },
}

func staged(mayUnroll bool) solve.Method {
	return solve.Staged(name, cost, func(w *solve.Work, g solve.Game) solve.Stages {
		w.Record(fact.RepeatingLives{})
		return &circle{
			work: w, game: g, small: g.Pattern.Small(), size: g.N, tile: uniform(g.Lives),
			mayJump: true, mayUnroll: mayUnroll && g.Pattern.Period.ClampUint64() <= maxUnrolledPeriod,
		}
	})
}

// circle is the game at the start of a lap.
type circle struct {
	work  *solve.Work
	game  solve.Game
	small *pattern.Small

	size, visits num.Int
	phase        uint64
	tile         tile
	mayJump      bool // somebody has left since the last jump
	mayUnroll    bool
	waits        []fact.Wait // since the last departure, while explaining
}

// Next plays laps until one in which somebody leaves.
func (c *circle) Next() (solve.Stage, error) {
	for idle := false; !c.tile.allLast(); idle = true {
		if c.unrollingPays() {
			c.mayUnroll = false
			if rest, err := c.unroll(); rest != nil || err != nil {
				return rest, err
			}
		}
		if c.mayJump && (idle || c.tile.lastLife() < 0) {
			if err := c.jump(); err != nil {
				return nil, err
			}
			c.mayJump = false
			continue
		}
		start := c.lapStart()
		lap, err := c.lap()
		if err != nil {
			return nil, err
		}
		if lap.kept < lap.extent {
			c.mayJump = true
			c.describeLap(lap, start)
			return lap, c.work.Hold(lap.bytes())
		}
		c.describeIdleLap(start)
	}
	c.work.Record(fact.LastLives{Waits: c.waits, Standing: c.size})
	return nil, nil
}

func (c *circle) Rest() (solve.Game, num.Int) {
	return solve.Game{N: c.size, Pattern: c.game.Pattern.From(num.U(c.phase)), Lives: num.One}, c.visits
}

// stretch returns the tile with the length to read it over, so that it ends in
// step with a period or with the circle.
func (c *circle) stretch(period uint64) (w tile, extent uint64, err error) {
	w = c.tile
	length := num.U(w.length)
	extent = num.Min(length.Div(num.GCD(length, num.U(period))).Mul(num.U(period)), c.size).ClampUint64()
	if extent > maxLength {
		return w, 0, solve.OutOfMemory()
	}
	if len(w.runs) == 1 {
		w.runs, w.length = []run{newRun(w.runs[0].level(), extent)}, extent
	}
	return w, extent, nil
}
