package circle

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// ledger holds everyone's lives. A cell counts up to counterMax of them, which
// keeps hits cheap; any more wait in a reserve.
type ledger struct {
	cells    []cell
	reserves []num.Int // by label; nil if nobody needs one
	recounts float64   // sums formed with a reserve, and not yet paid for
}

type cell struct{ label, lives uint32 }

// span is the cells first, first+stride, ... below end.
type span struct{ first, stride, end uint64 }

func newLedger(g solve.Game) ledger {
	l := ledger{cells: make([]cell, g.N.ClampUint64())}
	counter, reserve := divide(g.Lives)
	if !reserve.Is(0) {
		l.reserves = make([]num.Int, len(l.cells))
	}
	for i := range l.cells {
		if g.Own != nil {
			counter, reserve = divide(g.Own[i])
		}
		l.cells[i] = (cell{uint32(i), counter})
		if l.reserves != nil {
			l.reserves[i] = reserve
		}
	}
	return l
}

func divide(lives num.Int) (counter uint32, reserve num.Int) {
	counted := min(lives.ClampUint64(), uint64(counterMax))
	return uint32(counted), lives.Sub(num.U(counted))
}

// refill tops up an empty cell from its reserve, and reports whether it had any.
func (l *ledger) refill(c *cell) bool {
	if l.reserves != nil {
		c.lives, l.reserves[c.label] = divide(l.reserves[c.label])
	}
	return c.lives > 0
}

// least returns the fewest lives in a span that is not empty.
func (l *ledger) least(s span) num.Int {
	if l.reserves == nil {
		least := uint32(math.MaxUint32)
		for i := s.first; i < s.end; i += s.stride {
			least = min(least, l.cells[i].lives)
		}
		return num.U(uint64(least))
	}
	best := l.cells[s.first]
	least := l.total(best)
	for i := s.first; i < s.end; i += s.stride {
		// Comparisons rule out nearly every cell without forming a sum.
		c := l.cells[i]
		reserve := l.reserves[c.label]
		if reserve.Less(least) && (c.lives < best.lives || reserve.Less(l.reserves[best.label])) {
			if total := l.total(c); total.Less(least) {
				best, least = c, total
			}
		}
	}
	return least
}

func (l *ledger) total(c cell) num.Int {
	l.recounts++
	return l.reserves[c.label].Add(num.U(uint64(c.lives)))
}

// take subtracts lives from each cell of a span; all must have more than that.
func (l *ledger) take(s span, lives num.Int) {
	few := lives.ClampUint64()
	for i := s.first; i < s.end; i += s.stride {
		if c := &l.cells[i]; few < uint64(c.lives) {
			c.lives -= uint32(few)
		} else {
			c.lives, l.reserves[c.label] = divide(l.total(*c).Sub(lives))
		}
	}
}
