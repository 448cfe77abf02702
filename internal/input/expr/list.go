package expr

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

var (
	// These could be single numbers, but are more likely meant as lists.
	spacedOrDashed = regexp.MustCompile(`^\s*(?:\d+(?: +[1-9]\d*)+|\d{1,6} *- *\d{1,6})\s*$`)
	// Thousands at the end of a range, or alone: 1..2,500 and 1,500.
	likeThousands = regexp.MustCompile(`\.\.\s*([1-9]\d{0,2},\d{3})\s*$` +
		`|^\s*([1-9]\d{0,2},\d{3})\s*\.\.` +
		`|^\s*([1-9],\d{3}|[1-9]\d,\d00)\s*$`)
)

// ParseList reads numbers and ranges separated by commas: "2,7,10..20".
func ParseList(text string) (num.List, error) { return Digits(MaxDigits).ParseList(text) }

// ParseList is the function ParseList with a lower limit.
func (d Digits) ParseList(text string) (list num.List, err error) {
	p := parser{calculator: calculator{Digits: d}} // shared, so that its limit on work covers the whole list
	list = make(num.List, 0, strings.Count(text, ",")+1)
	err = eachItem(text, func(item string) error {
		r, err := p.item(item)
		list = append(list, r)
		return err
	})
	if err != nil {
		return nil, err
	}
	return list, nil
}

// ParseAll returns every number of a list that has at most so many.
func ParseAll(text string, most int) ([]num.Int, error) {
	p := parser{calculator: calculator{Digits: MaxDigits}}
	all := expansion{values: make([]num.Int, 0, min(strings.Count(text, ",")+1, most)), most: most}
	err := eachItem(text, func(item string) error { return all.add(p.item(item)) })
	return all.values, err
}

// ParseFormulas is ParseAll for a list in which single entries may be formulas in n.
func ParseFormulas(text string, most int) (formulas []counts.Formula, err error) {
	p := parser{calculator: calculator{Digits: MaxDigits}}
	all := expansion{most: most}
	err = eachItem(text, func(item string) error {
		p.allowed = counts.N
		if !strings.Contains(item, "..") {
			f, err := p.formula(item)
			formulas = append(formulas, f)
			return all.add(num.Range{}, err)
		}
		p.allowed = 0
		err := all.add(p.item(item))
		for _, value := range all.values[len(formulas):] {
			formulas = append(formulas, counts.Constant{Int: value})
		}
		return err
	})
	return formulas, err
}

// expansion gathers the numbers of a list, within its limits.
type expansion struct {
	values     []num.Int
	most, bits int
}

func (e *expansion) add(r num.Range, err error) error {
	if err != nil {
		return err
	}
	// A pattern holds several numbers as long as its period for each entry.
	const maxBits = 1 << 28
	more := uint64(1)
	if !r.From.Eq(r.To) {
		more = min(r.Len().ClampUint64(), 1<<32)
	}
	e.bits = max(e.bits, r.From.Bits(), r.To.Bits())
	count := uint64(len(e.values)) + more
	if count > uint64(e.most) || (e.bits > 64 && count*uint64(e.bits) > maxBits) {
		return fault.Limit("the list exceeds the limit of %d entries, or of 32 MiB at the length of its largest",
			e.most)
	}
	for e.values = append(slices.Grow(e.values, int(more)), r.From); more > 1; more-- {
		e.values = append(e.values, e.values[len(e.values)-1].Inc())
	}
	return nil
}

func eachItem(text string, each func(item string) error) error {
	endsInDigit := false
	for item := range strings.SplitSeq(plain(text), ",") {
		first, last, isRange := strings.Cut(item, "..")
		digits := 0
		for digits < len(item) && isDigit(rune(item[digits])) {
			digits++
		}
		// Only a thousands separator explains a leading zero after a comma.
		switch {
		case endsInDigit && digits == 3 && item[0] == '0':
			return fault.Invalid("%s is ambiguous, because in a list the comma separates items", fault.Quote(text)).
				Hint("write thousands as 1000, 1_000 or 1e3")
		case strings.TrimSpace(first) == "" || (isRange && strings.TrimSpace(last) == ""):
			return fault.Invalid("%s lacks a number", fault.Quote(text)).Hint("write a list such as 2,7 or 1..100")
		case digits < len(item) && item[0] != '-' && spacedOrDashed.MatchString(item):
			return fault.Invalid("%s is ambiguous", fault.Quote(item)).
				Hint("write a list as 2,7 and a range as 1..100")
		}
		if err := each(item); err != nil {
			return err
		}
		endsInDigit = isDigit(rune(item[len(item)-1]))
	}
	return nil
}

func (p *parser) item(item string) (r num.Range, err error) {
	first, last, isRange := strings.Cut(item, "..")
	r.From, err = p.parse(first)
	r.To = r.From
	if isRange && err == nil {
		r.To, err = p.parse(last)
	}
	if err == nil && r.To.Less(r.From) {
		err = fault.Invalid("the range %s runs backwards", fault.Quote(item)).Hint("put the smaller number first")
	}
	return r, err
}

// CommaWarning says how a valid list was read, if its comma may have been meant to set
// off thousands. Otherwise it returns nil.
func CommaWarning(list string) *fault.Warning {
	const longest = 200
	if len(list) > longest {
		return nil
	}
	match := likeThousands.FindStringSubmatch(plain(list))
	if match == nil {
		return nil
	}
	number := cmp.Or(match[1:]...)
	return fault.Warn("the comma in %s separates two items", fault.Quote(list)).
		Hint("if %s is one number, write %s", number, strings.ReplaceAll(number, ",", ""))
}

// Count returns about how many numbers a list has once its ranges are written out, without
// keeping them. It passes over errors, which are for the reader of the list to report.
func Count(text string) (count float64) {
	p := parser{calculator: calculator{Digits: MaxDigits}}
	for item := range strings.SplitSeq(plain(text), ",") {
		if !strings.Contains(item, "..") {
			count++
		} else if r, err := p.item(item); err == nil {
			count += r.Len().Float()
		}
	}
	return count
}

// Plain returns text with the usual digits and signs in place of wide and typeset ones.
func Plain(text string) string { return plain(text) }
