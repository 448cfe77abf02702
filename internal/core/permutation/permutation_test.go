package permutation

import (
	"math/rand/v2"
	"testing"

	"example.com/josephus/internal/core/solve/solvetest"
)

func TestAScoutedWalkFollowsEveryCycle(t *testing.T) {
	solvetest.Set(t, &leastScouted, 1)
	random := rand.New(rand.NewPCG(18, 3))
	for _, size := range []int{1, 2, landmarkEvery, landmarkEvery + 1, 500, 10_000} {
		p := make(Permutation, size)
		for i, x := range random.Perm(size) {
			p[i] = uint32(x)
		}
		visited, next := 0, uint32(0)
		err := p.Walk(t.Context(), func(member uint32, first bool) error {
			if !first && member != next {
				t.Fatalf("of %d, %d came in the place of %d", size, member, next)
			}
			visited++
			next = p[member]
			return nil
		})
		if err != nil || visited != size {
			t.Errorf("%d of %d were visited (%v)", visited, size, err)
		}
	}
}
