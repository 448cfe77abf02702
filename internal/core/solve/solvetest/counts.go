package solvetest

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

func describeCounts(source *counts.Source) string {
	if source == nil {
		return ""
	}
	return fmt.Sprintf(" %+v", *source)
}

// Counts draws a game of at most so many soldiers that has a source of counts: a
// sieve, or else any of an opening, a list, a formula and held numbers.
func Counts(t *rapid.T, soldiers int, sieve bool) solve.Game {
	n := rapid.IntRange(1, soldiers).Draw(t, "n")
	longest := rapid.SampledFrom([]int64{3, 12, 2 * int64(n)}).Draw(t, "longest")
	signed := rapid.Int64Range(-longest, longest).Filter(func(q int64) bool { return q != 0 })
	if sieve {
		signed = rapid.Int64Range(1, longest)
	}
	list := func(least, most int) (all []counts.Count) {
		for _, q := range rapid.SliceOfN(signed, least, most).Draw(t, "counts") {
			all = append(all, counts.Of(num.I(q)))
		}
		return all
	}
	source := &counts.Source{Sieve: sieve}
	g := solve.Game{N: num.I(n), Lives: num.One, Counts: source}
	kinds := []string{"list", "formula"}
	if sieve {
		g.Line = rapid.Bool().Draw(t, "line")
		source.HitFirst = rapid.Bool().Draw(t, "hit first")
	} else {
		source.Opening, kinds = list(0, 5), append(kinds, "held", "pattern")
	}
	switch rapid.SampledFrom(kinds).Draw(t, "kind") {
	case "list":
		source.List = list(1, 5)
	case "pattern":
		source.Opening, g.Pattern = list(1, 8), Pattern(t, 6)
	case "held":
		for _, number := range rapid.SliceOfN(rapid.Int64(), n, n).Draw(t, "held") {
			source.Held = append(source.Held, num.I(number))
		}
		fallthrough
	default:
		values := rapid.SliceOfN(signed, 1, 9).Draw(t, "values")
		source.Formula = counts.Func(func(n, i, left, out, next int64) int64 {
			return values[uint64(n+i*i+3*left+5*out+7*next)%uint64(len(values))]
		})
	}
	return g
}

// JudgeCounts checks m on random games from Counts.
func JudgeCounts(t *testing.T, m solve.Method, soldiers int, sieve bool) {
	t.Helper()
	judged := 0
	Property(t, func(t *rapid.T) {
		for range 8 {
			if Agrees(t, m, Counts(t, soldiers, sieve)) {
				judged++
			}
		}
	})
	if judged < 100 {
		t.Fatalf("%s applied to only %d games", m.Name, judged)
	}
}
