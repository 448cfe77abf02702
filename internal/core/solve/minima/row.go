package minima

import (
	"math/big"
	"math/bits"
	"slices"

	"example.com/josephus/internal/core/num"
)

// A row is numbers of lives side by side, each in width words with the lowest
// first. So lives of any size are played in place, without allocation.
type row []big.Word

// store writes a number that fits into a row of one.
func (r row) store(lives num.Int) {
	clear(r)
	if lives.Bits() <= bits.UintSize {
		r[0] = big.Word(lives.ClampUint64())
	} else {
		copy(r, lives.Big().Bits())
	}
}

// load appends the numbers of r to out.
func (r row) load(width int, out []num.Int) []num.Int {
	if width == 1 {
		for _, lives := range r {
			out = append(out, num.U(uint64(lives)))
		}
		return out
	}
	numbers, words := make([]big.Int, len(r)/width), slices.Clone(r)
	for i := range numbers {
		out = append(out, num.FromBig(numbers[i].SetBits(words[i*width:][:width:width])))
	}
	return out
}

func (r row) isZero() bool {
	for _, word := range r {
		if word != 0 {
			return false
		}
	}
	return true
}

// subtract takes from each number the one beside it in loss, which is no
// greater, and reports whether any is 0 then.
func (r row) subtract(loss row, width int) (zero bool) {
	loss = loss[:len(r)]
	if width == 1 {
		least := ^big.Word(0)
		for i := range r {
			r[i] -= loss[i]
			least = min(least, r[i])
		}
		return least == 0
	}
	// No number goes below 0, so no borrow passes from one to the next.
	var difference, borrow uint
	for i := range r {
		difference, borrow = bits.Sub(uint(r[i]), uint(loss[i]), borrow)
		r[i] = big.Word(difference)
	}
	for i := 0; i < len(r); i += width {
		if r[i] == 0 && r[i:i+width].isZero() {
			return true
		}
	}
	return false
}

// lower brings each number down to the one beside it in other, as far as that goes.
func (r row) lower(other row, width int) {
	r = r[:len(other)]
	if width == 1 {
		for i, lives := range other {
			r[i] = min(r[i], lives)
		}
		return
	}
	for start := 0; start < len(r); start += width {
		a, b := r[start:start+width], other[start:start+width]
		var borrow uint
		for i := range a {
			_, borrow = bits.Sub(uint(b[i]), uint(a[i]), borrow)
		}
		// A mask, since a branch would be mispredicted every other time.
		for i := range a {
			a[i] ^= (a[i] ^ b[i]) & -big.Word(borrow)
		}
	}
}
