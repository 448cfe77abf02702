package num

import (
	"fmt"
	"testing"
)

// BenchmarkPrices reports the nanoseconds for a step of each price, which should be near 1.
func BenchmarkPrices(b *testing.B) {
	for _, digits := range []uint64{100, 10_000, 300_000} {
		x := U(10).Pow(digits).Dec()
		half := U(7).Pow(digits / 2)
		for _, c := range []struct {
			name  string
			steps float64
			run   func() Int
		}{
			{"add", Arithmetic(x), func() Int { return x.Add(half) }},
			{"multiply", Product(float64(x.Bits())), func() Int { return x.Mul(x.Inc()) }},
			{"divide", Division(x, half), func() Int { return x.Div(half) }},
		} {
			b.Run(fmt.Sprintf("%s/digits=%d", c.name, digits), func(b *testing.B) {
				for b.Loop() {
					c.run()
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N)/c.steps, "ns/step")
			})
		}
	}
}
