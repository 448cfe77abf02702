package shortcut

import (
	"slices"
	"sync/atomic"
)

// The classic survivor, by equation 3.19 of Graham, Knuth and Patashnik's Concrete Mathematics: start
// with D = 1, and replace it by ceil(qD/(q-1)) until it exceeds (q-1)n; soldier qn - D is then left.
// The numbers D are the same for every n, so those of each short step are worked out just once.

// maxClassicStep keeps a list, which has about 40q numbers, quick to make.
const maxClassicStep = 64

var thresholds [maxClassicStep + 1]atomic.Pointer[[]uint64]

// classicSurvivor needs a step 2 <= q <= maxClassicStep, and qn below 2^trailBits.
func classicSurvivor(n, q uint64) uint64 {
	all := thresholds[q].Load()
	if all == nil {
		all = new(makeThresholds(q))
		thresholds[q].Store(all)
	}
	i, _ := slices.BinarySearch(*all, (q-1)*n+1)
	return q*n - (*all)[i]
}

func makeThresholds(q uint64) []uint64 {
	all := []uint64{1}
	for d := uint64(1); d < 1<<trailBits; {
		d += (d + q - 2) / (q - 1)
		all = append(all, d)
	}
	return all
}
