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
					tree.Remove(ranks)
					if !slices.Equal(ranks, want) {
						t.Fatalf("n=%d: removed %v, want %v", n, ranks, want)
					}
				}
			}
		}
	})
}

// stepMasks returns the masks of the pattern that hits one soldier and then skips step - 1.
func stepMasks(step uint64) []uint64 {
	masks := make([]uint64, 64*step)
	for phase := range masks {
		for i := range uint64(64) {
			if (uint64(phase)+i)%step == 0 {
				masks[phase] |= 1 << i
			}
		}
	}
	return masks
}

func TestSweepRemovesThoseHit(t *testing.T) {
	bothWays(t, func(t *testing.T) {
		for _, step := range []uint64{1, 2, 3, 7, 20, 64, 100} {
			masks := stepMasks(step)
			set, standing := Full(300), upTo(300)
			out := make([]uint64, 64*len(set)+Slack)
			for visits, phase := uint64(0), uint64(0); len(standing) > 0; {
				var want []uint64
				var count int
				standing = slices.DeleteFunc(standing, func(x uint64) bool {
					visits++
					if (visits-1)%step == 0 {
						want = append(want, x)
						return true
					}
					return false
				})
				count, phase = set.Sweep(0, len(set), masks, phase, out)
				if !slices.Equal(out[:count], want) {
					t.Fatalf("step %d: removed %v, want %v", step, out[:count], want)
				}
			}
		}
	})
}

func TestDepositAgainstOneBitAtATime(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 10_000 {
		source := random.Uint64()
		a, b := random.Uint64(), random.Uint64()
		for _, mask := range []uint64{0, a & b, a, a | b, ^uint64(0)} {
			var want uint64
			for rest, rank := mask, 0; rest != 0; rest, rank = rest&(rest-1), rank+1 {
				want |= source >> rank & 1 * (rest & -rest)
			}
			if got := depositTable().deposit(source, mask); got != want {
				t.Fatalf("%#x at %#x is %#x, want %#x", source, mask, got, want)
			}
		}
	}
}

// BenchmarkSweep times the two portable sweeps, until there are three words to read for each departure.
func BenchmarkSweep(b *testing.B) {
	const n = 1 << 18
	out := make([]uint64, n+Slack)
	type sweep func(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (int, uint64)
	for _, step := range []uint64{3, 10, 16, 22, 30, 100} {
		masks := stepMasks(step)
		measure := func(name string, sweep sweep) {
			b.Run(fmt.Sprintf("step=%d/%s", step, name), func(b *testing.B) {
				for b.Loop() {
					set := Full(n)
					var count int
					var phase uint64
					for standing := uint64(n); 3*standing >= uint64(len(set))*step; standing -= uint64(count) {
						count, phase = sweep(set, 0, masks, phase, out)
					}
				}
			})
		}
		measure("table", sweepByTable)
		measure("select", sweepBySelect)
	}
}
