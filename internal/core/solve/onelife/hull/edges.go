package hull

import "math/bits"

// edge is a path of so many periods (L) and laps (A). No edge is more than a period
// longer than the circle or the walk, so (periods + 1) * Hit is below 2^62.
type edge struct{ periods, laps uint64 }

func (e edge) plus(other edge) edge { return edge{e.periods + other.periods, e.laps + other.laps} }

// nextNeighbour returns the shortest neighbour of e on the other side from its neighbour previous.
// That has no more periods than e, and at most one more lap, so it does no harm if a product wraps.
func (e edge) nextNeighbour(previous edge) edge {
	times := previous.periods/e.periods + 1
	return edge{times*e.periods - previous.periods, times*e.laps - previous.laps}
}

// gain returns what the edge would now add to the position, if that is safely within a word.
//
// Lq and Ai may need two words, but they nearly cancel, because the edge follows the slope q/i. That
// is checked rather than trusted: their difference must be within 2^62, and the last term below 2^59.
// So a gain that fits is exact, and within 2^62 + 2^59 of 0.
func (w *walk) gain(e edge) (gain int64, fits bool) {
	visitsHigh, visitsLow := bits.Mul64(e.periods, w.Skip+w.Hit)
	lappedHigh, lappedLow := bits.Mul64(e.laps, w.Size)
	low, borrow := bits.Sub64(visitsLow, lappedLow, 0)
	high, difference := int64(visitsHigh-lappedHigh-borrow), int64(low)
	areaHigh, area := bits.Mul64(e.laps+1, (e.periods+1)*w.Hit)
	fits = (high == 0 || high == -1) && high == difference>>62 && areaHigh == 0 && area < 1<<60

	// L and A are not both even, so the halves are whole.
	if w.shrinking {
		return -difference - int64((e.laps-1)*(e.periods-1)*w.Hit/2), fits
	}
	return difference - int64(area/2-w.Hit), fits
}

// outcome tells why a pair of edges was followed no further.
type outcome int

const (
	paused   outcome = iota // the same pair may go on
	usedUp                  // neither edge has f >= 0
	finished                // the goal is near, the soldier is about to leave, or a number does not fit
)

// follow takes the first edge, or else the second, for as long as one will do.
// It returns how many it took one by one.
func (w *walk) follow(secondGain int64) (taken uint64, _ outcome) {
	firstGain, fits := w.gain(w.first)
	firstSpan, secondSpan := w.first.periods*w.Hit, w.second.periods*w.Hit
	// A gain falls by the edge's laps for each soldier by which the size changes. With this much room it
	// falls by at most 2^61, and a position is below 2^60, so their sum stays within 2^63 of 0.
	// The shifts stand for divisions that may round well down.
	room := min(w.distanceTo(w.goal), 1<<61>>bits.Len64(w.first.laps|w.second.laps))
	most := min(room>>bits.Len64(firstSpan|secondSpan), stint)
	if !fits || most == 0 {
		return 0, finished
	}

	p := pair{
		position: int64(w.Position), firstGain: firstGain, secondGain: secondGain,
		afterFirst:  falls{int64(w.first.laps * firstSpan), int64(w.second.laps * firstSpan)},
		afterSecond: falls{int64(w.first.laps * secondSpan), int64(w.second.laps * secondSpan)},
	}
	if w.shrinking {
		p.lowest = -int64(w.Hit)
	}
	if p.lopsided() {
		p.repeat(int64(most - 1))
		most = 1
	}
	taken = most - p.take(most)

	// Counting the soldiers in the loop would cost more than this division.
	fallen := uint64(firstGain-p.firstGain) + uint64(secondGain-p.secondGain)
	moved := fallen / (w.first.laps + w.second.laps)
	if w.shrinking {
		w.Size -= moved
	} else {
		w.Size += moved
	}
	w.Position = uint64(p.position)

	switch {
	case taken == most:
		return taken, paused
	case p.position+max(p.firstGain, p.secondGain) < p.lowest:
		return taken, usedUp
	}
	return taken, finished
}

// pair is all that the inner loop needs.
type pair struct {
	position, firstGain, secondGain int64
	afterFirst, afterSecond         falls
	// lowest is the new position at which f = 0.
	lowest int64
}

// falls is what taking an edge subtracts from the two gains.
type falls struct{ first, second int64 }

// take takes edges until the position would fall below 0, but at most count. It returns what is left of count.
// It is fast because it only adds, and the choice of edge compiles to conditional moves.
//
//go:noinline
func (p *pair) take(count uint64) uint64 {
	position, firstGain, secondGain := p.position, p.firstGain, p.secondGain
	afterFirst, afterSecond, lowest := p.afterFirst, p.afterSecond, p.lowest
	for ; count > 0; count-- {
		next, fall := position+firstGain, afterFirst
		if next < lowest {
			next, fall = position+secondGain, afterSecond
		}
		if next < 0 {
			break
		}
		position, firstGain, secondGain = next, firstGain-fall.first, secondGain-fall.second
	}
	p.position, p.firstGain, p.secondGain = position, firstGain, secondGain
	return count
}

// leastRepeats is how often an edge must be likely to repeat for a jump to pay. Tests lower it.
var leastRepeats int64 = 256

// lopsided reports whether one edge is taken nearly every time. That is so near a slope such as 1/1,
// where games of round numbers begin. The position is bounded, so the gains of the edges taken must cancel.
func (p *pair) lopsided() bool {
	first, second := max(p.firstGain, -p.firstGain), max(p.secondGain, -p.secondGain)
	return min(first, second) < max(first, second)/leastRepeats
}

// repeat takes at once the edge that is due, as many times up to count as take is sure to choose it.
func (p *pair) repeat(count int64) {
	gain, after := p.firstGain, p.afterFirst
	fall := after.first
	if short := p.lowest - (p.position + p.firstGain); short > 0 {
		// The gains only fall, so the first edge will not do before the position has risen by what it is short.
		gain, after = p.secondGain, p.afterSecond
		fall, count = after.second, min(count, short/max(gain, 1))
	}
	if leastGain := gain - count*fall; leastGain < 0 {
		count = min(count, p.position/-leastGain)
	}
	// The new position fits in a word, so it does no harm if a product wraps.
	p.position += count*gain - count*(count-1)/2*fall
	p.firstGain, p.secondGain = p.firstGain-count*after.first, p.secondGain-count*after.second
}
