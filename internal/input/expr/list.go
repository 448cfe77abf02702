package expr

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
)

var (
	// These could be single numbers, but are more likely meant as lists.
	spacedOrDashed = lazy.Regexp(`^\s*(?:\d+(?: +[1-9]\d*)+|\d{1,6} *- *\d{1,6})\s*$`)
	// Thousands at the end of a range, or alone: 1..2,500 and 1,500.
	likeThousands = lazy.Regexp(`\.\.\s*([1-9]\d{0,2},\d{3})\s*$` +
		`|^\s*([1-9]\d{0,2},\d{3})\s*\.\.` +
		`|^\s*([1-9],\d{3}|[1-9]\d,\d00)\s*$`)
)

// ParseList reads numbers and ranges separated by commas: "2,7,10..20,30..90..5".
func ParseList(text string) (num.List, error) { return Syntax{}.Numbers(text) }

// Numbers is ParseList within the limits of the syntax, which must have no names.
func (s Syntax) Numbers(text string) (num.List, error) {
	list, err := s.List(text)
	if err != nil {
		return nil, err
	}
	return Unstrided(list.ranges)
}

// maxSingles is the most numbers that a list can have in strides that are written out, and in ranges that go down.
const maxSingles = 1_000_000

var errTooManySingles = fault.Limit(
	"here a range that counts down or has a stride is written out, and the limit is %d numbers", maxSingles)

// Unstrided is num.List.Unstrided within a limit.
func Unstrided(list num.List) (num.List, error) {
	var singles num.Int
	for _, r := range list {
		if !r.Stride.Is(0) {
			singles = singles.Add(r.Len())
		}
	}
	switch {
	case singles.Is(0):
		return list, nil
	case singles.ClampUint64() > maxSingles:
		return nil, errTooManySingles
	}
	return list.Unstrided(), nil
}

// ParseAll returns every number of a list that has at most so many.
func ParseAll(text string, most int) ([]num.Int, error) {
	p := Syntax{}.parser()
	all := expansion{values: make([]num.Int, 0, min(strings.Count(text, ",")+1, most)), most: most}
	var ranges num.List
	err := eachItem(text, func(item string) (err error) {
		if ranges, err = p.appendItem(ranges[:0], item); err != nil {
			return err
		}
		return all.add(ranges)
	})
	return all.values, err
}

// expansion gathers the numbers of a list, within its limits.
type expansion struct {
	values     []num.Int
	most, bits int
}

func (e *expansion) add(list num.List) error {
	// A pattern holds several numbers as long as its period for each entry.
	const maxBits = 1 << 28
	for _, r := range list {
		more := min(r.Len().ClampUint64(), 1<<32)
		e.bits = max(e.bits, r.From.Bits(), r.To.Bits())
		count := uint64(len(e.values)) + more
		if count > uint64(e.most) || (e.bits > 64 && count*uint64(e.bits) > maxBits) {
			return fault.Limit("the list exceeds the limit of %d entries, or of 32 MiB at the length of its largest",
				e.most)
		}
		for e.values = append(slices.Grow(e.values, int(more)), r.From); more > 1; more-- {
			e.values = append(e.values, e.values[len(e.values)-1].Add(r.Step()))
		}
	}
	return nil
}

func eachItem(text string, each func(item string) error) error {
	endsInDigit := false
	for item := range strings.SplitSeq(plain(text), ",") {
		digits := 0
		for digits < len(item) && isDigit(rune(item[digits])) {
			digits++
		}
		// Only a thousands separator explains a leading zero after a comma.
		switch {
		case endsInDigit && digits == 3 && item[0] == '0':
			return fault.Invalid("%s is ambiguous, because in a list the comma separates items", fault.Quote(text)).
				Hint("write thousands as 1000, 1_000 or 1e3")
		case lacksNumber(item):
			return fault.Invalid("%s lacks a number", fault.Quote(text)).Hint("write a list such as 2,7 or 1..100")
		case digits < len(item) && item[0] != '-' && spacedOrDashed().MatchString(item):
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

func lacksNumber(item string) bool {
	for part := range strings.SplitSeq(item, "..") {
		if strings.TrimSpace(part) == "" {
			return true
		}
	}
	return false
}

// CommaWarning says how a valid list was read, if its comma may have been meant to set
// off thousands. Otherwise it returns nil.
func CommaWarning(list string) *fault.Warning {
	const longest = 200
	if len(list) > longest {
		return nil
	}
	match := likeThousands().FindStringSubmatch(plain(list))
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
	p := Syntax{}.parser()
	for item := range strings.SplitSeq(plain(text), ",") {
		if !strings.Contains(item, "..") {
			count++
		} else if ranges, err := p.appendItem(nil, item); err == nil {
			count += ranges.Len().Float()
		}
	}
	return count
}

// Plain returns text with the usual digits and signs in place of wide and typeset ones.
func Plain(text string) string { return plain(text) }
