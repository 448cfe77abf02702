package engine

import (
	"slices"
	"testing"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/simulate"
)

// BenchmarkPrices measures the constants of the cost estimates. Each case asks one
// method for one place, and reports the nanoseconds that a step took: per step
// that was estimated beforehand, and per step that the method reported. Both
// should be near 1. The methods that play a whole game are asked for the survivor.
func BenchmarkPrices(b *testing.B) {
	googol := num.U(10).Pow(100)
	step := func(n, q uint64, lives num.Int) solve.Game {
		return solve.Game{N: num.U(n), Pattern: pattern.SkipHit(num.U(q-1), num.One), Lives: lives}
	}
	hit := func(n num.Int, k, lives uint64) solve.Game {
		return solve.Game{N: n, Pattern: pattern.SkipHit(num.One, num.U(k)), Lives: num.U(lives)}
	}
	onLine := func(g solve.Game) solve.Game {
		g.Line = true
		return g
	}
	counted := func(n num.Int, source counts.Source) solve.Game {
		return solve.Game{N: n, Lives: num.One, Counts: &source}
	}
	thereAndBack := counts.Source{List: []counts.Count{counts.Of(num.I(3)), counts.Of(num.I(-2))}}
	sieve := counts.Source{List: []counts.Count{counts.Of(num.I(1000))}, Sieve: true}
	held := counts.Source{
		Formula: counts.Func(func(_, i, _, _, next int64) int64 { return 7919*i + next }),
		Held:    slices.Repeat([]num.Int{num.One}, 1e6),
	}
	const (
		bits      = "the explicit circle"
		turns     = "taking the counts in turn"
		lives     = "following the repeating lives lap by lap"
		firstLaps = "playing the first laps at once (the one-life set)"
		tame      = "the reduction to at most two lives (Theorem A1)"
	)
	for _, c := range []priceCase{
		{name: "bits/small", method: bits, game: step(1<<20, 1e18+2, num.One)},
		{name: "bits/large", method: bits, game: step(1<<27, 1e18+2, num.One)},
		{name: "bits/line", method: bits, game: onLine(step(1<<20, 1e18+2, num.One))},
		{name: "bits/large-line", method: bits, game: onLine(step(1<<27, 1e18+2, num.One))},
		{name: "sparse", method: "the list of departures", game: step(1e18, 1e17+3, num.One), place: 1e6},
		{name: "tally", method: "the explicit circle under a tree", game: step(1e6, 1e9+7, num.U(3))},
		{name: "gapbuffer", method: "the explicit circle of lives", game: step(1e5, 7, num.U(20))},
		{name: "minima", method: "the tree of residue minima", game: step(1e5, 12, num.U(1e9))},
		{name: "laps/short", method: lives, game: hit(googol.Add(num.U(2)), 5, 10)},
		{name: "laps/long", method: lives, game: hit(num.U(1e7+2), 5, 1e9+1)},
		{name: "lemma5", method: "dividing the circle by the period (Lemma 5)", game: hit(googol, 4, 3)},
		{name: "one-life-set", method: firstLaps, game: hit(googol, 1e18, 1e9)},
		{name: "tame", method: tame, game: hit(num.U(1e18+1024), 1<<20-1, 1e9+7)},
		{name: "pass", method: "a pass over the counts", game: counted(num.U(1e7), thereAndBack)},
		{name: "turns/small", method: turns, game: counted(num.U(1e18), thereAndBack), place: 3e5},
		{name: "turns/large", method: turns, game: counted(googol, thereAndBack), place: 3e5},
		{name: "turns/when", method: turns, game: counted(googol, thereAndBack), place: 3e5, when: true},
		{name: "sieve", method: "sieving lap by lap", game: counted(googol, sieve)},
		{name: "held", method: "the circle of held numbers", game: counted(num.U(1e6), held)},
		{name: "simulate", method: "the simulator", game: step(1e5, 30, num.One)},
	} {
		b.Run(c.name, c.measure)
	}
}

type priceCase struct {
	name, method string
	game         solve.Game
	place        uint64 // 0 for the survivor's
	when         bool   // ask instead when the soldier at that place leaves
}

func (c priceCase) measure(b *testing.B) {
	all := append(slices.Clone(Methods), simulate.Method)
	m := all[slices.IndexFunc(all, func(m solve.Method) bool { return m.Name == c.method })]
	place := c.game.N
	if c.place > 0 {
		place = num.U(c.place)
	}
	cost, applies := m.Estimate(c.game, solve.Question{From: place, Count: num.One})
	if !applies {
		b.Fatalf("%s does not apply", m.Name)
	}
	var soldier num.Int
	who := func(w *solve.Work) error {
		return m.Order(w, c.game, place, num.One, solve.Each(func(x num.Int) error { soldier = x; return nil }))
	}
	ask := who
	if c.when {
		if err := who(Defaults.NewWork(b.Context())); err != nil {
			b.Fatal(err)
		}
		ask = func(w *solve.Work) error { _, err := m.When(w, c.game, soldier); return err }
	}
	reported := 0.0
	for b.Loop() {
		w := Defaults.NewWork(b.Context())
		if err := ask(w); err != nil {
			b.Fatal(err)
		}
		reported = w.StepsDone()
	}
	each := float64(b.Elapsed()) / float64(b.N)
	b.ReportMetric(each/cost.Total, "ns/estimated")
	b.ReportMetric(each/reported, "ns/reported")
}
