package chainsaw

import "example.com/josephus/internal/core/solve"

// The order streams at about a cycle per soldier because nothing is looked up.
// Each lap keeps every (k+1)-th soldier, so those standing always form one
// arithmetic progression, and the next to leave is one addition away.

var batchSize uint64 = 8192

// lap is the soldiers first, first+stride, ... standing at the start of a lap.
type lap struct {
	first, stride, size uint64
	lead                uint64 // hits before the lap's first skip; at most k
}

// stream passes over skip departures and sends the next count, for n < 2^64.
func stream(w *solve.Work, g solve.Game, skip, count uint64, out solve.Sink) error {
	n := g.N.ClampUint64()
	// All k >= n-1 give the same order after the first skip, and k+1 now fits.
	k := min(g.Pattern.Hits.ClampUint64(), max(n-1, 1))
	l := lap{stride: 1, size: n, lead: lead(g).ClampUint64()}
	batch := make([]uint64, min(batchSize, count))
	for count > 0 {
		next := l.next(k)
		for leavers := l.size - next.size; skip < leavers && count > 0; {
			part := batch[:min(uint64(len(batch)), leavers-skip, count)]
			l.fill(part, k, skip)
			skip, count = skip+uint64(len(part)), count-uint64(len(part))
			if err := out.Words(part); err != nil {
				return err
			}
			if err := w.Poll(float64(len(part))); err != nil {
				return err
			}
		}
		skip, l = skip-(l.size-next.size), next
	}
	return nil
}

// next returns the lap after l. The stride can wrap round only once a single
// soldier is left, when it is no longer used.
func (l lap) next(k uint64) lap {
	if l.lead >= l.size {
		return lap{}
	}
	after := l.size - l.lead - 1 // soldiers behind the first one skipped
	return lap{
		first: l.first + l.lead*l.stride, stride: l.stride * (k + 1), size: after/(k+1) + 1, lead: k - after%(k+1),
	}
}

// fill writes the lap's departures from number i on.
func (l lap) fill(batch []uint64, k, i uint64) {
	index, run := i, l.lead-i
	if i >= l.lead {
		index, run = i+(i-l.lead)/k+1, k-(i-l.lead)%k
	}
	x, stride := l.first+index*l.stride, l.stride
	for j := range batch {
		batch[j] = x
		x += stride
		run--
		if run == 0 {
			x, run = x+stride, k
		}
	}
}
