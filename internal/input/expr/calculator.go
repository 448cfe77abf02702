package expr

import (
	"math"
	"math/big"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// calculator does exact arithmetic within the limits on one value.
type calculator struct {
	Digits
	steps float64
	// meter, if set, is told of the steps too.
	meter  func(steps float64) error
	primes primes
	err    error // the first; once set, values are void
}

func (c *calculator) fail(err error) fraction {
	if c.err == nil {
		c.err = err
	}
	return integer(num.One)
}

const bitsPerDigit = math.Ln10 / math.Ln2

// maxBits bounds a value on the way, with room for 1e2000000-1.
func (d Digits) maxBits() float64 { return float64(d+10) * bitsPerDigit }

const freeSteps = 1e7

// maxSteps allows about a dozen operations on the longest numbers.
func (d Digits) maxSteps() float64 { return freeSteps + 8*num.Product(d.maxBits()) }

func (d Digits) exceeded() error { return fault.Limit("it exceeds the limit of %d digits", int(d)) }

// fraction has a positive bottom. It is not reduced, since a greatest common
// divisor of long numbers is far slower than anything else done here.
type fraction struct{ top, bottom num.Int }

func integer(value num.Int) fraction { return fraction{value, num.One} }

func (f fraction) negated() fraction { return fraction{num.Zero.Sub(f.top), f.bottom} }

func (d Digits) tooLong(value num.Int) bool {
	return float64(value.Bits()) > float64(d)*bitsPerDigit-1 && !value.Abs().Less(num.U(10).Pow(uint64(d)))
}

// afford reports whether a value of this many bits may be computed.
func (c *calculator) afford(bits float64) bool {
	if bits > c.maxBits() {
		c.fail(c.exceeded())
	}
	return c.spend(num.Product(bits / 2))
}

func (c *calculator) spend(steps float64) bool {
	c.steps += steps
	if c.steps > freeSteps && c.steps > c.maxSteps() {
		c.fail(fault.Limit("it takes too much arithmetic on long numbers").Hint("write it more simply"))
	}
	if c.meter != nil && c.err == nil {
		c.err = c.meter(steps)
	}
	return c.err == nil
}

func (c *calculator) times(a, b num.Int) num.Int {
	if a.Is(1) || b.Is(1) {
		c.spend(num.Arithmetic(a) + num.Arithmetic(b))
		return a.Mul(b)
	}
	long := float64(max(a.Bits(), b.Bits()))
	short := float64(max(min(a.Bits(), b.Bits()), 64))
	if float64(a.Bits()+b.Bits()) > c.maxBits() {
		c.fail(c.exceeded())
	}
	if !c.spend(num.Product(short) * (1 + long/short) / 2) {
		return num.One
	}
	return a.Mul(b)
}

func (c *calculator) add(a, b fraction) fraction {
	return fraction{c.times(a.top, b.bottom).Add(c.times(b.top, a.bottom)), c.times(a.bottom, b.bottom)}
}

func (c *calculator) multiply(a, b fraction) fraction {
	return fraction{c.times(a.top, b.top), c.times(a.bottom, b.bottom)}
}

func (c *calculator) invert(f fraction) fraction {
	switch {
	case f.top.Is(0):
		return c.fail(fault.Invalid("it divides by zero"))
	case f.top.Negative():
		return fraction{num.Zero.Sub(f.bottom), f.top.Abs()}
	}
	return fraction{f.bottom, f.top}
}

// raise checks the size of a power before it computes it.
func (c *calculator) raise(base fraction, exponent num.Int) fraction {
	if exponent.Negative() {
		base, exponent = c.invert(base), exponent.Abs()
	}
	power := func(value num.Int) num.Int {
		if size := value.Abs(); size.ClampUint64() > 1 {
			if !c.afford(size.Log2() * exponent.Float()) {
				return num.One
			}
			return value.Pow(exponent.ClampUint64())
		}
		// For 0, 1 and -1 only the exponent's parity matters.
		return value.Pow(min(exponent.ClampUint64(), 2+exponent.ModWord(2)))
	}
	if base.bottom.Is(1) {
		return integer(power(base.top))
	}
	return fraction{power(base.top), power(base.bottom)}
}

func (c *calculator) whole(f fraction) num.Int {
	if f.bottom.Is(1) || !c.spend(2*num.Product(float64(f.top.Bits())/2)) {
		return f.top
	}
	quotient, remainder := f.top.DivMod(f.bottom)
	if !remainder.Is(0) {
		c.fail(errFraction)
	}
	return quotient
}

func (c *calculator) floor(f fraction) num.Int {
	if !c.spend(2 * num.Product(float64(f.top.Bits())/2)) {
		return num.One
	}
	return f.top.Div(f.bottom)
}

func (c *calculator) factorial(a num.Int) num.Int {
	if a.Negative() {
		return c.fail(fault.Invalid("it takes the factorial of a negative number")).top
	}
	log, _ := math.Lgamma(min(a.Float(), 1e18) + 1)
	// The products of each level of halving together cost about as much as the last.
	if !c.afford(log/math.Ln2) || !c.spend(2*num.Product(log/math.Ln2/2)+50*a.Float()) {
		return num.One
	}
	return num.FromBig(new(big.Int).MulRange(1, int64(a.ClampUint64())))
}

func (c *calculator) prime(i num.Int) num.Int {
	switch {
	case i.Less(num.One):
		return c.fail(fault.Invalid("it asks for prime(%v), but prime(1) is the first", i)).top
	case i.ClampUint64() > maxPrime:
		return c.fail(fault.Limit("it asks for a prime beyond the limit of prime(%d)", maxPrime)).top
	case c.primes.leastSteps(i.Float()) > c.maxSteps():
		return c.fail(fault.Limit("prime(%v) is too far to find while reading a number", i).
			Hint("write its value")).top
	}
	return num.I(c.primes.nth(int64(i.ClampUint64()), func(steps float64) error { c.spend(steps); return c.err }))
}

// result returns a finished value, which must be whole and within the limit.
func (c *calculator) result(f fraction) num.Int {
	value := c.whole(f)
	if c.err == nil && c.tooLong(value) {
		c.err = c.exceeded()
	}
	return value
}
