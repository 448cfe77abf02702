package counted

import (
	"cmp"
	"errors"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// One answer is one pass over the counts, in constant memory. It is fast because
// the counts of a block do not depend on one another, so that their divisions
// overlap, and following the soldier takes only an addition for each.
var passMethod = solve.Method{
	Name: "a pass over the counts", Kinds: solve.Counted,
	Cost: passCost, Order: solve.PlaceByPlace(passBack), When: passForwards,
}

// block is the number of removals read at a time.
var block uint64 = 8 * counts.Block

func passCost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	last, answers := q.Reach(g)
	each := g.Counts.Price() + followCost
	cost := solve.Known(0, passSetup+each*last.Float(), answers, 0)
	if q.When {
		cost.Total, cost.First = cost.Worst/2, 0 // he may leave at once
	}
	return cost, g.Counts.Held == nil && !g.Counts.OnlyOpens() && g.N.Bits() < 64
}

type pass struct {
	work    *solve.Work
	reader  *counts.Reader
	offsets []uint64
}

func newPass(w *solve.Work, g solve.Game) *pass {
	return &pass{
		work: w, reader: g.Counts.Read(g.N, w.SpendUnplanned), offsets: make([]uint64, min(block, g.N.ClampUint64())),
	}
}

// read returns the offsets of the removals first..last, as far as they can be had.
func (p *pass) read(first, last uint64) (offsets []uint64, visits num.Int, err error) {
	written, visits, err := p.reader.Offsets(first, p.offsets[:last-first+1])
	return p.offsets[:written], visits, cmp.Or(err, p.work.Spend(float64(written)*(p.reader.Price()+followCost)))
}

func passBack(w *solve.Work, g solve.Game, place num.Int) (num.Int, error) {
	p, standing := newPass(w, g), g.N.Sub(place).ClampUint64()
	x := standing // as if he stood just behind the gap that he leaves
	for last := place.ClampUint64(); last > 0; {
		first := last - min(block, last) + 1
		offsets, _, err := p.read(first, last)
		if err != nil {
			return num.Zero, p.earliest(err, first)
		}
		for _, offset := range slices.Backward(offsets) {
			standing++
			x += offset + 1
			if x >= standing {
				x -= standing
			}
		}
		last = first - 1
	}
	return num.U(x), p.record(x, place.ClampUint64(), false)
}

// earliest returns the error that play would meet first, given one at or after a removal.
func (p *pass) earliest(err error, removal uint64) error {
	for first := uint64(1); first < removal && errors.Is(err, fault.ErrInvalid); first += block {
		if _, _, earlier := p.read(first, min(first+block, removal)-1); errors.Is(earlier, fault.ErrInvalid) {
			return earlier
		} else if earlier != nil {
			break
		}
	}
	return err
}

func passForwards(w *solve.Work, g solve.Game, position num.Int) (solve.Exit, error) {
	p, n, x := newPass(w, g), g.N.ClampUint64(), position.ClampUint64()
	var clock num.Int
	for first, standing := uint64(1), n; ; first += block {
		offsets, visits, err := p.read(first, min(first+block-1, n))
		for i, offset := range offsets {
			if x == offset {
				place := first + uint64(i)
				_, visits, err = p.read(first, place)
				exit := solve.Exit{Place: num.U(place), Clock: clock.Add(visits)}
				return exit, cmp.Or(err, p.record(position.ClampUint64(), place, true))
			}
			if x < offset {
				x += standing
			}
			x, standing = x-offset-1, standing-1
		}
		if err != nil {
			return solve.Exit{}, err
		}
		clock = clock.Add(visits)
	}
}
