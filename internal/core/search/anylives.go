package search

import (
	"context"
	"math/big"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// maxAnyLives is the most soldiers for StepAnyLives, whose work grows as n^3.
const maxAnyLives = 100_000

// StepAnyLives returns a step, not always the least, with which a soldier
// survives for every number of lives (Ruskey and Williams).
//
// With L = lcm(1..n) and r a prime in (n/2, n], each size of the circle either
// divides the step tL/r or tL/r + 1, so that one soldier takes every hit, or is
// coprime to it, so that all lose lives evenly. Either way the lives do not
// matter, and the steps can be tried with one. The first kind saves each of the
// first r soldiers for some t, and the second each of the last r.
func (s Setup) StepAnyLives(ctx context.Context, soldier num.Int) (num.Int, error) {
	const why = "the step must work on a circle, after a full count, for every number of lives"
	if _, err := s.game(why, engine.WaysOfGivingLives|engine.Opening|engine.Line|engine.HitFirst); err != nil {
		return num.Zero, err
	}
	st, err := s.stepper(ctx, Bounds{})
	if err != nil {
		return num.Zero, err
	}
	saves, err := st.places(soldier, s.N)
	if err != nil {
		return num.Zero, err
	}
	n := s.N.ClampUint64()
	if n > maxAnyLives {
		return num.Zero, fault.Limit("a step for any lives can be sought among at most %d soldiers", maxAnyLives)
	}
	r := n
	for r > 1 && !new(big.Int).SetUint64(r).ProbablyPrime(0) { // exact below 2^64
		r--
	}
	unit, extra := lcmUpTo(n).Div(num.U(r)), num.Zero
	if st.game.Position(soldier).ClampUint64() >= r {
		extra = num.One
	}
	for t := uint64(0); t < r && !st.work.SearchOver(); t++ {
		step := unit.Mul(num.U(t + 1)).Add(extra)
		if found, err := saves(step); found || err != nil {
			return step, st.game.Refusal(st.work, err)
		}
	}
	return num.Zero, fault.Limit("%v", fault.SearchExhausted).
		Hint("n up to about 2000 should work, and %v (now %s) raises it",
			fault.Option("max-work"), solve.Round(st.work.Budget.Work))
}
