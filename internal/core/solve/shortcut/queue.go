package shortcut

import (
	"slices"

	"example.com/josephus/internal/core/solve"
)

// A small order is quickest from a queue of bytes on the stack, whose indexes wrap
// round by themselves: a skip moves one byte to the back, and nothing is divided
// unless a run of skips laps the circle.

// MaxOrder is the most soldiers whose order is cheap.
const MaxOrder = 128

func queueSteps(g *solve.Game) uint64 {
	n := g.N.ClampUint64()
	if !hasOneRun(g) || n > MaxOrder || g.Pattern.Period.Bits() > 64 {
		return never
	}
	return n * (10 + n/2)
}

func playQueue(g *solve.Game, order []uint64) []uint64 {
	_, hits, lead, skips := oneRun(g.Pattern)
	var queue [256]uint8
	front, back := uint8(0), uint8(g.N.ClampUint64())
	for x := range back {
		queue[x] = x
	}
	order = slices.Grow(order, int(back))[:back]
	// Due is the hits before the next skip.
	for i, due := 0, lead; i < len(order); i, due = i+1, due-1 {
		if due == 0 {
			passed := skips
			if standing := uint64(len(order) - i); passed >= standing {
				passed %= standing
			}
			for due = hits; passed > 0; passed-- {
				queue[back], front, back = queue[front], front+1, back+1
			}
		}
		order[i], front = uint64(queue[front]), front+1
	}
	return order
}
