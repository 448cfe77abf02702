package solve

import (
	"slices"

	"example.com/josephus/internal/core/num"
)

// Reach returns the largest e for which any one question about up to 2^e soldiers
// is sure to be answered under the rule of g, looking below g.N only. It returns
// 0 if there is none, or if the rule allows no such promise.
func (w *Work) Reach(g Game) int {
	if g.Own != nil || (g.Counts != nil && g.Counts.Formula != nil) {
		return 0
	}
	// What only some sizes allow, and what is merely likely to finish, promises nothing.
	methods := slices.DeleteFunc(slices.Clone(w.Methods), func(m Method) bool { return m.SizeDependent })
	fresh := Work{Budget: w.Budget}
	sure := func(q Question) bool {
		plans, _ := fresh.plans(methods, g, q, nil)
		return slices.ContainsFunc(plans, func(p plan) bool { return w.Budget.Covers(p.Cost) })
	}
	low, high := 0, g.N.Bits()-2
	for low < high {
		middle := (low + high + 1) / 2
		g.N = num.One.Lsh(uint(middle))
		if g.Endless {
			g.Lives = StandIn(g.N)
		}
		if sure(Question{From: g.N, Count: num.One}) && sure(Question{When: true}) {
			low = middle
		} else {
			high = middle - 1
		}
	}
	return low
}
