package onelife

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAgainstSimulator(t *testing.T) {
	// A low limit sends small games through halving and the plain steps.
	for _, limit := range []uint64{wordLimit, 40, 1} {
		t.Run(fmt.Sprint("words up to ", limit), func(t *testing.T) {
			solvetest.Set(t, &wordLimit, limit)
			solvetest.Set(t, &directLevel, int(limit%2))
			solvetest.Judge(t, Method, solvetest.Shape{N: 600, Lives: 1, Run: 6})
			solvetest.Judge(t, Method, solvetest.Shape{N: 80, Lives: 1, Run: 300})
		})
	}
}

func TestLoopsAgreeWithPlainStepsAtHugeSizes(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		bits := rapid.SampledFrom([]uint{32, 61, 62, 63, 64, 65, 200, 1500}).Draw(t, "bits")
		n := num.One.Lsh(bits).Add(num.I(rapid.IntRange(-3, 3).Draw(t, "offset")))
		g := solve.Game{N: n, Pattern: solvetest.Pattern(t, 9), Lives: num.One}
		place := n.Sub(n.Div(num.One.Lsh(rapid.UintRange(1, bits+1).Draw(t, "depth"))))

		plain := &trail{Pattern: g.Pattern, work: solvetest.Work(), n: n, t: g.Pattern.HitTime(place.Dec())}
		if err := plain.backBySteps(); err != nil {
			t.Fatal(err)
		}
		if x, err := who(solvetest.Work(), g, place); err != nil || !x.Eq(plain.t) {
			t.Fatalf("%s: place %v goes to %v (%v), want %v", solvetest.Describe(g), place, x, err, plain.t)
		}
		if exit, err := when(solvetest.Work(), g, plain.t); err != nil || !exit.Place.Eq(place) {
			t.Fatalf("%s: soldier %v has place %v (%v), want %v",
				solvetest.Describe(g), plain.t, exit.Place, err, place)
		}
	})
}

func TestExtendSurvivors(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		g := solvetest.Game(t, solvetest.Shape{N: 10, Lives: 1, Run: 8})
		first := g.N.ClampUint64()
		want := make([]uint64, 40)
		for i := range want {
			order, _ := solvetest.Truth(g)
			want[i] = order[len(order)-1].ClampUint64()
			g.N = g.N.Inc()
		}
		got := make([]uint64, len(want))
		copy(got, want[:g.Pattern.Hits.ClampUint64()])
		ExtendSurvivors(g.Pattern, first, got)
		if !slices.Equal(got, want) {
			t.Fatalf("[%v] from %d: got %v, want %v", g.Pattern, first, got, want)
		}
	})
}
