package claims

import (
	"context"
	"fmt"
	"iter"
	"math/big"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/core/solve"
)

// classicClaims are the results on hitting every q-th soldier.
func classicClaims() []Claim {
	return []Claim{
		{Name: "Odlyzko-Wilf iteration", Cases: odlyzkoWilfIteration},
		{Name: "Odlyzko-Wilf formula, step 3", Cases: odlyzkoWilfFormula},
		{Name: "Ruskey-Williams: survivor settles", Cases: survivorSettles},
		{Name: "Ruskey-Williams: step for any lives", Cases: stepForAnyLives},
	}
}

// feline is n soldiers with l lives, of whom every q-th is hit.
type feline struct{ n, q, l int }

func (f feline) String() string { return fmt.Sprintf("n=%d step=%d l=%d", f.n, f.q, f.l) }

func (f feline) survivor() int {
	game := solve.Game{N: num.I(f.n), Pattern: pattern.SkipHit(num.I(f.q-1), num.One), Lives: num.I(f.l)}
	return last(order(game))
}

// odlyzkoWilfIteration: from D = 1, take D <- ceil(qD/(q-1)) until D > (q-1)n;
// then qn - D survives.
func odlyzkoWilfIteration(_ context.Context, r Range) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for n := 1; n <= r.N; n++ {
			for q := 2; q <= r.Hit+1; q++ {
				d := 1
				for d <= (q-1)*n {
					d += (d + q - 2) / (q - 1)
				}
				if f := (feline{n, q, 1}); !yield(compare(f, q*n-d, f.survivor())) {
					return
				}
			}
		}
	}
}

// odlyzkoWilfFormula: J(n) = 3n+1 - floor(K (3/2)^ceil(log_{3/2}((2n+1)/K))),
// counted from 1. The power is the least that brings K to 2n+1 or beyond.
func odlyzkoWilfFormula(_ context.Context, r Range) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		scaled, _ := new(big.Rat).SetString("1.62227050288476731595695") // K
		for n := 1; n <= r.N; n++ {
			for scaled.Cmp(big.NewRat(int64(2*n+1), 1)) < 0 {
				scaled.Mul(scaled, big.NewRat(3, 2))
			}
			floor := int(new(big.Int).Quo(scaled.Num(), scaled.Denom()).Int64())
			if f := (feline{n, 3, 1}); !yield(compare(f, 3*n+1-floor, f.survivor()+1)) {
				return
			}
		}
	}
}

// survivorSettles: the survivor is the same for all lives above the n-th
// Fibonacci number.
func survivorSettles(_ context.Context, r Range) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		previous, fibonacci := 1, 0
		for n := 1; n <= r.Feline; n++ {
			previous, fibonacci = fibonacci, previous+fibonacci
			for q := 1; q <= r.N; q++ {
				settled := feline{n, q, fibonacci + 1}.survivor()
				for l := fibonacci + 2; l <= fibonacci+1+r.Lives; l++ {
					if f := (feline{n, q, l}); !yield(compare(f, settled, f.survivor())) {
						return
					}
				}
			}
		}
	}
}

// stepForAnyLives: every soldier has a step that saves him whatever the lives.
func stepForAnyLives(ctx context.Context, r Range) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for n := 1; n <= r.Feline; n++ {
			for x := range n {
				step, err := search.Setup{N: num.I(n), Settings: engine.Defaults}.StepAnyLives(ctx, num.I(x))
				if err != nil {
					yield(Case{fmt.Sprintf("n=%d soldier=%d", n, x), "a step exists", err.Error()})
					return
				}
				for l := 1; l <= r.Lives; l++ {
					if f := (feline{n, small(step), l}); !yield(compare(f, x, f.survivor())) {
						return
					}
				}
			}
		}
	}
}
