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
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/schedule"
)

// maxPeriod is far past where the gap buffer is quicker.
const maxPeriod = 1 << 16

// Method answers by playing the game out under the tree.
var Method = solve.Playout("the tree of residue minima", cost, func(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	short, excess := shortened(g)
	return &player{work: w, game: g, schedule: schedule.New(w, short, num.Zero), tree: newTree(short), excess: excess}
}).For(solve.Plain | solve.OwnLives)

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
