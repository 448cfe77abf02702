package numbers

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

// List turns a file of numbers, with commas, semicolons or white space between them,
// into a list in the syntax of the command line. Lines that begin with # are comments,
// and the first line may be a heading. The list is for this option, or for none.
func List(file string, option engine.Options, warn func(*fault.Warning)) (string, error) {
	s, err := belowHeading(sheet.New(expr.Plain(file), 1, ','), option, warn)
	if err != nil {
		return "", err
	}
	var r listReader
	r.list.Grow(len(s.Text) + 1)
	number := s.FirstLine
	for line := range strings.Lines(s.Text) {
		if err := r.readLine(line, number); err != nil {
			return "", err
		}
		number++
	}
	if r.list.Len() == 0 {
		return "", fault.Invalid("it has no numbers")
	}
	for _, warning := range r.warnings() {
		warn(warning)
	}
	return r.list.String()[1:], nil
}

// belowHeading returns the rows under the heading, if the first line has words and no number.
func belowHeading(whole sheet.Sheet, option engine.Options, warn func(*fault.Warning)) (sheet.Sheet, error) {
	isData := func(row sheet.Row) bool { return !strings.HasPrefix(row.Cells[0], "#") }
	first := whole.Glance(2, isData)
	if len(first) < 2 {
		return whole, nil
	}
	t, found := whole.FindHeader(func(t sheet.Table) int {
		letters, digits := sheet.LettersAndDigits(t.Header.Text)
		isWords := letters > 0 && digits == 0 && (option != engine.Opening || !opensWithFormula(t.Header.Text))
		// Spaces divide a header only if they divide the row below it alike.
		isDivided := t.Rows.Delimiter != ' ' || len(t.Rows.Split(first[1].Text).Cells) == len(t.Header.Cells)
		if t.Header.Line != first[0].Line || !isWords || !isDivided {
			return 0
		}
		return len(t.Header.Filled())
	})
	if !found {
		return whole, nil
	}
	heading := strings.ToLower(t.Header.Cells[len(t.Header.Cells)-1])
	_, isOption := request.Lookup(heading)
	if len(t.Header.Filled()) > 1 {
		return whole, fault.Invalid("it is a table with the header %s, not one list", fault.Quote(t.Header.Text)).
			Hint("keep just the column of the numbers")
	}
	if !isOption && (heading != "n" || option != 0) {
		warn(fault.Warn("line %d, %s, is taken as a heading", t.Header.Line, fault.Quote(t.Header.Text)))
	}
	return t.Rows, nil
}

func opensWithFormula(line string) bool {
	items := strings.FieldsFunc(line, func(c rune) bool { return strings.ContainsRune(" \t,;[]", c) })
	_, err := expr.ParseFormula(items[0], counts.N)
	return err == nil
}

type listReader struct {
	list     strings.Builder // with a comma before each item
	rounding Rounding
	// These are for the first line of each kind.
	failed, date, grouped *fault.Warning
	// severalOnALine says that some line plainly has several numbers, so that grouped is a false alarm.
	severalOnALine bool
}

func (r *listReader) readLine(line string, number int) error {
	line = strings.TrimFunc(line, func(c rune) bool { return c <= ' ' || strings.ContainsRune(",;[]", c) })
	switch {
	case sheet.IsError(line):
		if r.failed == nil {
			r.failed = fault.Warn("line %d, %s, is left out as a comment, but is a spreadsheet's error",
				number, fault.Quote(line))
		}
		return nil
	case line == "" || line[0] == '#':
		return nil
	case line[0] == '"' || line[0] == '\'' || line[0] == '=':
		return fault.Within(r.readCells(line, number), "line %d", number)
	}
	items := 0
	for cell := range strings.SplitSeq(strings.ReplaceAll(line, ";", ","), ",") {
		before := items
		for item := range strings.FieldsSeq(cell) {
			r.add(item, number)
			items++
		}
		if items == before {
			return fault.Invalid("line %d has an empty cell between two numbers", number)
		}
	}
	switch {
	case items == 1 || r.severalOnALine:
	case !mayHaveFewer(line):
		r.severalOnALine = true
	case r.grouped == nil:
		r.grouped = fault.Warn("line %d, %s, is taken as %d numbers", number, fault.Quote(line), items).
			Hint("write each number with nothing between its digits")
	}
	return nil
}

var hasDecimalZeros = form(`^\d+,0{1,2}$`)

// mayHaveFewer reports whether a comma or a space in a line may stand inside a number,
// as in "1 500", "41,0" and "1,500; 2,500".
func mayHaveFewer(line string) bool {
	for part := range strings.FieldsFuncSeq(line, func(c rune) bool { return c == ';' || unicode.IsSpace(c) }) {
		part = strings.TrimSuffix(part, ",")
		if strings.Contains(part, ",") && (IsGrouped(part) || isScientific(part) || hasDecimalZeros(part)) {
			return true
		}
	}
	return IsGrouped(line)
}

// readCells reads a line that a spreadsheet has quoted, such as "1,500", as a batch would.
func (r *listReader) readCells(line string, number int) error {
	s := sheet.New(line, number, ',').Guess()
	for _, cell := range s.Split(line).Filled() {
		text, err := Cell(cell, s.Delimiter)
		if err != nil {
			return err
		}
		if strings.Contains(text, ",") && !IsGrouped(text) {
			return fault.Invalid("%s is not one number", fault.Quote(cell))
		}
		r.add(strings.ReplaceAll(text, ",", ""), number)
	}
	return nil
}

func (r *listReader) add(item string, line int) {
	r.list.WriteByte(',')
	r.list.WriteString(item)
	r.rounding.See(item, line)
	if r.date == nil && strings.ContainsAny(item, "-/") && isDate(item) {
		r.date = fault.Warn("line %d: %s is worked out as a number, but looks like a date", line, fault.Quote(item))
	}
}

func (r *listReader) warnings() []*fault.Warning {
	all := []*fault.Warning{r.failed, r.date, r.rounding.Warning().Within("line %d", r.rounding.Line)}
	if !r.severalOnALine {
		all = append(all, r.grouped)
	}
	return slices.DeleteFunc(all, func(w *fault.Warning) bool { return w == nil })
}
