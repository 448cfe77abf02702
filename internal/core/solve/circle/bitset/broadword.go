package bitset

import "unsafe"

// Without vector instructions, a machine word still holds four or two counts. With
// a spare top bit in each, one addition compares them all with the rank, and
// the bits that come out are both the number of the child and the decrements of
// the counts after it. So a level takes no branch, and a batch's searches overlap.

// lanes describes the counts in a word.
type lanes struct {
	ones uint64 // a 1 in each
	top  uint   // the number of the spare bit
}

// bias returns what makes a count reach the spare bit if it exceeds the rank.
func (l lanes) bias(rank uint64) uint64 { return (1<<l.top - 1 - rank) * l.ones }

// step lowers each count of the word that exceeds the rank, and returns a 1 in
// each of those lanes.
func (l lanes) step(word *uint64, bias uint64) uint64 {
	after := (*word + bias) >> l.top & l.ones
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
		bias := l.bias(item & (fan<<shift - 1))
		after := l.step(&words[0], bias) + l.step(&words[1], bias) + l.step(&words[2], bias) + l.step(&words[3], bias)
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
		bias := l.bias(item & (fan<<shift - 1))
		after := l.step(&words[0], bias) + l.step(&words[1], bias) + l.step(&words[2], bias) + l.step(&words[3], bias) +
			l.step(&words[4], bias) + l.step(&words[5], bias) + l.step(&words[6], bias) + l.step(&words[7], bias)
		child := (fan - 1 - after*ones>>32) % fan
		items[i] = item + child<<shift - uint64(node[child])
	}
}
