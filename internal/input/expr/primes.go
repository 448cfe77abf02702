package expr

import (
	"math"
	"slices"
)

// maxPrime is the number of the last prime that is found. It is below 2^32.
const maxPrime = 200_000_000

const (
	// segmentOdds is the odd numbers that are sieved at a time, a byte each, so
	// that they stay in a core's own cache.
	segmentOdds = 1 << 15
	segmentCost = 3 * segmentOdds
	// keptSegments hold the first million or so primes, for formulas that jump about.
	keptSegments = 256
)

// primes finds the i-th prime by a segmented sieve, in a few megabytes. It
// remembers how many lie in each segment, and sieves one again when it needs to.
// The zero value is ready.
type primes struct {
	through []int64 // how many lie in this segment and the earlier ones
	kept    []segment
	current segment
	marks   []bool
}

type segment struct {
	before int64
	primes []uint32
}

// leastSteps returns a lower bound on the further steps for finding prime number i,
// which by Rosser's theorem exceeds i ln i.
func (p *primes) leastSteps(i float64) float64 {
	return segmentCost * (i*math.Log(i)/(2*segmentOdds) - float64(len(p.through)))
}

// nth returns prime number i, where 2 is the first, or 0 if the meter fails.
func (p *primes) nth(i int64, meter func(steps float64) error) int64 {
	for at := i - 1 - p.current.before; uint64(at) >= uint64(len(p.current.primes)); at = i - 1 - p.current.before {
		index, _ := slices.BinarySearch(p.through, i)
		if p.load(index, meter) != nil {
			return 0
		}
	}
	return int64(p.current.primes[i-1-p.current.before])
}

// load makes a segment the current one. All the earlier ones must have been counted.
func (p *primes) load(index int, meter func(steps float64) error) error {
	var before int64
	if index > 0 {
		before = p.through[index-1]
	}
	// The first segment has the primes that sieve all the others, and keeps its slot.
	slot := min(index, 1+(index-1)%keptSegments)
	if slot == len(p.kept) {
		p.kept = append(p.kept, segment{before: -1})
	}
	kept := &p.kept[slot]
	if kept.before != before {
		if err := meter(segmentCost); err != nil {
			return err
		}
		*kept = segment{before, p.sieve(index, kept.primes[:0])}
	}
	p.current = *kept
	if index == len(p.through) {
		p.through = append(p.through, before+int64(len(kept.primes)))
	}
	return nil
}

func (p *primes) sieve(index int, found []uint32) []uint32 {
	if p.marks == nil {
		p.marks = make([]bool, segmentOdds)
	}
	composite := (*[segmentOdds]bool)(p.marks)
	first := uint64(index)*2*segmentOdds + 1
	clear(p.marks)
	strike := func(prime uint64) {
		multiple := max(prime, (first+prime-1)/prime|1) * prime
		for at := (multiple - first) / 2; at < segmentOdds; at += prime {
			composite[at] = true
		}
	}
	if index == 0 {
		for odd := uint64(3); odd*odd < 2*segmentOdds; odd += 2 {
			strike(odd)
		}
		composite[0], found = true, append(found, 2)
	} else {
		for _, prime := range p.kept[0].primes[1:] {
			if uint64(prime)*uint64(prime) >= first+2*segmentOdds {
				break
			}
			strike(uint64(prime))
		}
	}
	// Writing every candidate, and moving on only after a prime, spares a branch
	// that could not be predicted.
	count := len(found)
	found = slices.Grow(found, segmentOdds/4)[:count+segmentOdds/4]
	for at, struck := range composite {
		found[count] = uint32(first) + 2*uint32(at)
		if !struck {
			count++
		}
	}
	return found[:count]
}
