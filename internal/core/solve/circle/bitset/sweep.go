package bitset

import "math/bits"

// Sweeping is fast because it handles a word of soldiers at a time: the next
// letters of the pattern, deposited on the bits that are set, are those who leave.

// Slack is the room that Sweep needs in out beyond 64 entries per word.
const Slack = 4

// fewHits is the most hits in 64 visits for which selecting is quicker than the table.
// BenchmarkSweep times both.
const fewHits = 3

// Sweep visits the soldiers in words from..to-1 and removes those hit, writing
// them to out. Bit i of masks[phase] tells whether the i-th visit from that phase
// is a hit; there must be at least 64 phases. It returns the number removed and
// the next phase.
func (s Set) Sweep(from, to int, masks []uint64, phase uint64, out []uint64) (count int, next uint64) {
	_, _ = out[64*(to-from)+Slack-1], masks[max(phase, 63)] // the assembly checks no bounds
	words, base := s[from:to], 64*uint64(from)
	switch {
	case accelerated && quickDeposit:
		return sweepFast(words, base, masks, phase, out)
	case bits.OnesCount64(masks[phase]) > fewHits:
		return sweepByTable(words, base, masks, phase, out)
	}
	return sweepBySelect(words, base, masks, phase, out)
}

// sweepByTable pays for each word, and little for each hit.
func sweepByTable(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (count int, next uint64) {
	table := depositTable()
	for i, word := range words {
		leaving := table.deposit(masks[phase], word)
		words[i] = word ^ leaving
		for ; leaving != 0; leaving &= leaving - 1 {
			out[count] = base + 64*uint64(i) + uint64(bits.TrailingZeros64(leaving))
			count++
		}
		phase = phaseAfter(word, phase, masks)
	}
	return count, phase
}

// sweepBySelect pays for each hit, and little for each word.
func sweepBySelect(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (count int, next uint64) {
	for i, word := range words {
		for hits := masks[phase] & (1<<uint(bits.OnesCount64(word)) - 1); hits != 0; hits &= hits - 1 {
			bit := selectBit(word, uint64(bits.TrailingZeros64(hits)))
			words[i] ^= 1 << bit
			out[count] = base + 64*uint64(i) + bit
			count++
		}
		phase = phaseAfter(word, phase, masks)
	}
	return count, phase
}

// phaseAfter returns the phase once the soldiers of a word have been visited.
func phaseAfter(word, phase uint64, masks []uint64) uint64 {
	phase += uint64(bits.OnesCount64(word))
	if phase >= uint64(len(masks)) {
		phase -= uint64(len(masks))
	}
	return phase
}
