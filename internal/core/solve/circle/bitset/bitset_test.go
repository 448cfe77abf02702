package bitset

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/josephus/internal/core/solve/solvetest"
)

// bothWays runs a test on the assembly, where there is any, and on its twins.
func bothWays(t *testing.T, test func(t *testing.T)) {
	for _, fast := range slices.Compact([]bool{accelerated, false}) {
		t.Run(fmt.Sprint("assembly=", fast), func(t *testing.T) {
			solvetest.Set(t, &accelerated, fast)
			test(t)
		})
	}
}

func upTo(n int) (soldiers []uint64) {
	for x := range uint64(n) {
		soldiers = append(soldiers, x)
	}
	return soldiers
}

func TestTreeRemovesByRank(t *testing.T) {
	bothWays(t, func(t *testing.T) {
		// The lower limits put every width of count into a small tree.
		for _, widths := range [][2]uint{{narrowBits, mediumBits}, {0, 10}} {
			solvetest.Set(t, &narrowBits, widths[0])
			solvetest.Set(t, &mediumBits, widths[1])
			random := rand.New(rand.NewPCG(2, 2))
			for _, n := range []int{1, 63, 64, 65, 1024, 1025, 17000} {
				tree, standing := NewTree(Full(uint64(n))), upTo(n)
				for len(standing) > 0 {
					if last := len(standing) - 1; tree.Find(uint64(last)) != standing[last] {
						t.Fatalf("n=%d: Find misses the last of %d", n, len(standing))
					}
					var ranks, want []uint64
					for range min(1+random.IntN(100), len(standing)) {
						rank := random.IntN(len(standing))
						ranks, want = append(ranks, uint64(rank)), append(want, standing[rank])
						standing = slices.Delete(standing, rank, rank+1)
					}
					if tree.Remove(ranks); !slices.Equal(ranks, want) {
						t.Fatalf("n=%d: removed %v, want %v", n, ranks, want)
					}
				}
			}
		}
	})
}

func TestSweepRemovesThoseHit(t *testing.T) {
	bothWays(t, func(t *testing.T) {
		for _, step := range []uint64{1, 2, 3, 7, 64, 100} {
			masks := make([]uint64, 64*step)
			for phase := range masks {
				for i := range uint64(64) {
					if (uint64(phase)+i)%step == 0 {
						masks[phase] |= 1 << i
					}
				}
			}
			set, standing := Full(300), upTo(300)
			out := make([]uint64, 64*len(set)+Slack)
			for visits, phase := uint64(0), uint64(0); len(standing) > 0; {
				var want []uint64
				var count int
				standing = slices.DeleteFunc(standing, func(x uint64) bool {
					if visits++; (visits-1)%step == 0 {
						want = append(want, x)
						return true
					}
					return false
				})
				if count, phase = set.Sweep(0, len(set), masks, phase, out); !slices.Equal(out[:count], want) {
					t.Fatalf("step %d: removed %v, want %v", step, out[:count], want)
				}
			}
		}
	})
}
