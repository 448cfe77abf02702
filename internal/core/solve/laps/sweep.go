package laps

import (
	"encoding/binary"
	"math/bits"
)

// These loops take the bytes of a block, and rows or hits from its first rank on.

// table is indexed by a rank mod the period, times 256, plus a byte.
type table[T byte | bool] [1 << 16]T

// strike subtracts the hits, each 0 or 1, and returns those who stay. It takes
// eight soldiers at a time; as none is 0 beforehand, none borrows from the next.
func strike(cells, hits []byte) []byte {
	const ones, signs = 0x0101010101010101, 0x8080808080808080
	hits = hits[:len(cells)]
	i, kept := 0, 0
	for ; i+8 <= len(cells); i += 8 {
		eight := binary.LittleEndian.Uint64(cells[i:i+8]) - binary.LittleEndian.Uint64(hits[i:i+8])
		end := kept + 8
		// The lowest sign set in zeros is that of the first byte that is 0.
		for zeros := (eight - ones) &^ eight & signs; zeros != 0; zeros = (eight - ones) &^ eight & signs {
			before := uint64(1)<<(bits.TrailingZeros64(zeros)&56) - 1
			eight, end = eight&before|eight>>8&^before|0xff<<56, end-1
		}
		binary.LittleEndian.PutUint64(cells[kept:kept+8], eight)
		kept = end
	}
	for ; i < len(cells); i++ {
		kept = keep(cells, kept, cells[i]-hits[i])
	}
	return cells[:kept]
}

// translate gives each soldier his new byte, and returns those who stay.
func translate(next *table[byte], cells []byte, rows []uint16) []byte {
	rows, kept := rows[:len(cells)], 0
	for i, cell := range cells {
		kept = keep(cells, kept, next[rows[i]|uint16(cell)])
	}
	return cells[:kept]
}

// keep adds a cell to those kept unless it is 0.
func keep(cells []byte, kept int, cell byte) int {
	cells[kept] = cell
	if cell == 0 {
		return kept
	}
	return kept + 1
}

// survey notes which bytes occur in which classes.
func survey(met *table[bool], cells []byte, rows []uint16) {
	rows = rows[:len(cells)]
	for i, cell := range cells {
		met[rows[i]|uint16(cell)] = true
	}
}
