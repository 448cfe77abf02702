package num

import (
	"math/big"
	"math/bits"
)

// GCD returns the greatest common divisor of a, b >= 0.
func GCD(a, b Int) Int {
	if a.big != nil || b.big != nil {
		return FromBig(new(big.Int).GCD(nil, nil, a.Big(), b.Big()))
	}
	x, y := a.word, b.word
	for y != 0 {
		x, y = y, x%y
	}
	return U(x)
}

// Pow returns a^exponent.
func (a Int) Pow(exponent uint64) Int {
	result := One
	for bit := bits.Len64(exponent) - 1; bit >= 0; bit-- {
		result = result.Mul(result)
		if exponent>>bit&1 == 1 {
			result = result.Mul(a)
		}
	}
	return result
}

// FloorLog returns the largest e with base^e <= a, and that power.
// It needs a >= 1 and base >= 2.
func (a Int) FloorLog(base Int) (e uint64, power Int) {
	if a.Less(base) {
		return 0, One
	}
	if a.big == nil {
		e, word := floorLogWord(a.word, base.word)
		return e, U(word)
	}
	// The estimate is never too large, and at most two too small.
	e = uint64(max(a.Log2()/base.Log2()-1, 0))
	power = base.Pow(e)
	for next := power.Mul(base); !a.Less(next); next = power.Mul(base) {
		e, power = e+1, next
	}
	return e, power
}

// floorLogWord finds the exponent bit by bit, by squaring the base.
func floorLogWord(a, base uint64) (e, power uint64) {
	power = 1
	if hi, square := bits.Mul64(base, base); hi == 0 && square <= a {
		e, power = floorLogWord(a, square)
	}
	if hi, next := bits.Mul64(power, base); hi == 0 && next <= a {
		return 2*e + 1, next
	}
	return 2 * e, power
}

// Strip writes a as rest * base^e with rest not divisible by base.
// It needs a >= 1 and base >= 2, and takes O(log e) divisions.
func (a Int) Strip(base Int) (rest Int, e uint64) {
	if a.Less(base) {
		return a, 0
	}
	if a.big == nil {
		word, e := stripWord(a.word, base.word)
		return U(word), e
	}
	quotient, remainder := a.DivMod(base)
	if !remainder.Is(0) {
		return a, 0
	}
	rest, e = quotient.Strip(base.Mul(base))
	quotient, remainder = rest.DivMod(base)
	if remainder.Is(0) {
		return quotient, 2*e + 2
	}
	return rest, 2*e + 1
}

func stripWord(a, base uint64) (rest, e uint64) {
	if a%base != 0 {
		return a, 0
	}
	rest = a / base
	if hi, square := bits.Mul64(base, base); hi == 0 && square <= rest {
		rest, e = stripWord(rest, square)
	}
	if rest%base == 0 {
		return rest / base, 2*e + 2
	}
	return rest, 2*e + 1
}

// AddMod returns (a + b) mod m for a, b < m. The sum is never formed unless it fits.
func AddMod(a, b, m uint64) uint64 {
	sum := a + b
	if a >= m-b {
		sum -= m
	}
	return sum
}

// Divisor divides by a fixed number with one multiplication (Granlund and
// Montgomery's method), which is quicker than the divide instruction.
type Divisor struct {
	reciprocal uint64
	shift      uint
}

// NewDivisor prepares division by d, for 1 <= d < 2^63.
func NewDivisor(d uint64) Divisor {
	l := uint(bits.Len64(d - 1))
	if l == 0 {
		return Divisor{reciprocal: 1 << 63}
	}
	// d > 2^(l-1), so the quotient 2^(63+l) / d fits in a word.
	quotient, _ := bits.Div64(1<<(l-1), 0, d)
	return Divisor{reciprocal: quotient + 1, shift: l}
}

// Div returns floor(a/d) for a < 2^63.
func (d Divisor) Div(a uint64) uint64 {
	hi, _ := bits.Mul64(2*a, d.reciprocal)
	return hi >> (d.shift & 63)
}

// LCM returns the least common multiple of a and b, which must be positive.
func LCM(a Int, b uint64) Int {
	return a.Mul(U(b / GCD(U(a.ModWord(b)), U(b)).ClampUint64()))
}
