package expr

import (
	"regexp"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

var (
	// Only a thousands separator explains a leading zero after a comma.
	groupedThousands = regexp.MustCompile(`\d,0\d\d(?:\D|$)`)
	// These could be single numbers, but are more likely meant as lists.
	spacedOrDashed = regexp.MustCompile(`^\s*(?:\d+(?: +[1-9]\d*)+|\d{1,6} *- *\d{1,6})\s*$`)
)

// ParseList reads numbers and ranges separated by commas: "2,7,10..20".
func ParseList(text string) (num.List, error) { return Digits(MaxDigits).ParseList(text) }

// ParseList is the function ParseList with a lower limit.
func (d Digits) ParseList(text string) (num.List, error) {
	if groupedThousands.MatchString(text) {
		return nil, fault.Invalid("%s is ambiguous, because in a list the comma separates items; write thousands as 1000, 1_000 or 1e3", fault.Quote(text))
	}
	var list num.List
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
		list = append(list, num.Range{From: from, To: to})
	}
	return list, nil
}
