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
	likeThousands = regexp.MustCompile(`\.\.\s*([1-9]\d{0,2},\d{3})\s*$|^\s*([1-9]\d{0,2},\d{3})\s*\.\.|^\s*([1-9],\d{3}|[1-9]\d,\d00)\s*$`)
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

// ParseFormulas reads a list of at most so many entries, in which single ones
// may be formulas in n.
func ParseFormulas(text string, most int) (all []counts.Formula, err error) {
	p := parser{calculator: calculator{Digits: MaxDigits}}
	err = eachItem(text, func(item string) error {
		if !strings.Contains(item, "..") {
			p.allowed = counts.N
			f, err := p.formula(item)
			all = append(all, f)
			return err
		}
		p.allowed = 0
		r, err := p.item(item)
		if err != nil {
			return err
		}
		values, err := Expand(num.List{r}, most-len(all))
		for _, value := range values {
			all = append(all, counts.Constant{Int: value})
		}
		return err
	})
	return all, err
}

// Expand returns every number of a list that has at most so many.
func Expand(list num.List, most int) ([]num.Int, error) {
	// A pattern holds several numbers as long as its period for each entry.
	const maxBits = 1 << 28
	count, bounds := list.Len().Sat(), list.Bounds()
	if bits := max(bounds.From.Bits(), bounds.To.Bits()); count > uint64(max(most, 0)) || (bits > 64 && count*uint64(bits) > maxBits) {
		return nil, fault.Limit("the list exceeds the limit of %d entries, or of 32 MiB at the length of its largest", most)
	}
	return slices.AppendSeq(make([]num.Int, 0, count), list.All()), nil
}

func eachItem(text string, each func(item string) error) error {
	endsInDigit := false
	for item := range strings.SplitSeq(strings.Map(plainForm, text), ",") {
		first, last, isRange := strings.Cut(item, "..")
		// Only a thousands separator explains a leading zero after a comma.
		switch digits := len(item) - len(strings.TrimLeftFunc(item, isDigit)); {
		case endsInDigit && digits == 3 && item[0] == '0':
			return fault.Invalid("%s is ambiguous, because in a list the comma separates items; write thousands as 1000, 1_000 or 1e3", fault.Quote(text))
		case strings.TrimSpace(first) == "" || (isRange && strings.TrimSpace(last) == ""):
			return fault.Invalid("%s lacks a number; write a list such as 2,7 or 1..100", fault.Quote(text))
		case digits < len(item) && item[0] != '-' && spacedOrDashed.MatchString(item):
			return fault.Invalid("%s is ambiguous; write a list as 2,7 and a range as 1..100", fault.Quote(item))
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
	if r.To = r.From; isRange && err == nil {
		r.To, err = p.parse(last)
	}
	if err == nil && r.To.Less(r.From) {
		err = fault.Invalid("the range %s runs backwards; put the smaller number first", fault.Quote(item))
	}
	return r, err
}

// Doubt says how a valid list was read, if its comma may have been meant to set
// off thousands. Otherwise it returns nil.
func Doubt(list string) error {
	const longest = 200
	if len(list) > longest {
		return nil
	}
	match := likeThousands.FindStringSubmatch(strings.Map(plainForm, list))
	if match == nil {
		return nil
	}
	number := cmp.Or(match[1:]...)
	return fault.Invalid("the comma in %s separates two items; if %s is one number, write %s", fault.Quote(list), number, strings.ReplaceAll(number, ",", ""))
}

// Items turns a file of numbers, with commas, semicolons or white space between
// them, into a list. Lines that begin with # are comments.
func Items(file string) (string, error) {
	var list strings.Builder
	list.Grow(len(file) + 1)
	number := 0
	for line := range strings.Lines(strings.ReplaceAll(strings.Map(plainForm, file), ";", ",")) {
		number++
		line = strings.TrimFunc(line, func(r rune) bool { return r <= ' ' || r == ',' || r == '[' || r == ']' })
		if line == "" || line[0] == '#' {
			continue
		}
		for cell := range strings.SplitSeq(line, ",") {
			before := list.Len()
			for item := range strings.FieldsSeq(cell) {
				list.WriteByte(',')
				list.WriteString(item)
			}
			if list.Len() == before {
				return "", fault.Invalid("line %d has an empty cell between two numbers", number)
			}
		}
	}
	if list.Len() == 0 {
		return "", fault.Invalid("it has no numbers")
	}
	return list.String()[1:], nil
}
