package laps

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/num"
)

// maxClasses is the most residue classes that a jump tells apart; with more,
// the laps are played one by one.
const maxClasses = 1 << 22

// levelBytes is the memory for each pairing of a level with a loss.
const levelBytes = 64

// jump subtracts every whole cycle of laps in which nobody leaves.
//
// With g = gcd(size, period), play is back at the same soldier and phase after
// period/g laps. In that cycle a soldier meets once each letter of the pattern
// whose time is congruent to his position mod g.
func (c *circle) jump() error {
	p := c.game.Pattern
	g := num.GCD(c.size, p.Period)
	if g.ClampUint64() > maxClasses {
		return nil
	}
	w, extent, err := c.stretch(g.ClampUint64())
	if err != nil {
		return err
	}
	classes, losses, err := c.classes(g.ClampUint64())
	if err := cmp.Or(err, c.work.CheckMemory(levelBytes*float64(len(w.levels))*float64(len(losses)))); err != nil {
		return err
	}

	met := make([]bool, len(w.levels)*len(losses))
	meet := func(level, kind int, _ uint64) { met[level*len(losses)+kind] = true }
	if err := c.overlay(w, classes, extent, meet); err != nil {
		return err
	}
	cycles := c.game.Lives
	for i, occurs := range met {
		if loss := losses[i%len(losses)]; occurs && !loss.Is(0) {
			cycles = num.Min(cycles, w.levels[i/len(losses)].Dec().Div(loss))
		}
	}
	if err := c.game.CheckJump(cycles); err != nil || cycles.Is(0) {
		return err
	}

	c.describeJump(cycles, g, classes, losses)
	for kind, loss := range losses {
		losses[kind] = loss.Mul(cycles)
	}
	c.visits = c.visits.Add(cycles.Mul(p.Period.Div(g)).Mul(c.size))
	wanted := func(level, kind int) bool { return met[level*len(losses)+kind] }
	c.tile, _, err = build(c.work, w.levels, losses, wanted, func(b *builder) {
		b.err = cmp.Or(c.overlay(w, classes, extent, b.add), b.err)
	})
	return err
}

// classes returns the distinct losses in one cycle, and as runs which of them
// each position mod g suffers.
func (c *circle) classes(g uint64) (classes []run, losses []num.Int, err error) {
	p := c.game.Pattern
	if err := c.work.CheckMemory(8 * float64(g)); err != nil {
		return nil, nil, err
	}
	extra := make([]int64, g)
	all, err := p.Spread(p.Period, (g-c.phase%g)%g, extra, c.work.Spend)
	var kinds []int64
	for class, hits := range extra {
		if class > 0 && hits == extra[class-1] {
			classes[len(classes)-1] += newRun(0, 1)
			continue
		}
		kind := slices.Index(kinds, hits)
		if kind < 0 {
			kind = len(kinds)
			kinds = append(kinds, hits)
			losses = append(losses, all.Add(num.I(hits)))
		}
		classes = append(classes, newRun(kind, 1))
	}
	return classes, losses, err
}

// overlay reads the tile and the classes side by side, both repeated, and
// reports each stretch in which neither changes.
func (c *circle) overlay(w tile, classes []run, extent uint64, each func(level, kind int, length uint64)) error {
	if len(classes) == 1 {
		classes = []run{newRun(0, extent)}
	}
	i, j := 0, 0
	inRun, inClass := w.runs[0].length(), classes[0].length()
	for extent > 0 {
		length := min(inRun, inClass, extent)
		each(w.runs[i].level(), classes[j].level(), length)
		extent -= length
		inRun -= length
		if inRun == 0 {
			i = (i + 1) % len(w.runs)
			inRun = w.runs[i].length()
		}
		inClass -= length
		if inClass == 0 {
			j = (j + 1) % len(classes)
			inClass = classes[j].length()
		}
		if err := c.work.Spend(stepsPerRun); err != nil {
			return err
		}
	}
	return c.work.Spend(float64(len(classes)))
}
