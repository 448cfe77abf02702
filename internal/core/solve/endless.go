package solve

import (
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Unlimited lives.
//
// With one hit per period, every soldier who is hit in a cycle of laps is hit
// exactly once in it. Give everyone L lives, and call a soldier high while he
// has L - d of them and low once he has a number that does not depend on L.
// Jumping over cycles until a low soldier is about to leave adds at most his
// lives to every d. Jumping until a high one is about to leave makes all who
// were hit low, with at most d + 1 lives. So these small numbers at most double
// at each departure, and while they stay far below L every comparison comes out
// as it would for any larger L: the whole order has settled.
//
// That needs a circle. Other games are of the kind Unsettled, for package period.

// Settled returns a number of lives beyond which the order of n soldiers no
// longer changes.
func Settled(n uint) num.Int { return num.One.Lsh(n + 2) }

// StandIn returns a number of lives that plays like unlimited lives for n
// soldiers. Up to 2000 soldiers it is provably large enough; beyond that it
// would be needlessly long, and CheckJump guards a shorter one.
func StandIn(n num.Int) num.Int {
	if n.ClampUint64() > 2000 {
		return num.One.Lsh(255)
	}
	return num.One.Lsh(2*uint(n.ClampUint64()) + 160)
}

// WithEndlessLives returns g with unlimited lives. The simulator gets the fewest that are known to do.
func (g Game) WithEndlessLives(simulate bool) Game {
	g.Lives, g.Endless = StandIn(g.N), true
	if simulate && g.Kind() == Plain {
		// Past 64 the simulator refuses in any case.
		g.Lives, g.Endless = Settled(uint(min(g.N.ClampUint64(), 64))), false
	}
	return g
}

// CheckJump vouches for the stand-in at a jump over this many cycles: the jump
// must be plainly small or plainly of the stand-in's size. Fewer than 2^64
// small jumps cannot add up to a large one.
func (g Game) CheckJump(cycles num.Int) error {
	if bits, full := cycles.Bits(), g.Lives.Bits(); g.Endless && bits > full/2 && bits < full-1 {
		return fault.Limit("this game has not settled at 2^%d lives", full-1).
			Hint("give a number of lives in place of inf")
	}
	return nil
}
