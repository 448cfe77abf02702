package onelife

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

func cost(g solve.Game, q solve.Question) (solve.Cost, bool) {
	if !g.OneLifeCircle() {
		return solve.Cost{}, false
	}
	memory := 10 * float64(g.N.Bits())
	if q.When {
		// He may leave at once, and may be the survivor.
		return solve.Cost{Total: placeCost(g, g.N.CeilDiv(num.U(2))), Worst: 2 * placeCost(g, g.N), Memory: memory}, true
	}
	last, answers := q.Reach(g)
	first := placeCost(g, q.From)
	total := first
	if answers > 1 {
		total = 1.5 * answers * placeCost(g, q.From.Add(last).Div(num.U(2)))
	}
	return solve.Cost{Total: total, First: first, Worst: first, Memory: memory}, true
}

func placeCost(g solve.Game, place num.Int) float64 {
	p, standing := g.Pattern, g.N.Sub(place).Inc()
	plain := plainStepCost(p, g.N)
	top := num.Max(num.Min(g.N, num.U(wordLimit)), standing)

	laps, runs := p.Shrink(top, standing)
	steps := 3*plain + runs*runCost(p) + laps*lapCost(p)
	if !p.FitsSmall() {
		steps += laps * plain
	}

	laps, runs = p.Shrink(g.N, top)
	if leaf := leafSteps(p); leaf > 0 && laps > 0 {
		// The strides grow geometrically, each on numbers as long as a power of the period.
		stride := min(float64(g.N.Bits())/max(p.Skips.Log2(), 1), laps)
		strides := min(laps/stride, math.Ln2*max(p.Skips.Log2(), 1)/(1.6*num.LogRatio(p.Period, p.Skips)))
		bits := min(stride*p.Period.Log2(), 2*float64(g.N.Bits()))
		return steps + laps/float64(leaf)*2*leafCost(num.Zero) + 6*(strides+1)*num.Product(bits)
	}
	return steps + (laps+runs/2)*plain
}

func leafCost(u num.Int) float64 { return 50 + float64(u.Bits())/8 }

func lapCost(p *pattern.Pattern) float64 { return 3 * math.Log2(float64(len(p.Runs))+1) }

func runCost(p *pattern.Pattern) float64 { return 3 + float64(p.Period.Bits())/32 }

func plainStepCost(p *pattern.Pattern, n num.Int) float64 {
	if n.Bits()+p.Period.Bits() <= 64 {
		return 60
	}
	words := float64(n.Bits()/64+1) * float64(p.Period.Bits()/64+1)
	return 500 + 30*min(words, num.Product(float64(n.Bits()+p.Period.Bits())))
}
