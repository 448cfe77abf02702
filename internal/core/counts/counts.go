// Package counts holds the rules that differ from the classic game only in how
// the next count is found: from a list, a formula, or numbers that soldiers hold.
//
// The counter stands in a gap: at first just before soldier 0, and then where the
// last one left. A count takes the soldier so many places on from there, forwards
// or backwards, round the circle as often as needed.
package counts

import (
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Count is so many visits, of which the last is a hit.
type Count struct {
	Size      num.Int // at least 1
	Backwards bool
}

// Of returns the count that a number other than 0 stands for.
func Of(signed num.Int) Count { return Count{signed.Abs(), signed.Negative()} }

// Signed is the inverse of Of.
func (c Count) Signed() num.Int {
	if c.Backwards {
		return num.Zero.Sub(c.Size)
	}
	return c.Size
}

// Offset returns how many of those standing lie between the gap and the soldier
// who is hit, going forwards.
func (c Count) Offset(standing num.Int) num.Int {
	passed := c.Size.Dec().Mod(standing)
	if c.Backwards {
		return standing.Dec().Sub(passed)
	}
	return passed
}

// Source gives the counts of a one-life game. After the Opening comes the List,
// repeated, or else the Formula, or with neither the game's pattern.
type Source struct {
	Opening, List []Count
	Formula       Formula
	Held          []num.Int // by position; set exactly if the Formula may use them
	// Sieve gives each count a whole lap. HitFirst is set only with it.
	Sieve, HitFirst bool
}

// OnlyOpens reports whether a pattern takes over after the opening.
func (s *Source) OnlyOpens() bool { return s.List == nil && s.Formula == nil }

// MayGoBackwards reports whether anything in the source suggests a negative count.
func (s *Source) MayGoBackwards() bool {
	backwards := func(c Count) bool { return c.Backwards }
	return slices.ContainsFunc(s.Opening, backwards) || slices.ContainsFunc(s.List, backwards) ||
		slices.ContainsFunc(s.Held, num.Int.Negative) || (s.Formula != nil && s.Formula.Subtracts())
}

// Smallest returns the size of the smallest count in the List, which must be set.
func (s *Source) Smallest() num.Int {
	return slices.MinFunc(s.List, func(a, b Count) int { return a.Size.Cmp(b.Size) }).Size
}

// Price returns the steps that a count takes while it fits in a word.
func (s *Source) Price() float64 {
	// BenchmarkPrices/pass in package engine measures these.
	const offsetCost, listCost = 3, 1
	if s.Formula != nil {
		return offsetCost + s.Formula.Price()
	}
	return offsetCost + listCost
}

// Check refuses the count for a removal, or for a lap of a sieve, if it cannot be played.
func Check(signed, number num.Int, sieve bool) error {
	switch {
	case sieve && signed.Less(num.One):
		return fault.Invalid("the count for lap %v is %v, but %v takes only positive counts",
			number, signed, fault.Option("sieve"))
	case signed.Is(0):
		return fault.Invalid("the count for removal %v is 0, which points at nobody", number)
	}
	return nil
}
