// Package simulate plays a game one visit at a time, straight from the rules.
// It is the judge of every other method, so it shares no shortcut with them.
package simulate

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Visit is one soldier being skipped or hit.
type Visit struct {
	Soldier int
	Hit     bool
	Lives   uint64 // left afterwards; with none he has left
	// Said is the number spoken at this visit: the count starts again after each hit.
	Said uint64
	// EndsLap marks the last visit of a lap, or of a pass along a line, and
	// EndsRound the last of one period of the pattern, or of one count.
	EndsLap, EndsRound bool
}

// Circle is a game in progress. The soldiers standing form a ring in both
// directions; on a line, the link between its ends is never followed.
type Circle struct {
	game       solve.Game
	lives      []uint64
	next, prev []int32
	standing   int
	first, at  int32
	backwards  bool
	run        int
	runDone    uint64
	sinceHit   uint64
	clock      uint64
	counter
	err error
}

// New sets up a game of fewer than 2^31 soldiers with fewer than 2^64 lives.
func New(g solve.Game) *Circle { return NewCharged(g, func(float64) error { return nil }) }

// NewCharged is New, and reports to spend what a formula costs in long arithmetic.
func NewCharged(g solve.Game, spend func(steps float64) error) *Circle {
	n := int(g.N.ClampUint64())
	c := &Circle{game: g, lives: make([]uint64, n), next: make([]int32, n), prev: make([]int32, n), standing: n}
	for i := range n {
		c.lives[i], c.next[i], c.prev[i] = g.LivesOf(uint64(i)).ClampUint64(), int32((i+1)%n), int32((i+n-1)%n)
	}
	if g.Counts != nil {
		c.reader, c.turn.N = g.Counts.Read(g.N, spend), g.N
	}
	return c
}

// Standing returns the number of soldiers who have not left.
func (c *Circle) Standing() int { return c.standing }

// Err tells why play has stopped with nobody standing, if a count could not be had.
func (c *Circle) Err() error { return c.err }

// Step makes the next visit. Somebody must be standing.
func (c *Circle) Step() (visit Visit) {
	switch {
	case c.game.Kind() == solve.Sieve:
		visit, c.err = c.stepSieve()
	case c.counting():
		visit, c.err = c.stepCount()
	default:
		visit = c.stepPattern()
	}
	if c.err != nil {
		c.standing = 0
		return visit
	}
	c.clock++
	x := int32(visit.Soldier)
	if visit.Hit {
		c.lives[x]--
	}
	visit.Lives = c.lives[x]
	if visit.Lives == 0 {
		c.next[c.prev[x]], c.prev[c.next[x]] = c.next[x], c.prev[x]
		c.standing--
		if x == c.first {
			c.first = c.next[x]
		}
	}
	return visit
}

func (c *Circle) stepPattern() Visit {
	runs := c.game.Pattern.Runs
	c.sinceHit++
	visit := Visit{Soldier: int(c.at), Hit: runs[c.run].Hit, EndsLap: c.atEnd(), Said: c.sinceHit}
	if visit.Hit {
		c.sinceHit = 0
	}
	c.runDone++
	if runs[c.run].Len.Is(c.runDone) {
		c.run, c.runDone = (c.run+1)%len(runs), 0
		visit.EndsRound = c.run == 0
	}
	if c.game.Line && visit.EndsLap {
		c.backwards = !c.backwards
	}
	c.move()
	return visit
}

// atEnd reports whether the soldier being visited is the last in this direction.
func (c *Circle) atEnd() bool {
	if c.backwards {
		return c.prev[c.at] >= c.at
	}
	return c.next[c.at] <= c.at
}

func (c *Circle) move() {
	if c.backwards {
		c.at = c.prev[c.at]
	} else {
		c.at = c.next[c.at]
	}
}

// Visits returns how many visits a game without counts takes: it ends with the hit
// that takes the last of all the lives.
func Visits(g solve.Game) num.Int { return g.Pattern.Clock(g.TotalLives()) }
