package line

import (
	"fmt"
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	solvetest.Set(t, &markEvery, 3)
	for _, limit := range []uint64{wordLimit, 20, 0} {
		t.Run(fmt.Sprint("words up to ", limit), func(t *testing.T) {
			solvetest.Set(t, &wordLimit, limit)
			solvetest.Judge(t, Method, solvetest.Shape{N: 300, Lives: 1, Run: 6, Line: true})
			solvetest.Judge(t, Method, solvetest.Shape{N: 50, Lives: 1, Run: 200, Line: true})
		})
	}
}

// BenchmarkPrices finds survivors, and reports the nanoseconds for each estimated step. They should be near 1.
func BenchmarkPrices(b *testing.B) {
	ten := num.U(10)
	for _, c := range []struct {
		name    string
		n, skip num.Int
	}{
		{"words", ten.Pow(18), ten.Pow(4)},
		{"long/short", ten.Pow(4), num.U(pattern.SmallLimit)},
		{"long/100-digits", ten.Pow(100), num.U(100)},
		{"long/3000-digits", ten.Pow(3000), num.U(2)},
	} {
		b.Run(c.name, func(b *testing.B) {
			g := solve.Game{N: c.n, Pattern: pattern.SkipHit(c.skip, num.One), Lives: num.One, Line: true}
			for b.Loop() {
				if _, err := who(solvetest.Work(), g, g.N); err != nil {
					b.Fatal(err)
				}
			}
			steps, _ := placeCost(g, g.N)
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/steps, "ns/estimated")
		})
	}
}
