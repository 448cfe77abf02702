package bitset

import "math/bits"

// The tree has 16 children per node, and a node holds how many soldiers stand
// before each child. One number carries a search down: it starts as a rank, each
// level adds the soldiers missing before the chosen child, and it ends as the
// soldier. Its high bits name the node, its low bits the rank within it.
//
// Removal is fast because the ranks to remove do not depend on the tree. A whole
// batch goes down one level at a time, so that the searches overlap in the
// processor, and each level's counts are as narrow as they can be.

const fanBits, fan = 4, 16

// The widest nodes, in bits, whose counts fit in signed 16 and 32 bits.
var narrowBits, mediumBits uint = 14, 30

type level interface {
	// remove takes the items one level down, counting them as gone.
	remove(items []uint64)
	// find takes one item a level down.
	find(item uint64) uint64
}

// Tree finds and removes the soldiers of a Set by rank.
type Tree struct {
	set    Set
	levels []level // from the leaves up
}

// TreeBytes returns the memory for a Set of n soldiers and its Tree.
func TreeBytes(n float64) float64 { return n/8 + n/29 + 1000 }

// NewTree indexes s, which from now on must change only through the tree.
func NewTree(s Set) *Tree {
	t := &Tree{set: s}
	children, total := len(s), func(i int) uint64 { return uint64(bits.OnesCount64(s[i])) }
	for shift := uint(6); children > 1; shift += fanBits {
		var built level
		var totals []uint64
		switch {
		case shift+fanBits <= narrowBits:
			built, totals = newLevel(shift, children, total, either(removeNarrow, removeNarrowBroadword))
		case shift+fanBits <= mediumBits:
			built, totals = newLevel(shift, children, total, either(removeMedium, removeMediumBroadword))
		default:
			built, totals = newLevel[uint64](shift, children, total, nil)
		}
		t.levels = append(t.levels, built)
		children, total = len(totals), func(i int) uint64 { return totals[i] }
	}
	return t
}

func either[Kernel any](assembly, portable Kernel) Kernel {
	if accelerated {
		return assembly
	}
	return portable
}

// Remove takes out the soldier at each rank in turn, and overwrites the rank
// with the soldier. Each rank must be below the number standing at its turn.
func (t *Tree) Remove(ranks []uint64) {
	t.BeginRemove(ranks)
	t.FinishRemove(ranks)
}

// lowerLevels is how many levels FinishRemove takes, which about halves the work.
const lowerLevels = 2

// BeginRemove is the first half of Remove. The halves share no memory, so one
// batch may begin while the batch before it is finished on another core.
func (t *Tree) BeginRemove(ranks []uint64) {
	for i := len(t.levels) - 1; i >= lowerLevels; i-- {
		t.levels[i].remove(ranks)
	}
}

// FinishRemove is the second half of Remove.
func (t *Tree) FinishRemove(ranks []uint64) {
	for i := min(len(t.levels), lowerLevels) - 1; i >= 0; i-- {
		t.levels[i].remove(ranks)
	}
	if accelerated && quickDeposit {
		removeBits(t.set, ranks)
		return
	}
	for i, item := range ranks {
		ranks[i] = item&^63 | selectBit(t.set[item/64], item%64)
		t.set[item/64] ^= 1 << (ranks[i] % 64)
	}
}

// Find returns the soldier at a rank.
func (t *Tree) Find(item uint64) uint64 {
	for i := len(t.levels) - 1; i >= 0; i-- {
		item = t.levels[i].find(item)
	}
	return item&^63 | selectBit(t.set[item/64], item%64)
}

type count interface{ uint16 | uint32 | uint64 }

type counts[T count] struct {
	nodes [][fan]T
	shift uint // a child spans 2^shift soldiers
	fast  func(nodes [][fan]T, shift uint, items []uint64)
}

func newLevel[T count](
	shift uint, children int, total func(child int) uint64, fast func([][fan]T, uint, []uint64),
) (level, []uint64) {
	l := &counts[T]{nodes: make([][fan]T, (children+fan-1)/fan), shift: shift, fast: fast}
	adviseHuge(l.nodes)
	totals := make([]uint64, len(l.nodes))
	for node := range l.nodes {
		for i := range fan {
			l.nodes[node][i] = T(totals[node])
			if child := node*fan + i; child < children {
				totals[node] += total(child)
			}
		}
	}
	return l, totals
}

func (l *counts[T]) find(item uint64) uint64 {
	shift := l.shift & 63
	before := &l.nodes[item>>shift>>fanBits]
	rank := item & (fan<<shift - 1)
	// The sign of rank - count decides each halving without a branch.
	child := 8 &^ uint64(int64(rank-uint64(before[8]))>>63)
	child += 4 &^ uint64(int64(rank-uint64(before[(child+4)%fan]))>>63)
	child += 2 &^ uint64(int64(rank-uint64(before[(child+2)%fan]))>>63)
	child += 1 &^ uint64(int64(rank-uint64(before[(child+1)%fan]))>>63)
	return item + child<<shift - uint64(before[child%fan])
}

func (l *counts[T]) remove(items []uint64) {
	if l.fast != nil {
		l.fast(l.nodes, l.shift, items)
		return
	}
	for i, item := range items {
		items[i] = l.find(item)
		before := &l.nodes[item>>l.shift/fan]
		for child := items[i]>>l.shift%fan + 1; child < fan; child++ {
			before[child]--
		}
	}
}
