package josephus_test

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"example.com/josephus"
)

// BenchmarkOneLife asks the paper's one-life questions at the top of 64 bits.
func BenchmarkOneLife(b *testing.B) {
	for _, k := range []int{1, 2, 7} {
		game := must(josephus.New(uint64(math.MaxUint64), josephus.Hit(k)))
		ctx := b.Context()
		survivor := must(game.Survivor(ctx))
		for _, q := range []struct {
			name string
			ask  func() (uint64, error)
		}{
			{"survivor", func() (uint64, error) { return game.Survivor(ctx) }},
			{"who", func() (uint64, error) { return game.Who(ctx, math.MaxUint64-5) }},
			{"when", func() (uint64, error) { return game.When(ctx, survivor) }},
		} {
			b.Run(fmt.Sprintf("hit=%d/%s", k, q.name), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					must(q.ask())
				}
			})
		}
	}
}

// BenchmarkOrder runs the library's iterator through ten million soldiers.
func BenchmarkOrder(b *testing.B) {
	const n = 10_000_000
	for _, step := range []int64{2, 3, 10, 30, 100, 1e3, 1e6, 1e18} {
		b.Run(fmt.Sprint("step=", step), func(b *testing.B) {
			game := must(josephus.New(n, josephus.Step(step)))
			for b.Loop() {
				for _, err := range game.Order(b.Context()) {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/n, "ns/soldier")
		})
	}
}

func BenchmarkSurvivor(b *testing.B) {
	power := func(exponent, plus int64) *big.Int {
		n := new(big.Int).Exp(big.NewInt(10), big.NewInt(exponent), nil)
		return n.Add(n, big.NewInt(plus))
	}
	for _, c := range []struct {
		name    string
		n       *big.Int
		options []josephus.Option
	}{
		{"1e18/step=1e6", power(18, 0), []josephus.Option{josephus.Step(1_000_000)}},
		{"1e18/step=1e6/line", power(18, 0), []josephus.Option{josephus.Step(1_000_000), josephus.Line()}},
		{"1e100/step=1000/line", power(100, 0), []josephus.Option{josephus.Step(1000), josephus.Line()}},
		{"1e60000/step=3", power(60000, 0), []josephus.Option{josephus.Step(3)}},
		{"1e100+2/hit=5/lives=10", power(100, 2), []josephus.Option{josephus.Hit(5), josephus.Lives(10)}},
		{"1e6/hit=5/lives=1e9+1", power(6, 0), []josephus.Option{josephus.Hit(5), josephus.Lives(1_000_000_001)}},
	} {
		b.Run(c.name, func(b *testing.B) {
			game := must(josephus.New(c.n, c.options...))
			for b.Loop() {
				must(game.Survivor(b.Context()))
			}
		})
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// BenchmarkSmallGame has Josephus's own game, beside the loops that one would write instead.
func BenchmarkSmallGame(b *testing.B) {
	n, step, ctx := 41, 3, b.Context()
	game := must(josephus.New(n, josephus.Step(step)))
	for _, job := range []struct {
		name     string
		survivor func() int
	}{
		{"Survivor", func() int { return must(game.Survivor(ctx)) }},
		{"New+Survivor", func() int { return must(must(josephus.New(n, josephus.Step(step))).Survivor(ctx)) }},
		{"textbook loop", func() (x int) {
			for size := 2; size <= n; size++ {
				x = (x + step) % size
			}
			return x
		}},
		{"Order", func() (last int) {
			for soldier, err := range game.Order(ctx) {
				last = must(soldier, err)
			}
			return last
		}},
		{"deleting from a slice", func() (last int) {
			row := make([]int, n)
			for i := range row {
				row[i] = i
			}
			for at := 0; len(row) > 0; row = append(row[:at], row[at+1:]...) {
				at = (at + step - 1) % len(row)
				last = row[at]
			}
			return last
		}},
	} {
		b.Run(job.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if job.survivor() != 30 {
					b.Fatal("wrong survivor")
				}
			}
		})
	}
}
