package bitset

import "sync"

// byteDeposits holds deposit(source, mask) for all bytes, by mask and then source.
type byteDeposits [256][256]uint8

// depositTable is made on first use, since most runs of the program never need it.
var depositTable = sync.OnceValue(func() *byteDeposits {
	table := new(byteDeposits)
	for mask := 1; mask < 256; mask++ {
		lowest := mask & -mask
		for source := range 256 {
			table[mask][source] = uint8(source&1*lowest) | table[mask^lowest][source>>1]
		}
	}
	return table
})

// deposit is the instruction PDEP: it puts the low bits of source, in order, at the set bits of mask.
// The eight bytes do not wait for one another, because their ranks are all counted first.
func (t *byteDeposits) deposit(source, mask uint64) uint64 {
	before := runningCounts(mask) << 8
	byteAt := func(shift uint) uint64 {
		return uint64(t[uint8(mask>>shift)][uint8(source>>(before>>shift&63))]) << shift
	}
	return byteAt(0) | byteAt(8) | byteAt(16) | byteAt(24) | byteAt(32) | byteAt(40) | byteAt(48) | byteAt(56)
}
