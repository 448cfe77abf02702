package bitset

import "unsafe"

// Without vector instructions, a machine word still holds four or two counts. With
// a spare top bit in each, one subtraction compares them all with the rank, and
// the bits that come out are both the number of the child and the decrements of
// the counts after it. So a level takes no branch, and a batch's searches overlap.

// lanes describes the counts in a word.
type lanes struct {
	ones uint64 // a 1 in each
	top  uint   // the number of the spare bit
}

// step lowers each count of the word that exceeds the rank, which is given in
// every lane with the spare bit set. It returns a 1 in each of those lanes.
func (l lanes) step(word *uint64, ranks uint64) uint64 {
	after := ^(ranks - *word) >> l.top & l.ones
	*word -= after
	return after
}

// The lanes all do the same, so the order of bytes in a word does not matter.

func removeNarrowBroadword(nodes [][fan]uint16, shift uint, items []uint64) {
	const ones, top = 0x0001_0001_0001_0001, 15
	shift &= 31
	for i, item := range items {
		node := &nodes[item>>shift>>fanBits]
		words, l := (*[4]uint64)(unsafe.Pointer(node)), lanes{ones, top}
		ranks := (item&(fan<<shift-1) | 1<<top) * ones
		after := l.step(&words[0], ranks) + l.step(&words[1], ranks) + l.step(&words[2], ranks) + l.step(&words[3], ranks)
		child := (fan - 1 - after*ones>>48) % fan
		items[i] = item + child<<shift - uint64(node[child])
	}
}

func removeMediumBroadword(nodes [][fan]uint32, shift uint, items []uint64) {
	const ones, top = 0x0000_0001_0000_0001, 31
	shift &= 31
	for i, item := range items {
		node := &nodes[item>>shift>>fanBits]
		words, l := (*[8]uint64)(unsafe.Pointer(node)), lanes{ones, top}
		ranks := (item&(fan<<shift-1) | 1<<top) * ones
		after := l.step(&words[0], ranks) + l.step(&words[1], ranks) + l.step(&words[2], ranks) + l.step(&words[3], ranks) +
			l.step(&words[4], ranks) + l.step(&words[5], ranks) + l.step(&words[6], ranks) + l.step(&words[7], ranks)
		child := (fan - 1 - after*ones>>32) % fan
		items[i] = item + child<<shift - uint64(node[child])
	}
}
