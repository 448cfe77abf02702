package shortcut

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/onelife"
	"example.com/josephus/internal/core/solve/reduce"
	"example.com/josephus/internal/core/solve/solvetest"
)

// agrees checks every place and soldier of g, if the shortcut applies.
func agrees(t rapid.TB, s *Shortcut, g solve.Game) bool {
	if !cheap(s.steps(&g), solve.DefaultBudget) {
		return false
	}
	order, _ := solvetest.Truth(g)
	for i, x := range order {
		if place := num.I(i + 1); !s.Who(&g, place).Eq(x) || !s.Place(&g, x).Eq(place) {
			t.Fatalf("%s: %v has place %v, but Who gives %v and Place %v",
				solvetest.Describe(g), x, place, s.Who(&g, place), s.Place(&g, x))
		}
	}
	return true
}

func TestAgainstSimulator(t *testing.T) {
	judged := make([]int, len(all))
	shapes := []solvetest.Shape{{N: 300, Lives: 1, Run: 6}, {N: 30, Lives: 1, Run: 200}, {N: 200, Lives: 30, Run: 12}}
	solvetest.Property(t, func(t *rapid.T) {
		for _, shape := range shapes {
			for range 5 {
				g := solvetest.Game(t, shape)
				for i, s := range all {
					if agrees(t, s, g) {
						judged[i]++
					}
				}
				if got := Order(&g, solve.DefaultBudget, nil); got != nil {
					if want, _ := solvetest.Truth(g); !slices.EqualFunc(want, got, num.Int.Is) {
						t.Fatalf("%s: the order is %v, want %v", solvetest.Describe(g), got, want)
					}
				} else if hasOneRun(&g) && g.N.ClampUint64() <= MaxOrder {
					t.Fatalf("%s has no quick order", solvetest.Describe(g))
				}
			}
		}
	})
	if slices.Min(judged) < 20 {
		t.Errorf("the shortcuts applied to only %v games", judged)
	}
}

func TestEverySmallPaperGame(t *testing.T) {
	for _, k := range []int{1, 2, 3, 4, 5, 7, 11, 69, 255, 1000} {
		for n := 1; n <= 50; n++ {
			for _, l := range []int{1, 2, 3, 4, 6, 9, 12, k, k + 2} {
				g := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.One, num.I(k)), Lives: num.I(l)}
				if !agrees(t, &reductions, g) && num.GCD(g.N, g.Pattern.Period).Is(1) {
					t.Fatalf("%s is coprime, but has no shortcut", solvetest.Describe(g))
				}
			}
		}
	}
}

func TestAgreeWithTheMethodsUpToTheirLimits(t *testing.T) {
	methods := append([]solve.Method{onelife.Method}, reduce.Methods...)
	compared := 0
	solvetest.Property(t, func(t *rapid.T) {
		for bits := uint(48); bits <= 64; bits++ {
			g := solvetest.Game(t, solvetest.Shape{N: 99, Lives: 3, Run: 9})
			if rapid.Bool().Draw(t, "long run") {
				hits := rapid.Uint64Range(1, 1<<63).Draw(t, "hits")
				g.Pattern = pattern.SkipHit(num.One, num.U(hits))
				g.Lives = num.I(rapid.IntRange(2, 40).Draw(t, "lives"))
			}
			g.N = num.One.Lsh(bits).Sub(g.N)
			s, _ := For(&g, solve.DefaultBudget)
			for _, place := range []num.Int{g.N.Div(num.U(3)), g.N} {
				if s == nil {
					break
				}
				want, err := solve.NewWork(t.Context(), solve.DefaultBudget, methods).Who(g, place)
				compared++
				if err != nil || !s.Who(&g, place).Eq(want) || !s.Place(&g, want).Eq(place) {
					t.Fatalf("%s, place %v: got %v, want %v (%v)",
						solvetest.Describe(g), place, s.Who(&g, place), want, err)
				}
			}
		}
	})
	if compared < 100 {
		t.Errorf("only %d answers were compared", compared)
	}
}

func TestTheClassicSurvivorOfEveryShortStep(t *testing.T) {
	for q := 2; q <= maxClassicStep+1; q++ {
		for n := 1; n <= 70; n++ {
			g := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.I(q-1), num.One), Lives: num.One}
			if order, _ := solvetest.Truth(g); !trail.Who(&g, g.N).Eq(order[n-1]) {
				t.Fatalf("%s: got %v, want %v", solvetest.Describe(g), trail.Who(&g, g.N), order[n-1])
			}
		}
	}
}
