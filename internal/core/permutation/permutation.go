// Package permutation takes a permutation apart into its cycles.
package permutation

import (
	"context"
	"math"

	"example.com/josephus/internal/core/num"
)

// A Permutation takes j to element j.
type Permutation []uint32

// MaxSize is the most elements of a Permutation, on machines of 32 bits too.
const MaxSize = math.MaxInt32

// BytesPerElement is the memory for an element, for the bit that marks it as seen, and for the scout.
const BytesPerElement = 4 + 1.0/8 + 4.0/landmarkEvery

// Walk calls visit for the members of each cycle in turn. A cycle begins with its least
// member, for which first is set, and the cycles come in the order of those.
func (p Permutation) Walk(ctx context.Context, visit func(member uint32, first bool) error) error {
	scout, err := newScout(ctx, p)
	if err != nil {
		return err
	}
	seen := make([]uint64, len(p)/64+1)
	for least := range uint32(len(p)) {
		for x := least; seen[x/64]&(1<<(x%64)) == 0; x = p[x] {
			scout.reach(x)
			seen[x/64] |= 1 << (x % 64)
			if err := visit(x, x == least); err != nil {
				return err
			}
		}
	}
	return nil
}

// Summary gathers what the lengths of the cycles tell. Its zero value has seen no cycle.
type Summary struct {
	cycles  uint64
	length  uint64          // of the cycle being walked
	lengths map[uint64]bool // of the earlier ones; fewer than sqrt(2n) differ
}

// Visit takes the members as Walk gives them.
func (s *Summary) Visit(_ uint32, first bool) error {
	if first {
		if s.lengths == nil {
			s.lengths = map[uint64]bool{}
		} else {
			s.lengths[s.length] = true
		}
		s.cycles++
		s.length = 0
	}
	s.length++
	return nil
}

// Cycles returns the number of cycles, fixed points included.
func (s *Summary) Cycles() num.Int { return num.U(s.cycles) }

// Order returns how often the permutation must be applied to restore every
// element, which is the least common multiple of the lengths.
func (s *Summary) Order() num.Int {
	order := num.U(s.length)
	for length := range s.lengths {
		order = num.LCM(order, length)
	}
	return order
}
