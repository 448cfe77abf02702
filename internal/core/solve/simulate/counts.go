package simulate

import (
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
)

// counter is the state of a game that has a source of counts.
type counter struct {
	reader *counts.Reader
	turn   counts.Turn
	count  counts.Count
	said   uint64 // visits made of this count; 0 between counts

	// For a sieve: the entry of the list that comes next, and whether the count
	// exceeds the row.
	entry     int
	goesRound bool
}

// counting reports whether the next visit belongs to a count rather than to the pattern.
func (c *Circle) counting() bool {
	source := c.game.Counts
	return source != nil && (!source.OnlyOpens() || c.said > 0 || c.turn.I.Less(num.I(len(source.Opening))))
}

// stepCount makes a visit of a count. Between counts, at is just ahead of the gap.
func (c *Circle) stepCount() (Visit, error) {
	if c.said == 0 {
		c.turn.I, c.turn.Left = c.turn.I.Inc(), num.I(c.standing)
		if held := c.reader.Held; held != nil {
			c.turn.Next = held[c.at]
		}
		var err error
		if c.count, err = c.reader.At(c.turn); err != nil {
			return Visit{}, err
		}
		c.backwards = c.count.Backwards
		if c.backwards {
			c.at = c.prev[c.at]
		}
	}
	x := c.at
	c.said++
	visit := Visit{Soldier: int(x), Hit: c.count.Size.Is(c.said), EndsLap: c.atEnd(), Said: c.said}
	c.move()
	if visit.Hit {
		c.at = c.next[x]
		c.backwards = false
		c.said = 0
		visit.EndsRound = true
		if held := c.reader.Held; held != nil {
			c.turn.Out = held[x]
		}
	}
	return visit, nil
}

// stepSieve makes a visit of a sieve. Between laps, at is the soldier to start from.
func (c *Circle) stepSieve() (Visit, error) {
	if c.said == 0 {
		if err := c.beginLap(); err != nil {
			return Visit{}, err
		}
	}
	number := c.said + 1
	if c.reader.HitFirst {
		number = c.said
	}
	c.said++
	visit := Visit{Soldier: int(c.at), Hit: num.U(number).Mod(c.count.Size).Is(0)}
	visit.Said = number
	if number > 0 {
		visit.Said = num.U(number - 1).Mod(c.count.Size).Inc().ClampUint64()
	}
	visit.EndsLap = c.atEnd()
	if c.goesRound {
		visit.EndsLap = visit.Hit
	}
	c.move()
	if visit.EndsLap {
		visit.EndsRound, c.said = true, 0
		c.backwards = c.game.Line && !c.backwards
	}
	return visit, nil
}

func (c *Circle) beginLap() (err error) {
	c.at = c.first
	if c.backwards {
		c.at = c.prev[c.first]
	}
	c.turn.I, c.turn.Left = c.turn.I.Inc(), num.I(c.standing)
	fits := func(count counts.Count) bool { return c.reader.HitFirst || !c.turn.Left.Less(count.Size) }
	if list := c.reader.List; list == nil {
		c.count, err = c.reader.At(c.turn)
	} else {
		someFit := slices.ContainsFunc(list, fits)
		for someFit && !fits(list[c.entry]) {
			c.entry = (c.entry + 1) % len(list)
		}
		c.count, c.entry = list[c.entry], (c.entry+1)%len(list)
	}
	c.goesRound = !fits(c.count)
	return err
}
