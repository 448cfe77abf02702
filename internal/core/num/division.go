package num

// Division returns the steps for dividing a by b, or for multiplying the
// quotient back. It is linear where the divisor or the quotient is short.
func Division(a, b Int) float64 {
	long := float64(a.Bits())
	if long <= 64 {
		return Product(long)
	}
	short := max(min(float64(b.Bits()), long-float64(b.Bits())), 512)
	return 60 + Product(short)*long/short
}
