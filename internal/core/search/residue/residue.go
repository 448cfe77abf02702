// Package residue finds the least step that leaves a set of soldiers till last, in
// the classic game: one life, one hit, a circle. It searches remainders, not steps.
//
// Let x be the step less one. With m soldiers standing, the victim is x places after
// the pointer, mod m. So the removals that leave a of n soldiers see x only through its
// remainders mod n, n-1, .., a+1, and these sizes are the levels of a tree.
//
// A node is a class x = r (mod M), where M is the lcm of the sizes so far, with the position
// that all of the class lead to. At size m it splits into the classes r, r+M, r+2M, ..
// mod lcm(M, m), and those that remove a spared soldier are dropped. To spare 0 and 1
// of 4 soldiers, size 4 keeps x = 2 and 3 (mod 4), and size 3 keeps 6 and 11 (mod 12) of
// their six children. The least step is 7.
//
// A search for x below a bound leaves out the children beyond it. Once M has passed
// the bound, each class is a single number, which is simply played on. A class that
// is dropped at M stands for bound/M steps, and that is the gain.
//
// Positions come in three shapes: see block.go and forward.go.
package residue

import (
	"math"
	"math/bits"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// MaxSoldiers bounds the table of levels, which is then a few megabytes.
const MaxSoldiers = 1 << 16

// class is a node of the tree. Its least member is low + high*base, where base is the
// largest M that fits in a limb. The levels up to there add only to low, and the later ones
// only to high, so nothing is ever carried. A limb times n stays below 2^limbBits.
type class struct{ low, high, position uint64 }

const limbBits = 62

// modulus takes the remainder mod m of the member of a class, plus an offset, with no division
// (Lemire, Kaser and Kurz). It holds 1/m, base/m and offset/m as fractions of 2^64, rounded
// up, so that whole numbers overflow and the sum is the remainder over m. Rounding adds
// less than low + high + 1, which is below 2^64/m and so changes nothing.
type modulus struct{ m, one, base, offset uint64 }

func newModulus(m, base, offset uint64) modulus {
	fraction := func(a uint64) uint64 {
		quotient, _ := bits.Div64(a%m, m-1, m)
		return quotient
	}
	return modulus{m, fraction(1), fraction(base), fraction(offset)}
}

func (d modulus) of(c class) uint64 {
	remainder, _ := bits.Mul64(c.low*d.one+c.high*d.base+d.offset, d.m)
	return remainder
}

// split is a level at which M grows.
type split struct {
	level    int
	children uint64  // of each class, if no bound cuts them off
	period   num.Int // M before the level
	stride   class   // the same number, in limbs
}

// A shape is a way to hold the position of a game in a word, and to play on from it.
type shape interface {
	// play takes the classes through one size, and returns those that pass, in place.
	play(size modulus, batch []class) []class
	// price returns the steps that play takes for each class.
	price() float64
}

// Search is the tree for one set of soldiers. It is not safe for concurrent use.
type Search struct {
	n      uint64
	start  uint64 // the rank of the soldier who starts, as the shape ranks them
	shape  shape
	root   class
	sizes  []uint64 // by level
	splits []split
	base   uint64
	// widest is M after the last split. If complete, that is the lcm of all the sizes;
	// otherwise the limbs have no room for more.
	widest   num.Int
	complete bool
}

// New prepares to spare the soldiers who are marked, in the order of their first visits. They
// must be some but not all of at most MaxSoldiers. It returns nil if no shape fits them.
func New(spared []bool) *Search {
	var doomed []uint64
	for x, is := range spared {
		if !is {
			doomed = append(doomed, uint64(x))
		}
	}
	n := uint64(len(spared))
	s := &Search{n: n}
	for i := range doomed {
		s.sizes = append(s.sizes, n-uint64(i))
	}
	switch heads := headsOfRows(n, doomed); {
	case len(heads) == 1:
		s.shape, s.start = block{n: n, spared: n - uint64(len(doomed))}, n-heads[0]
		slices.Reverse(s.sizes)
	case n <= maxRing:
		s.shape, s.root = ring{}, ringRoot(doomed)
	case len(doomed) <= maxFew:
		s.shape = few(doomed)
	default:
		return nil
	}
	s.findSplits()
	return s
}

// headsOfRows returns those of the doomed, who are in order, that stand just after a spared soldier.
func headsOfRows(n uint64, doomed []uint64) (heads []uint64) {
	before := doomed[len(doomed)-1]
	for _, x := range doomed {
		if (before+1)%n != x {
			heads = append(heads, x)
		}
		before = x
	}
	return heads
}

func (s *Search) findSplits() {
	fitsLimb := func(a num.Int) bool { return a.Mul(num.U(s.n)).Bits() <= limbBits }
	s.widest, s.base = num.One, 1
	for level, m := range s.sizes {
		lcm := num.LCM(s.widest, m)
		next := split{level: level, children: lcm.Div(s.widest).ClampUint64(), period: s.widest}
		switch {
		case next.children == 1:
			continue
		case fitsLimb(lcm):
			next.stride.low, s.base = s.base, lcm.ClampUint64()
		case fitsLimb(lcm.Div(num.U(s.base))):
			next.stride.high = s.widest.Div(num.U(s.base)).ClampUint64()
		default:
			return
		}
		s.splits, s.widest = append(s.splits, next), lcm
	}
	s.complete = true
}

// Period returns the number of steps after which these removals repeat, unless that
// is too large for one call of Least to cover.
func (s *Search) Period() (period num.Int, known bool) { return s.widest, s.complete }

// Least looks at about count steps from first on: up to twice as many, or fewer if count
// is very large. It returns the least of them that spares the set, or else the next step
// to look at. The search is one candidate of w, and fails with ErrAbandoned if that takes too long.
//
// It runs on all cores. A step that is found does not lower the bound for the others, so the work,
// and with it any refusal, is the same however the tree is shared out.
func (s *Search) Least(w *solve.Work, first, count num.Int) (step num.Int, found bool, err error) {
	if err := w.Poll(math.Ceil(float64(len(s.sizes)) * (levelPrice + num.Division(first, num.One)))); err != nil {
		return num.Zero, false, err
	}
	r := s.newRound(w, first.Dec(), count)
	if err := r.run(); err != nil || r.least == nil {
		return first.Add(r.width), false, err
	}
	return first.Add(num.U(r.least.high).Mul(num.U(s.base))).Add(num.U(r.least.low)), true, nil
}

// below returns 1 if a < b and otherwise 0, for numbers below 2^63. Which classes pass
// cannot be predicted, so the loops count them without a branch.
func below(a, b uint64) uint64 { return (a - b) >> 63 }
