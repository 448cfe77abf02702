package reduce

import (
	"math"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Which reduction applies depends on gcd(n, p), but an estimate must be cheap.
// So the estimates find it only for short numbers. For long ones, finding it is
// a method of its own, which pays for it and then runs the reduction.

// gcdFinder returns gcd(n, p), or 0 if that would take too long.
type gcdFinder func(solve.Game) num.Int

// shortSteps is the most work that an estimate may take. Tests lower it.
var shortSteps = 5e6

// longDivisions is how many of Euclid's divisions are paid for one by one, since
// on round numbers the algorithm ends long before its bound.
const longDivisions = 8

// euclidCost returns the most steps for a gcd of numbers up to a. It is quadratic.
func euclidCost(a num.Int) float64 {
	const perWord, perPairOfWords = 200, 3
	words := float64(a.Bits()) / 64
	return words * (perWord + perPairOfWords*words)
}

// divisionsCost returns the steps for reducing n and l mod p, and p mod n.
func divisionsCost(g solve.Game) float64 {
	p := g.Pattern.Period
	return num.Division(num.Max(g.N, p), num.Min(g.N, p)) + num.Division(g.Lives, p)
}

func isShort(g solve.Game) bool {
	return divisionsCost(g)+euclidCost(num.Min(g.N, g.Pattern.Period)) <= shortSteps
}

func shortGCD(g solve.Game) num.Int {
	if !isShort(g) {
		return num.Zero
	}
	return num.GCD(g.N, g.Pattern.Period)
}

// GCD returns the greatest common divisor of a and b, and charges for it
// beforehand: it cannot be interrupted, so it must fit a trial.
func GCD(w *solve.Work, a, b num.Int) (num.Int, error) {
	for i := 0; i < longDivisions && !b.Is(0); i++ {
		if err := w.Spend(num.Division(a, b)); err != nil {
			return num.Zero, err
		}
		a, b = b, a.Mod(b)
	}
	if w.Budget.TrialOver(euclidCost(b)) {
		return num.Zero, solve.GiveUp()
	}
	if err := w.Spend(euclidCost(b)); err != nil {
		return num.Zero, err
	}
	return num.GCD(a, b), nil
}

var longGCD = solve.Method{
	Name: "the search for a reduction", SizeDependent: true,
	Cost: func(g solve.Game, _ solve.Question) (solve.Cost, bool) {
		if !hasLives(g) || isShort(g) {
			return solve.Cost{}, false
		}
		steps := 2 * divisionsCost(g)
		return solve.Cost{Total: steps, First: steps, Worst: math.Inf(1), Memory: footprint(g)}, true
	},
	Order: func(w *solve.Work, g solve.Game, from, count num.Int, out solve.Sink) error {
		m, err := findReduction(w, g, solve.Question{From: from, Count: count})
		if err != nil {
			return err
		}
		return m.Order(w, g, from, count, out)
	},
	When: func(w *solve.Work, g solve.Game, x num.Int) (solve.Exit, error) {
		m, err := findReduction(w, g, solve.Question{When: true})
		if err != nil {
			return solve.Exit{}, err
		}
		return m.When(w, g, x)
	},
}

// findReduction finds the gcd, and then the reduction that it allows.
func findReduction(w *solve.Work, g solve.Game, q solve.Question) (*solve.Method, error) {
	gcd, err := GCD(w, g.N, g.Pattern.Period)
	if err != nil {
		return nil, err
	}
	return w.Choose(methods(func(solve.Game) num.Int { return gcd }), g, q)
}
