package expr

import (
	"math/bits"
	"slices"

	"example.com/josephus/internal/core/counts"
)

// A formula is fast in words because each instruction runs over a whole column of
// removals: the choice of operation is made once, and the loops are plain enough
// to overlap in the processor. Anything that would overflow, leave a fraction or
// fail makes Words give up, and the exact evaluator takes over.

func (e *evaluator) Words(t counts.Turn, values []int64) bool {
	depth := 0
	for _, in := range e.program {
		depth += 1 - in.op.operands()
		if depth > len(e.columns) {
			e.columns = append(e.columns, nil)
		}
		top := &e.columns[depth-1]
		var fits bool
		switch in.op.operands() {
		case 0:
			*top = slices.Grow((*top)[:0], len(values))[:len(values)]
			fits = load(*top, in, t)
		case 1:
			fits = e.unary(in.op, *top)
		default:
			fits = binary(in.op, *top, e.columns[depth])
		}
		if !fits {
			return false
		}
	}
	copy(values, e.columns[0])
	return true
}

// Every word lies strictly between -wordLimit and wordLimit, so that no sum of two overflows.
const wordLimit = 1 << 62

func inRange(a int64) bool { return uint64(a+wordLimit-1) < 2*wordLimit-1 }

func load(column []int64, in instruction, t counts.Turn) bool {
	first, slope := in.value, int64(0)
	if in.op == variable {
		first = integer(valueOf(in.name, t))
	}
	switch in.name {
	case counts.I:
		slope = 1
	case counts.Left:
		slope = -1
	}
	value, fits := first.top.Int64()
	if !fits || !first.bottom.Is(1) || !inRange(value) {
		return false
	}
	for i := range column {
		column[i], value = value, value+slope
	}
	return inRange(value)
}

func (e *evaluator) unary(op operation, a []int64) bool {
	for i, value := range a {
		switch {
		case op == negate:
			a[i] = -value
		case op == prime && value >= 1 && value <= maxPrime:
			a[i] = e.primes.nth(value, e.meter)
			if a[i] == 0 {
				return false
			}
		case op == factorial && value >= 0 && value <= 20:
			for a[i] = 1; value > 1; value-- {
				a[i] *= value
			}
		default:
			return false
		}
	}
	return true
}

// binary leaves its results in a.
func binary(op operation, a, b []int64) bool {
	b = b[:len(a)]
	switch op {
	case add:
		for i := range a {
			a[i] += b[i]
			if !inRange(a[i]) {
				return false
			}
		}
	case subtract:
		for i := range a {
			a[i] -= b[i]
			if !inRange(a[i]) {
				return false
			}
		}
	case multiply:
		for i := range a {
			if !productFits(a[i], b[i]) {
				return false
			}
			a[i] *= b[i]
		}
	case raise:
		return raiseWords(a, b)
	default:
		return divideWords(op, a, b)
	}
	return true
}

func productFits(a, b int64) bool {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return high == 0 && low < wordLimit
}

func divideWords(op operation, a, b []int64) bool {
	for i, divisor := range b {
		if divisor == 0 {
			return false
		}
		quotient, rest := a[i]/divisor, a[i]%divisor
		if rest != 0 && op == divide {
			return false
		}
		if rest != 0 && (rest < 0) != (divisor < 0) {
			quotient, rest = quotient-1, rest+divisor
		}
		a[i] = quotient
		if op == remainder {
			a[i] = rest
		}
	}
	return true
}

func raiseWords(a, b []int64) bool {
	for i, exponent := range b {
		base, power := a[i], int64(1)
		if exponent < 0 {
			return false
		}
		if base >= -1 && base <= 1 {
			exponent = min(exponent, 2+exponent&1)
		}
		// Any other base overflows within 62 rounds.
		for ; exponent > 0; exponent-- {
			if !productFits(power, base) {
				return false
			}
			power *= base
		}
		a[i] = power
	}
	return true
}
