package laps

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// lapStart returns what an explanation needs of the circle as it is, or nil if there is no explanation.
func (c *circle) lapStart() *fact.LapStart {
	if !c.work.Explaining() {
		return nil
	}
	return &fact.LapStart{
		Visits: c.visits, Phase: num.U(c.phase), Standing: c.size,
		Lives: c.spellOut(c.tile.runs, c.tile.levels, num.U(c.tile.length)),
	}
}

// spellOut returns the values of some runs, one by one, unless their length is too much to list.
func (c *circle) spellOut(runs []run, levels []num.Int, length num.Int) (values []num.Int) {
	if !c.work.MayList(length) {
		return nil
	}
	for _, r := range runs {
		values = append(values, slices.Repeat([]num.Int{levels[r.level()]}, int(r.length()))...)
	}
	return values
}

// describeLap tells a lap with departures what came before it.
func (c *circle) describeLap(l *lap, start *fact.LapStart) {
	if start != nil {
		l.about = &fact.Lap{Waits: c.waits, Start: *start}
		c.waits = nil
	}
}

// describeIdleLap notes a lap in which nobody has left.
func (c *circle) describeIdleLap(start *fact.LapStart) {
	if start == nil {
		return
	}
	if len(c.waits) == 0 || !c.waits[len(c.waits)-1].Cycles.Is(0) {
		c.waits = append(c.waits, fact.Wait{Start: *start})
	}
	wait := &c.waits[len(c.waits)-1]
	wait.Laps = wait.Laps.Inc()
}

// describeJump notes the cycles that are about to be taken, in which the g classes have these losses.
func (c *circle) describeJump(cycles, g num.Int, classes []run, losses []num.Int) {
	if start := c.lapStart(); start != nil {
		c.waits = append(c.waits, fact.Wait{
			Start: *start, Laps: c.game.Pattern.Period.Div(g), Cycles: cycles, Losses: c.spellOut(classes, losses, g),
		})
	}
}
