package circle

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// The roster is an array of those standing with one gap in it, where the last
// soldier left. A hit is one indexed decrement, and a departure moves only the
// soldiers between the gap and itself, so short skips cost a few steps per hit.

// stepsPerDeal is about the most work between two looks at the budget.
const stepsPerDeal = 1 << 18

var rosterMethod = solve.Playout("the explicit circle of lives", rosterCost, newRoster).
	For(solve.Plain | solve.OwnLives)

func newRoster(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	return &roster{work: w, game: g, walker: newWalker(g.Pattern, g.Line, g.N.ClampUint64()), ledger: newLedger(g)}
}

type roster struct {
	work   *solve.Work
	game   solve.Game
	walker walker
	ledger
	gapAt, gapLen uint64

	hits    num.Int // dealt so far
	idle    uint64  // hits since the last departure
	jumped  bool    // since the last departure
	batch   []uint64
	extra   []int64 // room for a jump's hits by class
	pending float64 // steps not yet reported
}

func (r *roster) Clock() num.Int { return r.game.Pattern.Clock(r.hits) }

func (r *roster) Play(limit uint64) ([]uint64, error) {
	for r.batch = r.batch[:0]; len(r.batch) == 0; {
		// A jump reads the whole roster, so it waits until as much has been
		// spent in vain. Another before the next departure would gain nothing.
		maxIdle := r.walker.standing/4 + 1
		if r.idle >= maxIdle && !r.jumped {
			r.jumped = true
			if err := r.jump(); err != nil {
				return nil, err
			}
		}
		hits := r.deal(min(limit, batchSize), maxIdle)
		r.hits = r.hits.Add(num.U(hits))
		if err := r.spend(float64(hits) * (walkCost(r.game) + 1)); err != nil {
			return nil, err
		}
	}
	return r.batch, nil
}

func (r *roster) spend(steps float64) error {
	steps += r.pending + r.recounts*recountCost(r.game)
	r.pending, r.recounts = 0, 0
	return r.work.Spend(steps)
}

// deal plays a bounded number of hits, which it returns. It stops early with so
// many departures, or when maxIdle hits have passed without one.
func (r *roster) deal(departures, maxIdle uint64) (hits uint64) {
	for most := uint64(stepsPerDeal/walkCost(r.game)) + 1; hits < most; {
		hits++
		rank := r.walker.hit()
		c := &r.cells[rank]
		if rank >= r.gapAt {
			c = &r.cells[rank+r.gapLen]
		}
		c.lives--
		if c.lives > 0 || r.refill(c) {
			r.walker.pass()
			r.idle++
			if r.idle == maxIdle {
				break
			}
			continue
		}
		r.batch = append(r.batch, uint64(c.label))
		r.idle = 0
		r.jumped = false
		r.walker.remove()
		r.moveGap(rank)
		r.gapLen++
		if uint64(len(r.batch)) == departures {
			break
		}
	}
	return hits
}

// moveGap puts the gap just before the soldier of this rank.
func (r *roster) moveGap(rank uint64) {
	moved := 0
	if rank > r.gapAt {
		moved = copy(r.cells[r.gapAt:rank], r.cells[r.gapAt+r.gapLen:])
	} else if rank < r.gapAt {
		moved = copy(r.cells[rank+r.gapLen:], r.cells[rank:r.gapAt])
	}
	r.gapAt, r.pending = rank, r.pending+float64(moved)/movesPerStep
}
