package solve

import (
	"slices"

	"example.com/josephus/internal/core/num"
)

// Reach returns the largest e for which the survivor of about 2^e soldiers is
// within the budget under the rule of g, looking below g.N only. It returns 0
// if there is none.
func (w *Work) Reach(g Game) int {
	fresh := Work{Methods: slices.DeleteFunc(slices.Clone(w.Methods), func(m Method) bool { return m.Lucky }), Budget: w.Budget}
	low, high := 0, g.N.Bits()-2
	for low < high {
		middle := (low + high + 1) / 2
		g.N = num.One.Lsh(uint(middle))
		plans, _ := fresh.plans(g, Question{From: g.N, Count: num.One}, nil)
		if slices.ContainsFunc(plans, func(p plan) bool { return w.sure(p.Cost) || 2*p.Total <= w.Budget.Trial() }) {
			low = middle
		} else {
			high = middle - 1
		}
	}
	return low
}
