// Package bitset holds an explicit circle at one bit per soldier, and removes
// soldiers in bulk: by sweeping it with a pattern, or by rank under a tree of counts.
package bitset

import "math/bits"

// Set has bit x set while soldier x stands.
type Set []uint64

// Full returns the set of soldiers 0..n-1.
func Full(n uint64) Set {
	s := make(Set, (n+63)/64)
	adviseHuge(s)
	for i := range s {
		s[i] = ^uint64(0)
	}
	s[len(s)-1] >>= -n % 64
	return s
}

// runningCounts returns, in each byte, the number of set bits of word in that byte and those below it.
func runningCounts(word uint64) uint64 {
	counts := word - word>>1&0x5555555555555555
	counts = counts&0x3333333333333333 + counts>>2&0x3333333333333333
	return (counts + counts>>4) & 0x0f0f0f0f0f0f0f0f * 0x0101010101010101
}

// selectBit returns the position of the set bit of word that has rank set bits
// below it. It finds the byte by comparing all eight running counts at once.
func selectBit(word, rank uint64) uint64 {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	counts := runningCounts(word)
	shift := uint64(bits.TrailingZeros64(^((rank*ones|highs)-counts)&highs)) & 56
	rank -= counts << 8 >> shift & 0xff
	return shift + uint64(inByte[word>>shift&0xff][rank&7])
}

var inByte = func() (table [256][8]uint8) {
	for b := range table {
		for rest, rank := uint8(b), 0; rest != 0; rest, rank = rest&(rest-1), rank+1 {
			table[b][rank] = uint8(bits.TrailingZeros8(rest))
		}
	}
	return table
}()
