package num

import (
	"math"
	"math/big"
	"math/bits"
)

// This file holds approximations. They estimate costs and never give answers.

// Bits returns the length of |a| in bits.
func (a Int) Bits() int {
	if a.big != nil {
		return a.big.BitLen()
	}
	return bits.Len64(a.word)
}

// split returns a as mantissa * 2^exponent.
func (a Int) split() (mantissa float64, exponent int) {
	if a.big == nil {
		return float64(a.word), 0
	}
	exponent = max(a.big.BitLen()-62, 0)
	return float64(new(big.Int).Rsh(a.big, uint(exponent)).Int64()), exponent
}

// Float returns a, rounded; it is infinite past the range of float64.
func (a Int) Float() float64 { return math.Ldexp(a.split()) }

// Log2 returns the binary logarithm of a > 0.
func (a Int) Log2() float64 {
	mantissa, exponent := a.split()
	return math.Log2(mantissa) + float64(exponent)
}

// Ratio returns a/b for b != 0, even where neither fits in a float64.
func Ratio(a, b Int) float64 {
	am, ae := a.split()
	bm, be := b.split()
	return math.Ldexp(am/bm, ae-be)
}

// LogRatio returns ln(a/b) for a >= b > 0, accurately also where a is close to b.
func LogRatio(a, b Int) float64 {
	if excess := Ratio(a.Sub(b), b); excess < 1e100 {
		return math.Log1p(excess)
	}
	return (a.Log2() - b.Log2()) * math.Ln2
}
