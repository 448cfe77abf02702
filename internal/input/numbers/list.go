package numbers

import (
	"math"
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

// belowHeading returns the rows under the heading, if there is one. That is a first line with
// words and no number or, under a title, a line that is just n or the name of an option.
func belowHeading(whole sheet.Sheet, option engine.Options, warn func(*fault.Warning)) (sheet.Sheet, error) {
	isData := func(row sheet.Row) bool { return !strings.HasPrefix(row.Cells[0], "#") }
	t, found := whole.FindHeader(func(t sheet.Table) int {
		above, below := t.Above.Glance(math.MaxInt, isData), t.Rows.Glance(1, isData)
		letters, digits := sheet.LettersAndDigits(t.Header.Text)
		switch {
		case letters == 0, digits > 0, len(below) == 0, whole.Text[len(t.Above.Text)] == '#', t.Commented:
			return 0
		case option == engine.Opening && opensWithFormula(t.Header.Text):
			return 0
		case t.Rows.Delimiter == ' ' && len(below[0].Cells) != len(t.Header.Cells):
			return 0 // the spaces are part of one heading
		case isOurHeading(t.Header.Cells[0], option) && !slices.ContainsFunc(above, startsWithNumber):
			return 2 * (1 + len(t.Header.Filled()))
		case len(above) == 0:
			return len(t.Header.Filled())
		}
		return 0
	})
	switch {
	case !found:
		return whole, nil
	case len(t.Header.Filled()) > 1:
		return whole, fault.Invalid("it is a table with the header %s, not one list", fault.Quote(t.Header.Text)).
			Hint("keep just the column of the numbers")
	case !isOurHeading(t.Header.Filled()[0], option) || len(t.Above.Glance(1, isData)) > 0:
		warn(fault.Warn("line %d, %s, is taken as a heading, and the list begins under it",
			t.Header.Line, fault.Quote(t.Header.Text)))
	}
	return t.Rows, nil
}

func isOurHeading(heading string, option engine.Options) bool {
	_, isOption := request.Lookup(strings.ToLower(heading))
	return isOption || (strings.EqualFold(heading, "n") && option == 0)
}

func startsWithNumber(row sheet.Row) bool { return unicode.IsDigit(rune(sheet.Trim(row.Text)[0])) }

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
	case line == "" || line[0] == '#' || sheet.IsFence(line):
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
		if IsGrouped(text) {
			text = strings.Join(strings.Fields(strings.ReplaceAll(text, ",", "")), "")
		}
		if text == "" || strings.Contains(text, ",") {
			return fault.Invalid("%s is not one number", fault.Quote(cell))
		}
		r.add(text, number)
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
