package circle

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// The gap buffer is an array of those standing with one gap in it, where the last
// soldier left. A hit is one indexed decrement, and a departure moves only the
// soldiers between the gap and itself, so short skips cost a few steps per hit.

// stepsPerDeal is about the most work between two looks at the budget.
const stepsPerDeal = 1 << 18

var gapBufferMethod = solve.Playout("the explicit circle of lives", gapBufferCost, newGapBuffer).
	For(solve.Plain | solve.OwnLives)

func newGapBuffer(w *solve.Work, g solve.Game) solve.Player {
	w.Record(fact.PlayedOut{N: g.N})
	return &gapBuffer{work: w, game: g, walker: newWalker(g.Pattern, g.Line, g.N.ClampUint64()), ledger: newLedger(g)}
}

type gapBuffer struct {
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

func (b *gapBuffer) Clock() num.Int { return b.game.Pattern.Clock(b.hits) }

func (b *gapBuffer) Play(limit uint64) ([]uint64, error) {
	for b.batch = b.batch[:0]; len(b.batch) == 0; {
		// A jump reads the whole gap buffer, so it waits until as much has been
		// spent in vain. Another before the next departure would gain nothing.
		maxIdle := b.walker.standing/4 + 1
		if b.idle >= maxIdle && !b.jumped {
			b.jumped = true
			if err := b.jump(); err != nil {
				return nil, err
			}
		}
		hits := b.deal(min(limit, batchSize), maxIdle)
		b.hits = b.hits.Add(num.U(hits))
		if err := b.spend(float64(hits) * (walkCost(b.game) + 1)); err != nil {
			return nil, err
		}
	}
	return b.batch, nil
}

func (b *gapBuffer) spend(steps float64) error {
	steps += b.pending + b.recounts*recountCost(b.game)
	b.pending, b.recounts = 0, 0
	return b.work.Spend(steps)
}

// deal plays a bounded number of hits, which it returns. It stops early with so
// many departures, or when maxIdle hits have passed without one.
func (b *gapBuffer) deal(departures, maxIdle uint64) (hits uint64) {
	for most := uint64(stepsPerDeal/walkCost(b.game)) + 1; hits < most; {
		hits++
		rank := b.walker.hit()
		c := &b.cells[rank]
		if rank >= b.gapAt {
			c = &b.cells[rank+b.gapLen]
		}
		c.lives--
		if c.lives > 0 || b.refill(c) {
			b.walker.pass()
			b.idle++
			if b.idle == maxIdle {
				break
			}
			continue
		}
		b.batch = append(b.batch, uint64(c.label))
		b.idle = 0
		b.jumped = false
		b.walker.remove()
		b.moveGap(rank)
		b.gapLen++
		if uint64(len(b.batch)) == departures {
			break
		}
	}
	return hits
}

// moveGap puts the gap just before the soldier of this rank.
func (b *gapBuffer) moveGap(rank uint64) {
	moved := 0
	if rank > b.gapAt {
		moved = copy(b.cells[b.gapAt:rank], b.cells[b.gapAt+b.gapLen:])
	} else if rank < b.gapAt {
		moved = copy(b.cells[rank+b.gapLen:], b.cells[rank:b.gapAt])
	}
	b.gapAt, b.pending = rank, b.pending+float64(moved)/movesPerStep
}
