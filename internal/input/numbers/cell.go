// Package numbers reads numbers as spreadsheets and programs save them, for the
// cells of a batch and for the lists in @FILE.
package numbers

import (
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/lazy"
)

// SheetDigits is how many digits of a number a spreadsheet keeps.
const SheetDigits = 15

// form returns a test for a way of writing numbers, compiled when it is first needed.
func form(pattern string) func(text string) bool {
	compiled := lazy.Regexp(pattern)
	return func(text string) bool { return compiled().MatchString(text) }
}

var (
	hasDecimalComma  = form(`^\d+,\d+(?:[eE][-+]?\d+)?$`)
	hasCommaThousand = form(`^[1-9]\d{0,2},\d{3}$`)
	isGrouped        = form(`^\s*[1-9]\d{0,2}(?:[ ,\x{a0}\x{202f}]\d{3})+\s*$`)
	isDate           = form(`^\d{1,4}(?:[-/]\d{1,2}|[-/]\d{1,2}[-/]\d{1,4})$`)
	hasTime          = form(`^(?:[-\d]+ )?-?\d+:\d\d(?::\d\d(?:\.\d+)?)?$`)
	isScientific     = form(`^\d[.,]\d+(?:E\+?|e\+)\d{2,3}$`) // as programs write it
	isAmount         = form(`^-?[\d,]*\.(?:\d\d|\d*[1-9]\d*)$|^-?\d+,00$`)
)

// IsGrouped reports whether text is like "10 100" or "10,100", which may be one number or two.
func IsGrouped(text string) bool {
	return strings.ContainsAny(text, " ,\u00a0\u202f") && isGrouped(text)
}

// IsDate reports whether text is like 2020-01-03 or 3/4, which could also be worked out
// as a number, or has a time such as 14:30.
func IsDate(text string) bool {
	return strings.ContainsAny(text, "-/:") && (isDate(text) || hasTime(text))
}

// IsAmount reports whether text is like 100.00 or 12.5, as nobody writes a count.
func IsAmount(text string) bool { return isAmount(text) }

// Cell returns a cell's number in the syntax of the command line. It undoes the
// apostrophe or the ="..." that keeps a number as text, and the decimal comma. It
// refuses what a spreadsheet has spoilt.
func Cell(text string, delimiter rune) (string, error) {
	if inner, marked := strings.CutPrefix(text, `="`); marked {
		text = strings.TrimSuffix(inner, `"`)
	}
	text = strings.TrimPrefix(text, "'")
	switch {
	case roundingOf(text) == rounded:
		return "", fault.Invalid("%s looks rounded by a spreadsheet", fault.Quote(text)).
			Hint("keep the cell as text or, if it is exact, write it with a small e and no plus")
	case IsDate(text):
		return "", fault.Invalid("%s looks like a date or a time", fault.Quote(text)).
			Hint("if it is a number, write it out")
	case !strings.Contains(text, ","):
	case hasCommaThousand(text) && delimiter == ';':
		return "", fault.Invalid("%s is ambiguous, as files with semicolons often use a decimal comma",
			fault.Quote(text)).Hint("write the number without it")
	case hasDecimalComma(text) && !hasCommaThousand(text):
		return strings.Replace(text, ",", ".", 1), nil
	}
	return text, nil
}

type rounding int

const (
	exact rounding = iota
	perhapsRounded
	rounded
)

// roundingOf judges by a number's form whether it has lost digits on its way.
func roundingOf(text string) rounding {
	if strings.ContainsAny(text, "Ee") && isScientific(text) {
		mantissa, power, _ := strings.Cut(strings.ToUpper(text), "E")
		exponent, _ := strconv.Atoi(power)
		digits := len(strings.TrimRight(mantissa, "0")) - 1
		hasAllDigits := digits > exponent
		switch {
		case exponent < 11, digits < 3, hasAllDigits && exponent < SheetDigits:
			return exact // a spreadsheet would have shown or kept more
		case digits >= SheetDigits-1 && !hasAllDigits:
			return rounded // to all that a spreadsheet keeps
		case (digits == 5 || digits == 6) && strings.Contains(text, "E+") && !strings.HasSuffix(mantissa, "0"):
			return rounded // to the usual width of a cell
		case strings.Contains(text, "+"):
			return perhapsRounded
		}
		return exact
	}
	// A number that is written out in full is taken at its word, as any may end in zeros.
	if len(text) < SheetDigits+2 || strings.Trim(text, "0123456789") != "" {
		return exact
	}
	if digits := len(strings.TrimRight(text, "0")); digits < SheetDigits-2 || digits > SheetDigits {
		return exact
	}
	return perhapsRounded
}

// Rounding watches the numbers of one column or list for signs that a spreadsheet rounded them.
type Rounding struct {
	// Suspect is the first number that may have been rounded, and Line is where it stands.
	Suspect string
	Line    int
	cleared bool
}

// ShortestRounded is the length of the shortest number that See takes note of.
const ShortestRounded = len("1.23E+11")

// Add takes in what was seen of some later numbers.
func (r *Rounding) Add(later Rounding) {
	if r.Suspect == "" {
		r.Suspect, r.Line = later.Suspect, later.Line
	}
	r.cleared = r.cleared || later.cleared
}

// See looks at one more number.
func (r *Rounding) See(text string, line int) {
	switch {
	case len(text) < ShortestRounded:
	case roundingOf(text) != exact:
		r.Add(Rounding{Suspect: text, Line: line})
	case len(strings.TrimRight(text, "0")) > SheetDigits:
		r.cleared = true // no spreadsheet has kept this one
	}
}

// Warning returns nil unless the numbers may have been rounded.
func (r *Rounding) Warning() *fault.Warning {
	if r.Suspect == "" || (r.cleared && !isScientific(r.Suspect)) {
		return nil
	}
	return fault.Warn("%s is taken as exact, but a spreadsheet may have rounded it", fault.Quote(r.Suspect))
}
