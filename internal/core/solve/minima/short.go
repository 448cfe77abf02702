package minima

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// With one hit in a period, huge equal lives L can be played in a machine word.
//
// As in solve/endless.go, a soldier is high, with L - d lives, or low, with at
// most d + 1, where d is what short jumps and single laps have taken. While d is
// below 2^61, play is the same for every L >= 2^63. Only the long jumps differ,
// each by as many cycles as L does. If d does grow that large, the high get their
// true lives back, and the game goes on under a wider tree.

// shortBits is the 63 above. Tests lower it.
var shortBits uint = 63

// shortened returns g with 2^63 lives and the excess, or else g and 0.
func shortened(g solve.Game) (short solve.Game, excess num.Int) {
	if g.Own != nil || !g.Pattern.Hits.Is(1) || g.Lives.Bits() <= int(shortBits)+1 {
		return g, num.Zero
	}
	short = g
	short.Lives, short.Endless = num.U(1<<shortBits), false
	return short, g.Lives.Sub(short.Lives)
}

func isHigh(lives num.Int) bool { return lives.Bits() >= int(shortBits) }

// follow makes the schedule's latest turn one of the game itself.
func (p *player) follow() {
	p.drift++ // the laps after the cycles hit nobody twice
	if cycles := p.schedule.Cycles; isHigh(cycles) {
		p.schedule.Prolong(p.excess)
	} else {
		p.drift += cycles.ClampUint64()
	}
}

// drifted reports whether d is too large for another turn, which at most doubles it.
func (p *player) drifted() bool { return p.drift >= 1<<(shortBits-3) }

// widen moves those standing to a tree of their true lives.
func (p *player) widen() error {
	n := float64(p.tree.counts[0])
	if err := p.work.Hold(shapeOf(p.game).bytes(n) + n*(100+float64(p.excess.Bits()/8))); err != nil {
		return err
	}
	labels, lives := p.tree.standing()
	for i := range lives {
		if isHigh(lives[i]) {
			lives[i] = lives[i].Add(p.excess)
		}
	}
	rest := p.game
	rest.N, rest.Own = num.I(len(lives)), lives
	p.tree, p.excess = newTree(rest), num.Zero
	p.tree.labels, p.schedule.Game = labels, p.game
	return p.work.Spend(n * 4 * num.Arithmetic(p.game.Lives))
}
