package residue

import (
	"math/bits"

	"example.com/josephus/internal/core/num"
)

// maxRing is the most soldiers in a ring.
const maxRing = 64

// ring plays any set forwards, from size n down. The position has a bit for each soldier
// standing, from the pointer on, which is set if he is doomed.
type ring struct{}

func ringRoot(doomed []uint64) (root class) {
	for _, x := range doomed {
		root.position |= 1 << x
	}
	return root
}

func (ring) price() float64 { return 3 }

func (ring) play(size modulus, batch []class) []class {
	var kept uint64
	others := uint64(1)<<(size.m-1) - 1
	for _, c := range batch {
		victim := size.of(c)
		fromVictim := c.position >> (victim % maxRing)
		c.position = (fromVictim>>1 | c.position<<((size.m-1-victim)%maxRing)) & others
		batch[kept] = c
		kept += fromVictim & 1
	}
	return batch[:kept]
}

// maxFew is the most doomed soldiers in a few.
const maxFew = 40

// few plays a circle of any size forwards, if few are doomed. It lists those, in order. The
// position has a bit for each of them who has left, and above those bits the pointer's rank.
type few []uint64

func (f few) price() float64 { return float64(4 + len(f)) }

func (f few) play(size modulus, batch []class) []class {
	kept := batch[:0]
	everyone := uint64(1)<<len(f) - 1
	for _, c := range batch {
		gone := c.position & everyone
		victim := num.AddMod(c.position>>maxFew%size.m, size.of(c), size.m)
		for standing := everyone &^ gone; standing != 0; standing &= standing - 1 {
			i := bits.TrailingZeros64(standing)
			if rank := f[i] - uint64(bits.OnesCount64(gone&(1<<i-1))); rank == victim {
				c.position = victim<<maxFew | gone | 1<<i
				kept = append(kept, c)
				break
			}
		}
	}
	return kept
}
