// Package congruence finds the steps with which the classic game (one life, one
// hit, a circle) begins with given removals.
//
// With m soldiers standing, let the victim be number c in the count. A step q reaches
// him exactly if q = c (mod m). So k removals from n soldiers are k congruences, mod n,
// n-1, .., n-k+1. To remove 3 and then 1 from 10 soldiers, q = 4 (mod 10) and
// q = 8 (mod 9), which gives 44 (mod 90).
//
// The congruences have a solution exactly if each two agree modulo every prime power
// that divides both sizes. Such a power divides the difference of the sizes, so it is
// below k, and n need not be factored. If they agree, each prime is kept only in a size
// with its highest power. That leaves coprime moduli for the Chinese remainder theorem.
// Their product has up to 0.43 n digits, so they are combined in a tree.
package congruence

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// System is the congruences for the first removals from N soldiers.
type System struct {
	N num.Int
	// Counts has each victim's number in the count, from 1 to the soldiers standing.
	Counts []num.Int
}

// Standing returns the modulus of a removal, counted from 0.
func (s System) Standing(removal int) num.Int { return s.N.Sub(num.I(removal)) }

// Prices, in steps and bytes, besides those of the arithmetic.
const (
	stepsPerRemoval, bytesPerRemoval = 1000, 200
	additionsPerRemoval              = 20
	// Each child in the tree takes productsPerChild of its length. Halving the length divides a product by
	// three, so the whole tree takes productsInTree of the length of the answer.
	productsPerChild = 5
	productsInTree   = 2*productsPerChild + 1
)

// Cost estimates New and Solve for so many removals from n soldiers.
func Cost(n, removals num.Int) solve.Cost {
	k, length := removals.Float(), float64(n.Bits())
	bits := min(k*length, 1.5*n.Float()) // lcm(1..n) < 2^(1.5 n)
	steps := k*(removalPrice(n)+inversePrice(n)) + productsInTree*num.Product(bits)
	return solve.Known(steps, 0, 1, k*(bytesPerRemoval+length)+bits/8*math.Log2(2*k))
}

func removalPrice(n num.Int) float64 { return stepsPerRemoval + additionsPerRemoval*num.Arithmetic(n) }

// inversePrice is the steps for an inverse modulo a number like m, by Euclid's algorithm.
func inversePrice(m num.Int) float64 { return 4 * math.Pow(float64(m.Bits())/64, 2) }

// New returns the system for these victims, who are positions below n. If one of them
// comes a second time, it returns the index of that instead, and otherwise -1.
func New(w *solve.Work, n num.Int, victims []num.Int) (s System, repeated int, err error) {
	sorted := slices.SortedFunc(slices.Values(victims), num.Int.Cmp)
	gone := make(fenwick, len(sorted)+1)
	s = System{N: n, Counts: make([]num.Int, len(victims))}
	pointer := num.Zero // its rank among those standing
	for i, x := range victims {
		index, _ := slices.BinarySearchFunc(sorted, x, num.Int.Cmp)
		earlier := gone.below(index)
		if gone.below(index+1) > earlier {
			return s, i, nil
		}
		gone.add(index)
		rank := x.Sub(num.I(earlier))
		ahead := rank
		if rank.Less(pointer) {
			ahead = rank.Add(s.Standing(i))
		}
		s.Counts[i], pointer = ahead.Sub(pointer).Inc(), rank
		if err := w.Poll(removalPrice(n)); err != nil {
			return s, -1, err
		}
	}
	return s, -1, nil
}

// fenwick is a set of indexes that can count its members below any index.
type fenwick []int

func (f fenwick) add(index int) {
	for i := index + 1; i < len(f); i += i & -i {
		f[i]++
	}
}

func (f fenwick) below(index int) (count int) {
	for i := index; i > 0; i &= i - 1 {
		count += f[i]
	}
	return count
}

// Conflict is two removals, counted from 0, that need different remainders mod a divisor of both sizes.
type Conflict struct {
	Earlier, Later int
	Divisor        uint64
}

// Conflict returns one at the first removal that contradicts an earlier one, or nil.
func (s System) Conflict() (first *Conflict) {
	for p := range primesBelow(len(s.Counts)) {
		for power, head := range s.powers(p) {
			wanted := s.Counts[head].ModWord(power)
			for i := head; i < len(s.Counts) && (first == nil || i < first.Later); i += s.stride(power) {
				if s.Counts[i].ModWord(power) != wanted {
					first = &Conflict{head, i, power}
				}
			}
		}
	}
	return first
}

// powers yields each power of p that divides one of the sizes, with the first removal at such a
// size. It ends at a power that can divide only one of them.
func (s System) powers(p uint64) iter.Seq2[uint64, int] {
	return func(yield func(uint64, int) bool) {
		k := uint64(len(s.Counts))
		for power := p; ; power *= p {
			if head := s.N.ModWord(power); head >= k || !yield(power, int(head)) || power >= k {
				return
			}
		}
	}
}

// stride returns the removals from one multiple of a power to the next, cut short so that it fits an int.
func (s System) stride(power uint64) int { return int(min(power, uint64(len(s.Counts)))) }

func primesBelow(limit int) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		composite := make([]bool, limit)
		for p := 2; p < limit; p++ {
			if composite[p] {
				continue
			}
			if !yield(uint64(p)) {
				return
			}
			for multiple := 2 * p; multiple < limit; multiple += p {
				composite[multiple] = true
			}
		}
	}
}

// coprimeModuli returns a divisor of each size, such that no two share a factor and their product is the lcm.
func (s System) coprimeModuli() []num.Int {
	moduli := make([]num.Int, len(s.Counts))
	for i := range moduli {
		moduli[i] = s.Standing(i)
	}
	for p := range primesBelow(len(moduli)) {
		keeper := -1
		for _, head := range s.powers(p) {
			keeper = head
		}
		for power, head := range s.powers(p) {
			for i := head; i < len(moduli); i += s.stride(power) {
				if i != keeper {
					moduli[i] = moduli[i].Div(num.U(p))
				}
			}
		}
	}
	return moduli
}

// Solve returns the least step of a system that has no Conflict, and the period of its other solutions.
func (s System) Solve(w *solve.Work) (least, period num.Int, err error) {
	var leaves []*node
	for i, m := range s.coprimeModuli() {
		if !m.Is(1) {
			leaves = append(leaves, &node{product: m, remainder: s.Counts[i].Dec().Mod(m)})
		}
	}
	if leaves == nil {
		return num.One, num.One, nil
	}
	root, err := newTree(w, leaves)
	if err != nil {
		return least, period, err
	}
	sum, err := root.combine(w, num.One)
	return sum.Mod(root.product).Inc(), root.product, err
}

// node is the product of some moduli. A leaf has one, and the remainder wanted for it.
type node struct {
	product, remainder num.Int
	left, right        *node
}

func newTree(w *solve.Work, leaves []*node) (*node, error) {
	if len(leaves) == 1 {
		return leaves[0], nil
	}
	left, err := newTree(w, leaves[:len(leaves)/2])
	if err != nil {
		return nil, err
	}
	right, err := newTree(w, leaves[len(leaves)/2:])
	if err != nil {
		return nil, err
	}
	t := &node{product: left.product.Mul(right.product), left: left, right: right}
	return t, w.Poll(t.halfProductPrice())
}

// halfProductPrice is the steps for multiplying two numbers like those of the children.
func (t *node) halfProductPrice() float64 { return num.Product(float64(t.product.Bits()) / 2) }

// combine returns a number that, multiplied by the product of all the moduli outside the node, leaves the
// wanted remainder for each modulus inside. It needs that product only modulo its own.
func (t *node) combine(w *solve.Work, outside num.Int) (num.Int, error) {
	if t.left == nil {
		inverse := num.FromBig(new(big.Int).ModInverse(outside.Big(), t.product.Big()))
		return t.remainder.Mul(inverse).Mod(t.product), w.Poll(inversePrice(t.product))
	}
	sum := num.Zero
	for _, pair := range [][2]*node{{t.left, t.right}, {t.right, t.left}} {
		child, sibling := pair[0], pair[1]
		part, err := child.combine(w, outside.Mod(child.product).Mul(sibling.product).Mod(child.product))
		if err == nil {
			err = w.Poll(productsPerChild * t.halfProductPrice())
		}
		if err != nil {
			return num.Zero, err
		}
		sum = sum.Add(part.Mul(sibling.product))
	}
	return sum, nil
}
