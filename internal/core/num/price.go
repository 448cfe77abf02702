package num

import "math"

// Prices are in steps of about a nanosecond. BenchmarkPrices in this package measures them.
const (
	wordAddition = 3
	wordProduct  = 5
	// Numbers beyond a word pay for an allocation, and then for their length.
	longAddition, longProduct = 50, 60
	addedBitsPerStep          = 40
	// Up to shortProductBits, the price is kept linear: the power would cost as much as the product.
	shortProductBits, multipliedBitsPerStep = 256, 8
	karatsubaFactor                         = 4
)

// Arithmetic returns the steps for adding numbers like a, or scaling them by a word.
func Arithmetic(a Int) float64 {
	if a.Bits() <= 64 {
		return wordAddition
	}
	return longAddition + float64(a.Bits())/addedBitsPerStep
}

// Product returns the steps for multiplying or dividing numbers of this many bits.
func Product(bits float64) float64 {
	if bits <= 64 {
		return wordProduct
	}
	if bits <= shortProductBits {
		return longProduct + bits/multipliedBitsPerStep
	}
	return longProduct + karatsubaFactor*math.Pow(bits/64, math.Log2(3))
}

// Division returns the steps for dividing a by b, or for multiplying the
// quotient back. It is linear where the divisor or the quotient is short.
func Division(a, b Int) float64 {
	long := float64(a.Bits())
	if long <= 64 {
		return Product(long)
	}
	short := max(min(float64(b.Bits()), long-float64(b.Bits())), 512)
	return longProduct + Product(short)*long/short
}
