package expr

import (
	"math"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

const bitsPerDigit = math.Ln10 / math.Ln2

// maxBits bounds a value on the way, with room for 1e2000000-1.
func (d Digits) maxBits() float64 { return float64(d+10) * bitsPerDigit }

// maxSteps allows about a dozen operations on the longest numbers.
func (d Digits) maxSteps() float64 { return 1e7 + 8*num.Product(d.maxBits()) }

func (d Digits) exceeded() error { return fault.Limit("it exceeds the limit of %d digits", int(d)) }

// fraction has a positive bottom. It is not reduced, since a greatest common
// divisor of long numbers is far slower than anything else done here.
type fraction struct{ top, bottom num.Int }

func integer(value num.Int) fraction { return fraction{value, num.One} }

func (f fraction) negated() fraction { return fraction{num.Zero.Sub(f.top), f.bottom} }

func magnitude(value num.Int) num.Int {
	if value.Negative() {
		return num.Zero.Sub(value)
	}
	return value
}

func (d Digits) tooLong(value num.Int) bool {
	return float64(value.Bits()) > float64(d)*bitsPerDigit-1 && !magnitude(value).Less(num.U(10).Pow(uint64(d)))
}

// afford reports whether a value of this many bits may be computed.
func (p *parser) afford(bits float64) bool {
	if bits > p.maxBits() {
		p.fail(p.exceeded())
	}
	return p.spend(num.Product(bits / 2))
}

func (p *parser) spend(steps float64) bool {
	if p.steps += steps; p.steps > p.maxSteps() {
		p.fail(fault.Limit("it takes too much arithmetic on long numbers; write it more simply"))
	}
	return p.err == nil
}

func (p *parser) times(a, b num.Int) num.Int {
	long, short := float64(max(a.Bits(), b.Bits())), float64(max(min(a.Bits(), b.Bits()), 64))
	if float64(a.Bits()+b.Bits()) > p.maxBits() {
		p.fail(p.exceeded())
	}
	if !p.spend(num.Product(short) * (1 + long/short) / 2) {
		return num.One
	}
	return a.Mul(b)
}

func (p *parser) add(a, b fraction) fraction {
	return fraction{p.times(a.top, b.bottom).Add(p.times(b.top, a.bottom)), p.times(a.bottom, b.bottom)}
}

func (p *parser) multiply(a, b fraction) fraction {
	return fraction{p.times(a.top, b.top), p.times(a.bottom, b.bottom)}
}

func (p *parser) invert(f fraction) fraction {
	switch {
	case f.top.Is(0):
		return p.fail(fault.Invalid("it divides by zero"))
	case f.top.Negative():
		return fraction{num.Zero.Sub(f.bottom), magnitude(f.top)}
	}
	return fraction{f.bottom, f.top}
}

// raise checks the size of a power before it computes it.
func (p *parser) raise(base fraction, exponent num.Int) fraction {
	if exponent.Negative() {
		base, exponent = p.invert(base), magnitude(exponent)
	}
	power := func(value num.Int) num.Int {
		if size := magnitude(value); size.Sat() > 1 {
			if !p.afford(size.Log2() * exponent.Float()) {
				return num.One
			}
			return value.Pow(exponent.Sat())
		}
		// For 0, 1 and -1 only the exponent's parity matters.
		return value.Pow(min(exponent.Sat(), 2+exponent.ModWord(2)))
	}
	return fraction{power(base.top), power(base.bottom)}
}

func (p *parser) whole(f fraction) num.Int {
	if f.bottom.Is(1) || !p.spend(2*num.Product(float64(f.top.Bits())/2)) {
		return f.top
	}
	quotient, remainder := f.top.DivMod(f.bottom)
	if !remainder.Is(0) {
		p.fail(errFraction)
	}
	return quotient
}
