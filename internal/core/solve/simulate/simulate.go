// Package simulate plays a game one visit at a time, straight from the rules.
// It is the judge of every other method, so it shares no shortcut with them.
package simulate

import (
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Visit is one soldier being skipped or hit.
type Visit struct {
	Soldier int
	Hit     bool
	Lives   uint64 // left afterwards; with none he has left
	// EndsLap marks the last visit of a lap, or of a pass along a line, and
	// EndsRound the last of one period of the pattern.
	EndsLap, EndsRound bool
}

// Circle is a game in progress. The soldiers standing form a ring in both
// directions; on a line, the link between its ends is never followed.
type Circle struct {
	game       solve.Game
	lives      []uint64
	next, prev []int32
	standing   int
	at         int32
	backwards  bool
	run        int
	runDone    uint64
	clock      uint64
}

// New sets up a game of fewer than 2^31 soldiers with fewer than 2^64 lives.
func New(g solve.Game) *Circle {
	n := int(g.N.Sat())
	c := &Circle{game: g, lives: make([]uint64, n), next: make([]int32, n), prev: make([]int32, n), standing: n}
	for i := range n {
		c.lives[i], c.next[i], c.prev[i] = g.LivesOf(uint64(i)).Sat(), int32((i+1)%n), int32((i+n-1)%n)
	}
	return c
}

// Standing returns the number of soldiers who have not left.
func (c *Circle) Standing() int { return c.standing }

// Step makes the next visit. Somebody must be standing.
func (c *Circle) Step() Visit {
	x, runs := c.at, c.game.Pattern.Runs
	visit := Visit{Soldier: int(x), Hit: runs[c.run].Hit}
	c.clock++
	if c.runDone++; runs[c.run].Len.Is(c.runDone) {
		c.run, c.runDone = (c.run+1)%len(runs), 0
		visit.EndsRound = c.run == 0
	}

	if c.backwards {
		visit.EndsLap = c.prev[x] >= x
	} else {
		visit.EndsLap = c.next[x] <= x
	}
	if c.game.Line && visit.EndsLap {
		c.backwards = !c.backwards
	}
	if c.at = c.next[x]; c.backwards {
		c.at = c.prev[x]
	}

	if visit.Hit {
		c.lives[x]--
	}
	if visit.Lives = c.lives[x]; visit.Lives == 0 {
		c.next[c.prev[x]], c.prev[c.next[x]] = c.next[x], c.prev[x]
		c.standing--
	}
	return visit
}

// Visits returns how many visits the whole game takes: it ends with the hit
// that takes the last of all the lives.
func Visits(g solve.Game) num.Int { return g.Pattern.Clock(g.TotalLives()) }

const stepsPerVisit = 8

// Method answers by simulation.
var Method = solve.Playout("the simulator", cost, func(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{Store: fact.Simulator, N: g.N})
	return &player{work: w, circle: New(g)}
}).For(solve.Plain | solve.OwnLives)

func cost(g solve.Game, _ solve.Question) (solve.Cost, bool) {
	steps := stepsPerVisit * g.N.Float() * g.Lives.Float() * num.Ratio(g.Pattern.Period, g.Pattern.Hits)
	if steps < 1e30 {
		steps = stepsPerVisit * Visits(g).Float()
	}
	if g.N.Sat() > math.MaxInt32 || g.Lives.Bits() > 63 {
		steps = math.Inf(1)
	}
	return solve.Known(steps, 0, 1, 16*g.N.Float()), true
}

type player struct {
	work   *solve.Work
	circle *Circle
	left   [1]uint64
}

func (p *player) Play(uint64) ([]uint64, error) {
	for {
		if err := p.work.Spend(stepsPerVisit); err != nil {
			return nil, err
		}
		if visit := p.circle.Step(); visit.Lives == 0 {
			p.left[0] = uint64(visit.Soldier)
			return p.left[:], nil
		}
	}
}

func (p *player) Clock() num.Int { return num.U(p.circle.clock) }
