package expr

import (
	"iter"
	"regexp"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Range is the numbers From..To, with From <= To.
type Range struct{ From, To num.Int }

// Len returns how many numbers the range has.
func (r Range) Len() num.Int { return r.To.Sub(r.From).Inc() }

// List is one or more ranges, in the order given.
type List []Range

// Single returns the list of one number.
func Single(value num.Int) List { return List{{value, value}} }

var (
	// Only a thousands separator explains a leading zero after a comma.
	groupedThousands = regexp.MustCompile(`\d,0\d\d(?:\D|$)`)
	// These could be single numbers, but are more likely meant as lists.
	spacedOrDashed = regexp.MustCompile(`^\s*(?:\d+(?: +[1-9]\d*)+|\d{1,6} *- *\d{1,6})\s*$`)
)

// ParseList reads numbers and ranges separated by commas: "2,7,10..20".
func ParseList(text string) (List, error) { return Digits(MaxDigits).ParseList(text) }

// ParseList is the function ParseList with a lower limit.
func (d Digits) ParseList(text string) (List, error) {
	if groupedThousands.MatchString(text) {
		return nil, fault.Invalid("%s is ambiguous, because in a list the comma separates items; write thousands as 1000, 1_000 or 1e3", fault.Quote(text))
	}
	var list List
	p := parser{Digits: d} // shared, so that its limit on work covers the whole list
	for item := range strings.SplitSeq(text, ",") {
		if spacedOrDashed.MatchString(item) {
			return nil, fault.Invalid("%s is ambiguous; write a list as 2,7 and a range as 1..100", fault.Quote(item))
		}
		first, last, isRange := strings.Cut(item, "..")
		if strings.TrimSpace(first) == "" || (isRange && strings.TrimSpace(last) == "") {
			return nil, fault.Invalid("%s lacks a number; write a list such as 2,7 or 1..100", fault.Quote(text))
		}
		from, err := p.parse(first)
		to := from
		if isRange && err == nil {
			to, err = p.parse(last)
		}
		if err != nil {
			return nil, err
		}
		if to.Less(from) {
			return nil, fault.Invalid("the range %s runs backwards; put the smaller number first", fault.Quote(item))
		}
		list = append(list, Range{from, to})
	}
	return list, nil
}

// Len returns how many numbers the list has.
func (l List) Len() (count num.Int) {
	for _, r := range l {
		count = count.Add(r.Len())
	}
	return count
}

// Bounds returns the least and the greatest number.
func (l List) Bounds() Range {
	bounds := l[0]
	for _, r := range l {
		bounds = Range{num.Min(bounds.From, r.From), num.Max(bounds.To, r.To)}
	}
	return bounds
}

// All yields the numbers in order.
func (l List) All() iter.Seq[num.Int] {
	return func(yield func(num.Int) bool) {
		for _, r := range l {
			for value := r.From; !r.To.Less(value); value = value.Inc() {
				if !yield(value) {
					return
				}
			}
		}
	}
}
