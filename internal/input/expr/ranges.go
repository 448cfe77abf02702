package expr

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// SizedList is a list of numbers and ranges that may depend on n: "1..n" or "1,n-2..n".
type SizedList []sizedRange

type sizedRange struct{ from, to counts.Formula }

// ParseSizedList reads a SizedList.
func ParseSizedList(text string) (list SizedList, err error) {
	p := parser{calculator: calculator{Digits: MaxDigits}, allowed: counts.N}
	err = eachItem(text, func(item string) error {
		first, last, isRange := strings.Cut(item, "..")
		from, err := p.formula(first)
		to := from
		if isRange && err == nil {
			to, err = p.formula(last)
		}
		if err == nil && from.Uses()|to.Uses() == 0 {
			_, err = p.item(item) // a fixed range must not run backwards
		}
		list = append(list, sizedRange{from, to})
		return err
	})
	if err != nil {
		return nil, err
	}
	return list, nil
}

// FixedList returns a list as a SizedList.
func FixedList(list num.List) (sized SizedList) {
	for _, r := range list {
		sized = append(sized, sizedRange{counts.Constant{Int: r.From}, counts.Constant{Int: r.To}})
	}
	return sized
}

// DependsOnSize reports whether the list uses n.
func (l SizedList) DependsOnSize() bool {
	return slices.ContainsFunc(l, func(r sizedRange) bool { return r.from.Uses()|r.to.Uses() != 0 })
}

// For returns the list for n soldiers. A range that runs backwards there, as 2..n
// does for one soldier, is left out, so the list may be empty.
func (l SizedList) For(n num.Int) (list num.List, err error) {
	for _, r := range l {
		from, errFrom := counts.OfSize(r.from, n)
		to, errTo := counts.OfSize(r.to, n)
		if err := cmp.Or(errFrom, errTo); err != nil {
			return nil, fault.Within(err, "with n = %v", n)
		}
		if !to.Less(from) {
			list = append(list, num.Range{From: from, To: to})
		}
	}
	return list, nil
}
