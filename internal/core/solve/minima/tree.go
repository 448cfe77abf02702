package minima

import (
	"math/bits"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// A leaf holds at least so many periods, and so many soldiers. Tests lower them.
var leafPeriods, leafSoldiers = 4, 16

// A visit passes over so many rows at a node, and so many for each period of a leaf.
const nodeRows, leafRows = 5, 3

// shape is the sizes of a tree's parts.
type shape struct {
	period int
	width  int // words in a number of lives
	leaf   int // soldiers at first
}

func shapeOf(g solve.Game) shape {
	period := int(g.Pattern.Period.ClampUint64())
	return shape{period, (g.Lives.Bits()-1)/bits.UintSize + 1, max(leafPeriods*period, leafSoldiers)}
}

// rowCost returns the steps for a pass over so many numbers.
func (s shape) rowCost(numbers int) float64 {
	if s.width == 1 {
		return rowSetup + float64(numbers)
	}
	return rowSetup + float64(numbers)*(1+float64(s.width))
}

func (s shape) bytes(n float64) float64 {
	number := float64(s.width * bits.UintSize / 8)
	nodes := 2*n/float64(s.leaf) + 1
	return n*(number+4+8) + nodes*(4+2*number*float64(s.period))
}

// tree is a binary tree over the leaves. A node over several is followed by its
// left subtree and then by its right one.
type tree struct {
	shape
	leaves int
	counts []int32 // of those standing, by node
	// Each node has two rows, by class: its minima, and what they were when its
	// children were last brought up to date. The difference is a loss to pass on.
	rows row

	lives  row // by leaf, closed up towards its start
	labels []int32

	gone  []departure // in the latest lap
	steps float64
	root  []num.Int
	loss  row
}

type departure struct{ label, rank int32 }

// subtree is a node with its leaves.
type subtree struct{ node, first, leaves int }

func (s subtree) children() (left, right subtree) {
	half := s.leaves / 2
	return subtree{s.node + 1, s.first, half}, subtree{s.node + 2*half, s.first + half, s.leaves - half}
}

func newTree(g solve.Game) *tree {
	n, t := int(g.N.ClampUint64()), &tree{shape: shapeOf(g)}
	t.leaves = (n-1)/t.leaf + 1
	nodes := 2*t.leaves - 1
	t.counts, t.rows, t.loss = make([]int32, nodes), make(row, nodes*2*t.period*t.width), make(row, t.period*t.width)
	t.lives = make(row, n*t.width)
	t.labels = make([]int32, n)
	t.gone = make([]departure, 0, n)
	for x := range n {
		t.labels[x] = int32(x)
		t.lives[x*t.width:][:t.width].store(g.LivesOf(uint64(x)))
	}
	t.build(subtree{leaves: t.leaves})
	return t
}

func (t *tree) build(s subtree) {
	if s.leaves == 1 {
		t.gatherLeaf(s, min(t.leaf, len(t.labels)-s.first*t.leaf))
		return
	}
	left, right := s.children()
	t.build(left)
	t.build(right)
	t.gather(s, left, right)
}

// minima returns a node's rows. With fewer soldiers than the period, it has as few classes.
func (t *tree) minima(s subtree) (now, before row) {
	full := t.period * t.width
	used := min(int(t.counts[s.node]), t.period) * t.width
	both := t.rows[2*s.node*full:]
	return both[:used], both[full:][:used]
}

// fewest returns the root's minima, in a slice that lasts until the next call.
func (t *tree) fewest() []num.Int {
	now, _ := t.minima(subtree{})
	t.root = now.load(t.width, t.root[:0])
	return t.root
}

// inflict takes a loss from each class, and lists those who leave in gone. It
// returns the steps taken.
func (t *tree) inflict(loss []num.Int) float64 {
	for class, lives := range loss {
		t.loss[class*t.width:][:t.width].store(lives)
	}
	root := subtree{leaves: t.leaves}
	now, _ := t.minima(root)
	now.subtract(t.loss, t.width)
	t.gone, t.steps = t.gone[:0], 0
	t.purge(root, 0)
	return t.steps
}

// purge removes those with no life from a subtree that began the lap at a rank.
func (t *tree) purge(s subtree, rank int32) {
	if s.leaves == 1 {
		t.purgeLeaf(s, rank)
		return
	}
	left, right := s.children()
	ahead := t.counts[left.node]
	inLeft, inRight := t.passOn(s, left, right)
	if inLeft {
		t.purge(left, rank)
	}
	if inRight {
		t.purge(right, rank+ahead)
	}
	t.gather(s, left, right)
}

// owed returns the loss that a node has not passed on. A gather must follow.
func (t *tree) owed(s subtree) row {
	now, before := t.minima(s)
	before.subtract(now, t.width)
	return before
}

// passOn brings a node's children up to date, and reports where a minimum is 0.
func (t *tree) passOn(s, left, right subtree) (inLeft, inRight bool) {
	loss := t.owed(s)
	t.steps += nodeRows * t.rowCost(len(loss)/t.width)
	minima, _ := t.minima(left)
	head, tail, turn := t.turned(right, t.counts[left.node])
	inHead := head.subtract(loss[turn:], t.width)
	inTail := tail.subtract(loss, t.width)
	return minima.subtract(loss, t.width), inHead || inTail
}

// standing returns the soldiers and their lives, and leaves the tree unusable.
func (t *tree) standing() (labels []int32, lives []num.Int) {
	var visit func(s subtree)
	visit = func(s subtree) {
		switch count, first := int(t.counts[s.node]), s.first*t.leaf; {
		case count == 0:
		case s.leaves == 1:
			t.purgeLeaf(s, 0)
			labels = append(labels, t.labels[first:][:count]...)
			lives = t.lives[first*t.width:][:count*t.width].load(t.width, lives)
		default:
			left, right := s.children()
			t.passOn(s, left, right)
			visit(left)
			visit(right)
		}
	}
	visit(subtree{leaves: t.leaves})
	return labels, lives
}

// turned lines up a right child's minima with its parent's, when so many stand
// ahead of it: the head begins at turn, and the tail has wrapped round to 0.
func (t *tree) turned(right subtree, ahead int32) (head, tail row, turn int) {
	minima, _ := t.minima(right)
	turn = int(uint32(ahead)%uint32(t.period)) * t.width
	cut := min(len(minima), t.period*t.width-turn)
	return minima[:cut], minima[cut:], turn
}

// gather finds a node's count and minima from its children's.
func (t *tree) gather(s, left, right subtree) {
	ahead := t.counts[left.node]
	t.counts[s.node] = ahead + t.counts[right.node]
	now, before := t.minima(s)
	minima, _ := t.minima(left)
	head, tail, turn := t.turned(right, ahead)
	if filled := copy(now, minima); filled < len(now) {
		copy(now[filled:], head) // the classes that the left child lacks
	} else {
		now[turn:].lower(head, t.width)
	}
	now.lower(tail, t.width)
	copy(before, now)
}
