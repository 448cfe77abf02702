package permutation

import (
	"context"
	"slices"
)

// Following one cycle of a large permutation waits for memory at every member, since
// each address comes from the last. A scout lets those waits overlap. Call every 31st
// element a landmark. The stretches from one landmark to the next can be followed side
// by side, and doing so once tells which landmark comes after which. Then, just ahead
// of the walk, the coming stretches are followed again, which leaves them in the cache.
//
// The scout only reads, so it changes the speed and never a result.

const (
	// landmarkEvery is odd, because the orders of many games keep to powers of two.
	landmarkEvery = 31
	// stretchesAtOnce keeps what is read ahead within a core's own cache.
	stretchesAtOnce = 64
)

// leastScouted is the size below which a permutation is in the cache anyway. Tests lower it.
var leastScouted = 1 << 19

type scout struct {
	p     Permutation
	after []uint32 // the landmark that follows each
	ahead int      // stretches that are in the cache and not yet walked
}

// newScout returns nil for a permutation that needs none.
func newScout(ctx context.Context, p Permutation) (*scout, error) {
	if len(p) < leastScouted {
		return nil, nil
	}
	s := &scout{p: p, after: make([]uint32, (len(p)-1)/landmarkEvery+1)}
	for i := range s.after {
		s.after[i] = uint32(i) * landmarkEvery
	}
	for landmarks := range slices.Chunk(s.after, stretchesAtOnce) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.advance(landmarks)
	}
	return s, nil
}

// advance replaces each of at most stretchesAtOnce landmarks by the next on its cycle.
func (s *scout) advance(landmarks []uint32) {
	var moving [stretchesAtOnce]int
	for i := range landmarks {
		moving[i] = i
	}
	for count := len(landmarks); count > 0; {
		// Reading all before looking at any keeps the reads from waiting for one another.
		for _, i := range moving[:count] {
			landmarks[i] = s.p[landmarks[i]]
		}
		still := 0
		for _, i := range moving[:count] {
			moving[still] = i
			if landmarks[i]%landmarkEvery != 0 {
				still++
			}
		}
		count = still
	}
}

// reach tells the scout that the walk has come to x.
func (s *scout) reach(x uint32) {
	if s == nil || x%landmarkEvery != 0 {
		return
	}
	if s.ahead == 0 {
		var room [stretchesAtOnce]uint32
		coming := append(room[:0], x)
		for next := s.after[x/landmarkEvery]; next != x && len(coming) < len(room); next = s.after[next/landmarkEvery] {
			coming = append(coming, next)
		}
		s.advance(coming)
		s.ahead = len(coming)
	}
	s.ahead--
}
