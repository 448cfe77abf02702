package laps

import (
	"iter"
	"sort"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// departure is a soldier leaving an unrolled circle.
type departure struct {
	position uint64
	turn     uint64 // the number who leave before him
	pass     int
	rank     uint64 // as that pass began
}

// sizeAfter returns the size of a block after a pass.
func (u *unrolled) sizeAfter(pass, block int) uint64 {
	if pass+1 == len(u.passes) {
		return 0
	}
	return uint64(u.passes[pass+1].sizes[block])
}

// replay plays one block alone, and yields its departures.
func (u *unrolled) replay(block int) iter.Seq[departure] {
	return func(yield func(departure) bool) {
		start := uint64(block) * uint64(blockSize)
		cells := make([]byte, u.passes[0].sizes[block])
		u.fill(cells, start)
		offsets := make([]uint16, len(cells))
		for i := range offsets {
			offsets[i] = uint16(i)
		}
		for i := 0; len(cells) > 0; i++ {
			p, kept := &u.passes[i], 0
			rank, turn := uint64(0), p.gone
			for earlier, size := range p.sizes[:block] {
				rank += uint64(size)
				turn = turn + uint64(size) - u.sizeAfter(i, earlier)
			}
			rows := u.rows[rank%uint64(u.period):]
			for j, cell := range cells {
				cell = p.next[rows[j]|uint16(cell)]
				if cell != 0 {
					cells[kept], offsets[kept] = cell, offsets[j]
					kept++
				} else if !yield(departure{start + uint64(offsets[j]), turn + uint64(j-kept), i, rank + uint64(j)}) {
					return
				}
			}
			cells = cells[:kept]
		}
	}
}

// find returns the departure that is wanted, which must be from this block.
func (u *unrolled) find(block int, wanted func(departure) bool) (d departure) {
	for d = range u.replay(block) {
		if wanted(d) {
			break
		}
	}
	return d
}

func (u *unrolled) Leavers() num.Int { return num.U(u.size) }

// Stayer is never asked, as nobody stays.
func (u *unrolled) Stayer(rank num.Int) num.Int { return rank }

func (u *unrolled) Leaver(i num.Int) num.Int {
	turn := i.ClampUint64()
	pass := sort.Search(len(u.passes), func(pass int) bool { return u.passes[pass].gone > turn }) - 1
	block := -1
	for gone := u.passes[pass].gone; gone <= turn; {
		block++
		gone += uint64(u.passes[pass].sizes[block]) - u.sizeAfter(pass, block)
	}
	return num.U(u.find(block, func(d departure) bool { return d.turn == turn }).position)
}

func (u *unrolled) Fate(x num.Int) solve.Fate {
	d := u.find(int(x.ClampUint64()/uint64(blockSize)), func(d departure) bool { return d.position == x.ClampUint64() })
	return solve.Fate{Rank: num.U(d.turn), Clock: u.passes[d.pass].lastLap.Add(num.U(d.rank + 1))}
}
