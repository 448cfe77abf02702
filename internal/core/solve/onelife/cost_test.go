package onelife

import (
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

// BenchmarkPrices reports the nanoseconds for each estimated step, which should be near 1, or below
// it where the estimate has to allow for slower processors.
func BenchmarkPrices(b *testing.B) {
	long := func(n, skip num.Int) solve.Game {
		return solve.Game{N: n, Pattern: pattern.SkipHit(skip, num.One), Lives: num.One}
	}
	ten := num.U(10)
	for _, c := range []struct {
		name  string
		game  solve.Game
		place uint64 // 0 for the survivor's
		when  bool   // ask instead when the soldier at that place leaves
	}{
		{name: "plain", game: long(ten.Pow(30), ten.Pow(31)), place: 1e4},
		{name: "laps", game: long(ten.Pow(18), ten.Pow(5)), place: 9e17},
		{name: "runs", game: skipHit(3e6, 1e18, 3)},
		{name: "textbook/divided", game: skipHit(1e6, 1e18, 1)},
		{name: "textbook/steady", game: skipHit(2e6, 1e10, 1), place: 1.5e6},
		{name: "halving", game: long(ten.Pow(30_000), num.U(2))},
		{name: "hull", game: skipHit(1e8, 1e8, 1)},
		{name: "when/laps", game: long(ten.Pow(18), ten.Pow(5)), place: 9e17, when: true},
		{name: "when/textbook", game: skipHit(2e6, 1e10, 1), place: 1.5e6, when: true},
	} {
		b.Run(c.name, func(b *testing.B) {
			place := c.game.N
			if c.place > 0 {
				place = num.U(c.place)
			}
			steps := placeCost(c.game, place)
			x, err := who(solvetest.Work(), c.game, place)
			for err == nil && b.Loop() {
				if c.when {
					_, err = when(solvetest.Work(), c.game, x)
				} else {
					_, err = who(solvetest.Work(), c.game, place)
				}
			}
			if err != nil {
				b.Fatal(err)
			}
			if c.when {
				steps *= forwardFactor
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/steps, "ns/estimated")
		})
	}
}
