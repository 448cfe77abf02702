// Package minima plays out a circle with a pattern of short period P under a
// tree of residue minima, in time that does not depend on the lives.
//
// Each node knows how many soldiers stand below it, and the fewest lives in each
// class of their ranks mod P. Package schedule needs only the root's, and all
// that is lost up to the next lap with departures is charged to the root alone.
// Then play descends into just those subtrees in which a minimum has reached 0.
//
// A departure costs O(P) at each node above it, and O(P H) in the schedule when
// a period has H hits. With one hit the whole order thus takes O(n P log n).
package minima

import (
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/schedule"
)

// maxPeriod is far past where the roster is quicker.
const maxPeriod = 1 << 16

// Method answers by playing the game out under the tree.
var Method = solve.Playout("the tree of residue minima", cost, func(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	short, excess := shortened(g)
	return &player{work: w, game: g, schedule: schedule.New(w, short, num.Zero), tree: newTree(short), excess: excess}
}).For(solve.Plain | solve.OwnLives)

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	if g.Line || g.Lives.Is(1) || g.Pattern.Period.ClampUint64() > maxPeriod || g.N.ClampUint64() > math.MaxInt32 {
		return solve.Cost{}, false
	}
	c := treeCost(g, q)
	if short, excess := shortened(g); !excess.Is(0) {
		// Most are likely to have left before the tree is widened, if it ever is.
		worst := c.Worst
		c = treeCost(short, q)
		c.Total, c.Worst = 1.5*c.Total, worst
	}
	return c, true
}

func treeCost(g solve.Game, q solve.Question) solve.Cost {
	n, s := g.N.Float(), shapeOf(g)
	period := float64(s.period)
	row, rows := s.rowCost(int(min(n, period))), min(float64(s.leaf), n)/min(n, period)
	path := nodeRows*math.Ceil(math.Log2(math.Ceil(n/float64(s.leaf))))*row + leafRows*rows*row
	// One lap may visit the whole tree.
	setup := 2000 + 50*period + (n/period+1)*(leafRows+nodeRows)*row
	worst := path + schedule.Cost(g, period)
	// Those who leave in one lap share their paths. With equal lives they are
	// few if a period has one hit, and often hundreds if it has more.
	likely := path + schedule.Cost(g, period/g.Pattern.Hits.Float())
	hoped := likely
	if g.Own == nil {
		if likely, hoped = likely/2, likely/3; !g.Pattern.Hits.Is(1) {
			hoped /= 10
		}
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

type player struct {
	work     *solve.Work
	game     solve.Game
	schedule *schedule.Schedule
	tree     *tree
	sent     int // of the tree's departures
	batch    []uint64

	excess num.Int // the lives that the tree does not hold; see short.go
	drift  uint64  // its d
}

// batchSize is the most departures that are handed over at a time.
const batchSize = 4096

func (p *player) Play(limit uint64) ([]uint64, error) {
	if p.sent == len(p.tree.gone) {
		if err := p.turn(); err != nil {
			return nil, err
		}
	}
	t := p.tree
	p.batch = p.batch[:0]
	for ; p.sent < len(t.gone) && uint64(len(p.batch)) < min(limit, batchSize); p.sent++ {
		p.batch = append(p.batch, uint64(t.gone[p.sent].label))
	}
	return p.batch, nil
}

// turn plays to the end of the next lap with departures.
func (p *player) turn() error {
	if !p.excess.Is(0) && p.drifted() {
		if err := p.widen(); err != nil {
			return err
		}
	}
	loss, err := p.schedule.Next(uint64(p.tree.counts[0]), p.tree.fewest())
	if err != nil {
		return err
	}
	if !p.excess.Is(0) {
		p.follow()
	}
	p.sent = 0
	return p.work.Spend(p.tree.inflict(loss) + 2*num.Arithmetic(p.schedule.LastLap))
}

func (p *player) Clock() num.Int {
	return p.schedule.LastLap.Add(num.U(uint64(p.tree.gone[p.sent-1].rank) + 1))
}
