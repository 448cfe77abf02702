package shortcut

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// A small order is quickest from a row of bytes on the stack: closing a gap moves
// a few machine words, and a short skip needs no division.

// MaxOrder is the most soldiers whose order is cheap.
const MaxOrder = 256

func rowSteps(g *solve.Game) uint64 {
	if !g.Lives.Is(1) || g.N.Sat() > MaxOrder || g.Pattern.Period.Bits() > 64 {
		return never
	}
	return 20 * g.N.Sat()
}

func playRow(g *solve.Game, order []uint64) []uint64 {
	var row [MaxOrder]uint8
	standing, runs := g.N.Sat(), g.Pattern.Runs
	for i := range standing {
		row[i] = uint8(i)
	}
	for at, i := uint64(0), 0; ; i++ {
		if i == len(runs) {
			i = 0
		}
		length := runs[i].Len.Sat()
		if !runs[i].Hit {
			if length >= standing {
				length %= standing
			}
			at = num.AddMod(at, length, standing)
			continue
		}
		for range length {
			order = append(order, uint64(row[at]))
			if standing--; standing == 0 {
				return order
			}
			if copy(row[at:standing], row[at+1:]); at == standing {
				at = 0
			}
		}
	}
}
