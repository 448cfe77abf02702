package routes

import (
	"context"
	"errors"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// suggestSize adds a size that works to a refusal that names none. The engine promises none
// for a rule with a formula, so this plays ever larger games on a part of the budget.
func (q *query) suggestSize(ctx context.Context, g *engine.Game, refusal error) error {
	const mostDigits = 12
	if !q.last || !errors.Is(refusal, fault.ErrLimit) || strings.Contains(refusal.Error(), "should work") {
		return refusal
	}
	spec, _ := q.spec() // g was made from it
	settings := q.settings
	settings.Budget.Work /= 10
	largest := 0
	n := num.One
	for exponent := 1; exponent < mostDigits; exponent++ {
		if n = n.Mul(num.U(10)); !n.Less(g.N()) {
			break
		}
		smaller, err := spec.Game(n, settings)
		if err == nil {
			_, err = smaller.Who(ctx, n)
		}
		if err == nil {
			largest = exponent
		} else if !errors.Is(err, fault.ErrInvalid) { // as n-50 is, until n is larger
			break
		}
	}
	if largest == 0 {
		return refusal
	}
	return fault.From(refusal).Hint("With this rule, n = 1e%d works", largest)
}
