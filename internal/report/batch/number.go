package batch

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
)

// A spreadsheet keeps so many digits of a number.
const sheetDigits = 15

// form returns a test for a way of writing numbers, compiled when it is first needed.
func form(pattern string) func(text string) bool {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	return func(text string) bool { return compiled().MatchString(text) }
}

var (
	hasDecimalComma  = form(`^\d+,\d+(?:[eE][-+]?\d+)?$`)
	hasCommaThousand = form(`^[1-9]\d{0,2},\d{3}$`)
	isGrouped        = form(`^\s*[1-9]\d{0,2}(?:[ ,]\d{3})+\s*$`)
	isDate           = form(`^\d{1,4}(?:[-/]\d{1,2}|[-/]\d{1,2}[-/]\d{1,4})$`)
	isScientific     = form(`^\d[.,]\d+(?:E\+?|e\+)\d{2,3}$`) // as programs write it
)

// mayBeTwoCells reports whether a line is like "10 100", which is also 10,100.
func mayBeTwoCells(line string) bool { return strings.ContainsAny(line, " ,") && isGrouped(line) }

// number reads a cell that must hold a number.
func (l *layout) number(cell string) (num.Int, error) {
	if value, is := short(cell); is {
		return num.U(value), nil
	}
	if cell == "" {
		return num.Zero, fault.Invalid("the cell is empty")
	}
	text, err := plainNumber(cell, l.Delimiter)
	if err != nil {
		return num.Zero, err
	}
	return expr.Parse(text)
}

// short reads the usual cell: digits, too few to have been rounded.
func short(cell string) (value uint64, is bool) {
	for i := range len(cell) {
		digit := cell[i] - '0'
		if digit > 9 || i == sheetDigits {
			return 0, false
		}
		value = 10*value + uint64(digit)
	}
	return value, cell != ""
}

// plainNumber undoes a spreadsheet's ways with a number: the apostrophe or the
// ="..." that keeps it as text, and the decimal comma. It refuses what a
// spreadsheet has spoilt.
func plainNumber(text string, delimiter rune) (string, error) {
	if inner, marked := strings.CutPrefix(text, `="`); marked {
		text = strings.TrimSuffix(inner, `"`)
	}
	switch text = strings.TrimPrefix(text, "'"); {
	case roundingOf(text) == rounded:
		return "", fault.Invalid("%s looks rounded by a spreadsheet", fault.Quote(text)).
			Hint("keep the cell as text or, if it is exact, write it with a small e and no plus")
	case !strings.ContainsAny(text, ",-/"):
	case isDate(text):
		return "", fault.Invalid("%s looks like a date", fault.Quote(text)).Hint("if it is a number, write it out")
	case hasCommaThousand(text):
		if delimiter == ';' {
			return "", fault.Invalid("%s is ambiguous, as files with semicolons often use a decimal comma", fault.Quote(text)).
				Hint("write the number without it")
		}
	case hasDecimalComma(text):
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
		switch digits := len(strings.TrimRight(mantissa, "0")) - 1; {
		case exponent < 11 || digits < 3: // a cell of the usual width shows these in full
			return exact
		case digits >= sheetDigits-1 && exponent >= sheetDigits, digits >= 5 && digits <= exponent && strings.Contains(text, "E+"):
			return rounded
		case digits <= exponent && strings.Contains(text, "+"):
			return perhapsRounded
		}
		return exact
	}
	digits := len(strings.TrimRight(text, "0"))
	if len(text) < sheetDigits+2 || digits > sheetDigits || digits < sheetDigits-2 || strings.Trim(text, "0123456789") != "" {
		return exact
	}
	// Any long number may end in zeros by chance, but not just beside a power of two.
	value, _ := strconv.ParseFloat(text, 64)
	shown := func(x float64) string { return strconv.FormatFloat(x, 'e', sheetDigits-1, 64) }
	if power := math.Exp2(math.Round(math.Log2(value))); !math.IsInf(value, 0) && shown(power) == shown(value) {
		return rounded
	}
	return perhapsRounded
}

// warnOfRounding speaks of a column whose long numbers may all have been rounded.
func (b *batch) warnOfRounding() {
	for column, numeric := range b.numeric {
		var suspect sheet.Row
		for _, r := range b.sample {
			if cell := r.Cell(column); numeric && roundingOf(cell) != exact {
				suspect = r
			} else if len(strings.TrimRight(cell, "0")) > sheetDigits {
				suspect = sheet.Row{}
				break
			}
		}
		if suspect.Line > 0 {
			b.Warn(fault.Warn("%s is taken as exact, but a spreadsheet may have rounded it", fault.Quote(suspect.Cell(column))).
				Within("%s", b.where(suspect, column)))
			return
		}
	}
}

// echo returns a cell of the input for the output. Our own numbers come out the
// same however they were written, unless that would make them much longer.
func (l *layout) echo(r sheet.Row, column int) output.Cell {
	text := r.Cell(column)
	if !l.numeric[column] || text == "" || l.isStepsList(column, text) {
		return output.Text(text)
	}
	if len(text) < 100 {
		if value, err := l.number(text); err == nil && value.Bits() <= 64 {
			return output.Number(value)
		}
	}
	text, _ = plainNumber(text, l.Delimiter) // the row was checked
	return output.Text(text)
}
