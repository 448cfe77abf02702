package num

import "math"

// Prices are in steps of about a nanosecond.

// Arithmetic returns the steps for adding numbers like a, or scaling them by a word.
func Arithmetic(a Int) float64 {
	if a.Bits() <= 64 {
		return 3
	}
	return 50 + float64(a.Bits())/40
}

// Product returns the steps for multiplying or dividing numbers of this many bits.
func Product(bits float64) float64 {
	if bits <= 64 {
		return 5
	}
	if bits <= 256 { // sparing the power, which would cost as much as the product
		return 60 + bits/8
	}
	return 60 + 4*math.Pow(bits/64, math.Log2(3))
}
