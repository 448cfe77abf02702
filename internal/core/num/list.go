package num

import "iter"

// Range is the numbers From..To, with From <= To.
type Range struct {
	From, To Int
	// Stride, unless it is 0, is the distance between the numbers, of which To is one. Only the
	// loops of a table have strides; all other lists are without, as Unstrided makes them.
	Stride Int
}

// Strided returns the numbers from, from+stride and so on, up to at most to. It needs from <= to.
func Strided(from, to, stride Int) Range {
	if stride.Is(1) || stride.Is(0) {
		return Range{From: from, To: to}
	}
	return Range{from, to.Sub(to.Sub(from).Mod(stride)), stride}
}

// Step returns the distance between the numbers.
func (r Range) Step() Int {
	if r.Stride.Is(0) {
		return One
	}
	return r.Stride
}

// Len returns how many numbers the range has.
func (r Range) Len() Int {
	if r.Stride.Is(0) {
		return r.To.Sub(r.From).Inc()
	}
	return r.To.Sub(r.From).Div(r.Stride).Inc()
}

// List is one or more ranges, in the order given.
type List []Range

// Single returns the list of one number.
func Single(value Int) List { return List{{From: value, To: value}} }

// Len returns how many numbers the list has.
func (l List) Len() (count Int) {
	for _, r := range l {
		count = count.Add(r.Len())
	}
	return count
}

// Bounds returns the least and the greatest number.
func (l List) Bounds() Range {
	bounds := Range{From: l[0].From, To: l[0].To}
	for _, r := range l {
		bounds.From, bounds.To = Min(bounds.From, r.From), Max(bounds.To, r.To)
	}
	return bounds
}

// All yields the numbers in order.
func (l List) All() iter.Seq[Int] {
	return func(yield func(Int) bool) {
		for _, r := range l {
			for value := r.From; !r.To.Less(value); value = value.Add(r.Step()) {
				if !yield(value) {
					return
				}
			}
		}
	}
}

// Unstrided returns the same numbers, with each of a strided range as a range of its own.
func (l List) Unstrided() (plain List) {
	for _, r := range l {
		if r.Stride.Is(0) {
			plain = append(plain, r)
			continue
		}
		for value := range (List{r}).All() {
			plain = append(plain, Range{From: value, To: value})
		}
	}
	return plain
}

// AtLeast returns the list without the numbers below least. It may be empty.
func (l List) AtLeast(least Int) (rest List) {
	for _, r := range l {
		if r.To.Less(least) {
			continue
		}
		if r.From.Less(least) {
			r.From = least.Add(r.To.Sub(least).Mod(r.Step()))
		}
		rest = append(rest, r)
	}
	return rest
}

// AtMost returns the list without the numbers above most. It may be empty.
func (l List) AtMost(most Int) (rest List) {
	for _, r := range l {
		if !most.Less(r.From) {
			rest = append(rest, Strided(r.From, Min(r.To, most), r.Stride))
		}
	}
	return rest
}
