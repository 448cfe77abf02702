package bitset

import "math/bits"

// Sweeping is fast because it handles a word of soldiers at a time: the next
// letters of the pattern, deposited on the bits that are set, are those who leave.

// Slack is the room that Sweep needs in out beyond 64 entries per word.
const Slack = 4

// Sweep visits the soldiers in words from..to-1 and removes those hit, writing
// them to out. Bit i of masks[phase] tells whether the i-th visit from that phase
// is a hit; there must be at least 64 phases. It returns the number removed and
// the next phase.
func (s Set) Sweep(from, to int, masks []uint64, phase uint64, out []uint64) (count int, next uint64) {
	_, _ = out[64*(to-from)+Slack-1], masks[max(phase, 63)] // the assembly checks no bounds
	if accelerated && quickDeposit {
		return sweepFast(s[from:to], 64*uint64(from), masks, phase, out)
	}
	for i := from; i < to; i++ {
		word := s[i]
		standing := uint64(bits.OnesCount64(word))
		for hits := masks[phase] & (1<<standing - 1); hits != 0; hits &= hits - 1 {
			bit := selectBit(word, uint64(bits.TrailingZeros64(hits)))
			s[i] ^= 1 << bit
			out[count], count = 64*uint64(i)+bit, count+1
		}
		if phase += standing; phase >= uint64(len(masks)) {
			phase -= uint64(len(masks))
		}
	}
	return count, phase
}
