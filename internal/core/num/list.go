package num

import "iter"

// Range is the numbers From..To, with From <= To.
type Range struct{ From, To Int }

// Len returns how many numbers the range has.
func (r Range) Len() Int { return r.To.Sub(r.From).Inc() }

// List is one or more ranges, in the order given.
type List []Range

// Single returns the list of one number.
func Single(value Int) List { return List{{value, value}} }

// Len returns how many numbers the list has.
func (l List) Len() (count Int) {
	for _, r := range l {
		count = count.Add(r.Len())
	}
	return count
}

// Bounds returns the least and the greatest number.
func (l List) Bounds() Range {
	bounds := l[0]
	for _, r := range l {
		bounds = Range{Min(bounds.From, r.From), Max(bounds.To, r.To)}
	}
	return bounds
}

// All yields the numbers in order.
func (l List) All() iter.Seq[Int] {
	return func(yield func(Int) bool) {
		for _, r := range l {
			for value := r.From; !r.To.Less(value); value = value.Inc() {
				if !yield(value) {
					return
				}
			}
		}
	}
}

// Singly returns the same numbers, each as a range of its own.
func (l List) Singly() (single List) {
	for value := range l.All() {
		single = append(single, Range{value, value})
	}
	return single
}

// AtLeast returns the list without the numbers below least. It may be empty.
func (l List) AtLeast(least Int) (rest List) {
	for _, r := range l {
		if !r.To.Less(least) {
			rest = append(rest, Range{Max(r.From, least), r.To})
		}
	}
	return rest
}

// AtMost returns the list without the numbers above most. It may be empty.
func (l List) AtMost(most Int) (rest List) {
	for _, r := range l {
		if !most.Less(r.From) {
			rest = append(rest, Range{r.From, Min(r.To, most)})
		}
	}
	return rest
}
