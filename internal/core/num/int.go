// Package num provides exact integers of any size that cost no allocation
// while they lie in [0, 2^64).
package num

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Int is an immutable integer. The zero value is 0. Compare with Eq, not ==.
type Int struct {
	word uint64
	big  *big.Int // set exactly when the value is negative or at least 2^64
}

// Zero and One save a conversion in formulas.
var (
	Zero = Int{}
	One  = Int{word: 1}
)

// U returns v as an Int.
func U(v uint64) Int { return Int{word: v} }

// I returns v as an Int.
func I[T int | int64](v T) Int {
	if v < 0 {
		return negative(-uint64(v))
	}
	return Int{word: uint64(v)}
}

// negative keeps the digits beside their header: one allocation, and one cache line to read.
func negative(size uint64) Int {
	both := new(struct {
		value  big.Int
		digits [64 / bits.UintSize]big.Word
	})
	both.value.SetBits(both.digits[:0]).SetUint64(size).Neg(&both.value)
	return Int{big: &both.value}
}

// FromBig takes ownership of v, which must not change afterwards.
func FromBig(v *big.Int) Int {
	if v.IsUint64() {
		return Int{word: v.Uint64()}
	}
	return Int{big: v}
}

// Big returns the value for reading only: it may be shared.
func (a Int) Big() *big.Int {
	if a.big != nil {
		return a.big
	}
	return new(big.Int).SetUint64(a.word)
}

// Word returns the value and whether it lies in [0, 2^64).
func (a Int) Word() (uint64, bool) { return a.word, a.big == nil }

// ClampUint64 returns the nearest value in [0, 2^64).
func (a Int) ClampUint64() uint64 {
	if a.big != nil && a.big.Sign() > 0 {
		return math.MaxUint64
	}
	return a.word
}

// Int64 returns the value and whether it fits.
func (a Int) Int64() (int64, bool) {
	if a.big != nil {
		return a.big.Int64(), a.big.IsInt64()
	}
	return int64(a.word), a.word <= math.MaxInt64
}

// Abs returns |a|.
func (a Int) Abs() Int {
	if !a.Negative() {
		return a
	}
	if a.big.IsInt64() {
		return U(-uint64(a.big.Int64()))
	}
	return Zero.Sub(a)
}

// Is reports whether a equals v.
func (a Int) Is(v uint64) bool { return a.big == nil && a.word == v }

// Negative reports whether a < 0.
func (a Int) Negative() bool { return a.big != nil && a.big.Sign() < 0 }

// Cmp returns -1, 0 or 1 as a is below, equal to or above b.
func (a Int) Cmp(b Int) int {
	switch {
	case a.big == nil && b.big == nil:
		return cmp.Compare(a.word, b.word)
	case b.big == nil:
		return a.big.Sign()
	case a.big == nil:
		return -b.big.Sign()
	}
	return a.big.Cmp(b.big)
}

// Less reports whether a < b.
func (a Int) Less(b Int) bool {
	if a.big == b.big { // which leaves words to be compared without a call
		return a.word < b.word
	}
	return a.Cmp(b) < 0
}

// Eq reports whether a = b.
func (a Int) Eq(b Int) bool { return a.Cmp(b) == 0 }

// Min returns the smaller of a and b.
func Min(a, b Int) Int {
	if b.Less(a) {
		return b
	}
	return a
}

// Max returns the larger of a and b.
func Max(a, b Int) Int {
	if a.Less(b) {
		return b
	}
	return a
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	if sum := a.word + b.word; a.big == nil && b.big == nil && sum >= a.word {
		return Int{word: sum}
	}
	return wide('+', a, b)
}

// Sub returns a - b.
func (a Int) Sub(b Int) Int {
	if a.big == nil && b.big == nil && a.word >= b.word {
		return Int{word: a.word - b.word}
	}
	return wide('-', a, b)
}

// Inc returns a + 1.
func (a Int) Inc() Int { return a.Add(One) }

// Dec returns a - 1.
func (a Int) Dec() Int { return a.Sub(One) }

// Mul returns a * b.
func (a Int) Mul(b Int) Int {
	if hi, lo := bits.Mul64(a.word, b.word); a.big == nil && b.big == nil && hi == 0 {
		return Int{word: lo}
	}
	return wide('*', a, b)
}

// Lsh returns a * 2^shift.
func (a Int) Lsh(shift uint) Int { return FromBig(new(big.Int).Lsh(a.Big(), shift)) }

// cell is a big.Int with room for a few hundred bits, so that most results take
// one allocation rather than two.
type cell struct {
	big.Int
	room [8]big.Word
}

func (c *cell) empty() *big.Int { return c.SetBits(c.room[:0]) }

func wide(op byte, a, b Int) Int {
	switch {
	case op != '*' && b.Is(0), op == '*' && b.Is(1):
		return a
	case op == '+' && a.Is(0), op == '*' && a.Is(1):
		return b
	}
	z := new(cell).empty()
	x, y := a.big, b.big
	// An operand that is a word can share the result's storage.
	if x == nil {
		x = z.SetUint64(a.word)
	} else if y == nil {
		y = z.SetUint64(b.word)
	}
	if y == nil {
		y = b.Big()
	}
	switch op {
	case '+':
		return FromBig(z.Add(x, y))
	case '-':
		return FromBig(z.Sub(x, y))
	}
	return FromBig(z.Mul(x, y))
}

// DivMod returns floor(a/m) and the remainder in [0, m). It needs m > 0.
func (a Int) DivMod(m Int) (quotient, remainder Int) {
	if a.big == nil && m.big == nil {
		return Int{word: a.word / m.word}, Int{word: a.word % m.word}
	}
	if m.big == nil && !a.Negative() && bits.UintSize == 64 {
		return divideByWord(a.big.Bits(), m.word)
	}
	return wideDivMod(a.Big(), m.Big())
}

func divideByWord(digits []big.Word, m uint64) (quotient, remainder Int) {
	q := new(cell)
	result := append(q.room[:0], digits...)
	var r, digit uint64
	for i := len(digits) - 1; i >= 0; i-- {
		digit, r = bits.Div64(r, uint64(digits[i]), m)
		result[i] = big.Word(digit)
	}
	return FromBig(q.SetBits(result)), U(r)
}

func wideDivMod(a, m *big.Int) (quotient, remainder Int) {
	q, r := new(big.Int), new(big.Int)
	if shift := m.TrailingZeroBits(); int(shift)+1 == m.BitLen() {
		// math/big would do a full division by this power of two.
		r.Sub(a, r.Lsh(q.Rsh(a, shift), shift))
	} else {
		q.DivMod(a, m, r)
	}
	return FromBig(q), FromBig(r)
}

// Div returns floor(a/m) for m > 0.
func (a Int) Div(m Int) Int {
	quotient, _ := a.DivMod(m)
	return quotient
}

// CeilDiv returns ceil(a/m) for m > 0.
func (a Int) CeilDiv(m Int) Int {
	quotient, remainder := a.DivMod(m)
	if remainder.Is(0) {
		return quotient
	}
	return quotient.Inc()
}

// Mod returns a mod m in [0, m) for m > 0.
func (a Int) Mod(m Int) Int {
	_, remainder := a.DivMod(m)
	return remainder
}

// ModWord returns a mod m for a >= 0 and m > 0, without allocating.
func (a Int) ModWord(m uint64) uint64 {
	if a.big != nil {
		return wideModWord(a.big.Bits(), m)
	}
	if a.word < m {
		return a.word
	}
	return a.word % m
}

func wideModWord(digits []big.Word, m uint64) (r uint64) {
	for i := len(digits) - 1; i >= 0; i-- {
		hi, lo := r, uint64(digits[i])
		if bits.UintSize == 32 {
			hi, lo = r>>32, r<<32|lo
		}
		_, r = bits.Div64(hi, lo, m)
	}
	return r
}
