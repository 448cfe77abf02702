package reduce

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// residues is the set of numbers congruent mod p to one of count distinct
// values first + j*step. It is never listed: since
//
//	v mod p < x   exactly when   floor((v+p)/p) - floor((v+p-x)/p) = 1,
//
// the members below x are counted by a difference of two floor sums.
//
// If the context ends its results are void, and the next Poll says so.
type residues struct {
	work                  *solve.Work
	p, first, step, count num.Int
	whole                 num.Int // the first of the two sums
}

func newResidues(w *solve.Work, p, first, step, count num.Int) *residues {
	r := &residues{work: w, p: p, first: first, step: step, count: count}
	r.whole = r.floorSum(first.Add(p))
	return r
}

// countCost returns the steps that one floor sum takes at most. It has as many
// rounds as Euclid's algorithm, which on round numbers ends long before its bound.
func countCost(p, step, count num.Int) float64 {
	const tried = 32
	rounds := min(p.Bits(), count.Bits())
	for i, m, a := 0, p, step; rounds > 4*tried && i < tried; i, m, a = i+1, a, m {
		a = a.Mod(m)
		if a.Is(0) {
			rounds = i + 3
			break
		}
	}
	return floorSumProducts * float64(rounds) * num.Product(2*float64(p.Bits()))
}

// fewTerms are added one by one.
const fewTerms = 4

// floorSum returns the sum of floor((step*j + b)/p) over j < count. Like
// Euclid's algorithm it reduces the slope and swaps the axes, O(log p) times.
func (r *residues) floorSum(b num.Int) (sum num.Int) {
	n, m, a := r.count, r.p, r.step
	cost := floorSumProducts * num.Product(2*float64(m.Bits()))
	// Two rounds take n below n/2 + 2, so the last few terms might take many.
	for n.ClampUint64() > fewTerms && r.work.Poll(cost) == nil {
		var slope, height num.Int
		slope, a = a.DivMod(m)
		height, b = b.DivMod(m)
		sum = sum.Add(n.Mul(n.Dec()).Div(num.U(2)).Mul(slope)).Add(n.Mul(height))
		n, b = a.Mul(n).Add(b).DivMod(m)
		m, a = a, m
	}
	for range min(n.ClampUint64(), fewTerms) {
		sum, b = sum.Add(b.Div(m)), b.Add(a)
	}
	return sum
}

// below returns the number of members less than x.
func (r *residues) below(x num.Int) num.Int {
	periods, x := x.DivMod(r.p)
	return periods.Mul(r.count).Add(r.whole).Sub(r.floorSum(r.first.Add(r.p).Sub(x)))
}

// nth returns the i-th member, or else the i-th non-member, from 0.
func (r *residues) nth(i num.Int, member bool) num.Int {
	switch {
	case !member:
		return nth(r.work, i, r.p, r.p.Sub(r.count), func(x num.Int) num.Int { return x.Sub(r.below(x)) })
	case r.count.Is(1):
		return i.Mul(r.p).Add(r.first)
	}
	return nth(r.work, i, r.p, r.count, r.below)
}
