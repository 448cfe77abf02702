package names

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// sampleRows is how many rows decide the shape of a file.
const sampleRows = 1000

// Read reads names from a list, a table, or a list pasted from a program. Column
// chooses a table's column, by heading or number, and may be "".
//
// One soldier too many or too few changes every answer, and no reader can know every
// heading. So all text plays, or is in a column that was not chosen, or is named in a
// warning. The only exceptions are blank lines, comments, separators, list markers, and a
// heading that is the English "name" or stands over a table.
//
// Each row becomes an entry, and each rule in turn gives some entries the reason for
// which they are left out or changed:
//
//	header.go    the header, and the titles above it
//	captions.go  captions, totals and dummy rows
//	table.go     which cells of a row are the name, and where the table ends
//	list.go      whether a line is one name or several
//	markers.go   numbers and bullets
//
// docs/files.md states the same rules for users.
func Read(text, column string) (*Reading, error) {
	if err := sheet.CheckFormat(text); err != nil {
		return nil, err
	}
	r := &reader{column: strings.TrimSpace(column)}
	entries, isLiteral, err := parseLiteral(text)
	if isLiteral && r.column == "" {
		r.entries = entries
	} else {
		err = r.readRows(sheet.New(text, 1, ','))
	}
	if err != nil {
		return nil, err
	}
	return r.finish()
}

type reader struct {
	column  string
	entries []Entry
	header  sheet.Row // without cells if there is none
	// headerReason is why the header is left out, there and wherever it is repeated.
	headerReason Reason
	rows         sheet.Sheet // what is under the header
}

func (r *reader) readRows(whole sheet.Sheet) error {
	r.entries = make([]Entry, 0, min(strings.Count(whole.Text, "\n")+1, MaxNames))
	r.rows = whole
	if err := r.takeHeader(); err != nil {
		return err
	}
	if r.header.Width <= 1 {
		r.guessDelimiter()
	}
	if err := r.addRows(r.rows, 0); err != nil {
		return err
	}
	r.leaveOutCaptions()
	columns, err := r.nameColumns()
	switch {
	case err != nil:
		return err
	case columns != nil:
		return r.readTable(columns)
	}
	return r.readList()
}

func (r *reader) guessDelimiter() {
	r.rows = r.rows.Guess()
	// Names have colons too, so they separate cells only for a user who asks for a column.
	rows := r.rows.Head(sampleRows, isUncommented)
	hasOnlyColons := func(row sheet.Row) bool { return row.Width == 1 && strings.Contains(row.Text, ":") }
	if r.column != "" && most(rows, hasOnlyColons) {
		r.rows.Delimiter = ':'
	}
}

func isUncommented(row sheet.Row) bool {
	return !sheet.IsComment(strings.TrimRight(row.Text, sheet.Delimiters))
}

// addRows makes an entry of each row. Until a rule finds better, the whole row is its name.
func (r *reader) addRows(s sheet.Sheet, reason Reason) error {
	nextLine := s.FirstLine
	return s.Each(func(row sheet.Row) error {
		e := Entry{Line: row.Line, Text: row.Text, Name: wholeRow(row), Reason: reason}
		e.afterGap = row.Line > nextLine
		e.alone = count(row.Cells, isFilled) == 1
		if isUncommented(row) {
			nextLine = row.Line + 1 + strings.Count(row.Text, "\n")
		} else {
			e.Reason = comment
		}
		return r.add(e)
	})
}

func wholeRow(row sheet.Row) string {
	if count(row.Cells, isFilled) == 1 {
		return row.Cells[len(row.Cells)-1]
	}
	return strings.Trim(sheet.Trim(row.Text), sheet.Delimiters+" ")
}

func (r *reader) add(e Entry) error {
	const mostLeftOut = 1000 // so that a heading does not count against the limit
	if len(r.entries) == MaxNames+mostLeftOut {
		return errTooMany()
	}
	r.entries = append(r.entries, e)
	return nil
}

func errTooMany() error { return fault.Limit("it has more than the limit of %d names", MaxNames) }

// playing returns the entries that no rule has left out so far.
func (r *reader) playing() []*Entry {
	playing := make([]*Entry, 0, len(r.entries))
	for i := range r.entries {
		if r.entries[i].Plays() {
			playing = append(playing, &r.entries[i])
		}
	}
	return playing
}

// sample returns the cells of the first rows that play.
func (r *reader) sample() (rows []sheet.Row) {
	const mostBytes = 1 << 20
	size := 0
	for _, e := range r.entries {
		if len(rows) == sampleRows || (size > mostBytes && len(rows) > 1) {
			break
		}
		if e.Plays() {
			rows = append(rows, r.rows.Split(e.Text))
			size += len(e.Text)
		}
	}
	return rows
}

// finish tidies the names, and refuses a list that cannot be played.
func (r *reader) finish() (*Reading, error) {
	for i := range r.entries {
		e := &r.entries[i]
		e.Text, e.Name = sheet.Trim(withoutMergedMarks(e.Text)), tidy(withoutMergedMarks(e.Name))
		if e.Name == "" && e.Plays() {
			e.Reason = nameless
		}
		if e.Name == "" {
			e.Name = tidy(e.Text)
		}
		if e.Plays() && sheet.IsError(e.Name) {
			return nil, errSpreadsheet(e.Line, e.Name)
		}
	}
	r.entries = slices.DeleteFunc(r.entries, func(e Entry) bool { return e.Name == "" })
	switch playing := r.playing(); {
	case len(playing) == 0 && r.header.Cells != nil:
		return nil, fault.Invalid("it has the heading %s, but no names under it", fault.Quote(r.header.Text))
	case len(playing) == 0:
		return nil, fault.Invalid("it has no names").Hint("give one a line, or one line with commas")
	case len(playing) > MaxNames:
		return nil, errTooMany()
	case len(playing) == 1 && strings.Contains(playing[0].Name, " "):
		playing[0].suspicion = mayBeSeveral
	}
	return &Reading{r.entries}, nil
}

func errSpreadsheet(line int, cell string) error {
	return fault.Invalid("line %d: %s is a spreadsheet's error, not a name", line, fault.Quote(cell)).
		Hint("mend or remove it")
}

func withoutMergedMarks(text string) string { return strings.ReplaceAll(text, sheet.MergedMark, "") }

func tidy(name string) string {
	if strings.ContainsAny(name, "\n\t") { // a wrapped cell
		name = strings.Join(strings.Fields(name), " ")
	}
	return norm.NFC.String(sheet.Trim(name))
}

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}

// most reports whether something holds for more than half of the items.
func most[T any](items []T, holds func(T) bool) bool { return 2*count(items, holds) > len(items) }

func isFilled(cell string) bool { return cell != "" }

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// isValue reports whether a cell is a number, a date, a code or an address
// rather than a name or a heading.
func isValue(cell string) bool {
	letters, digits := sheet.LettersAndDigits(cell)
	return cell != "" && (digits >= letters || isAddress(cell))
}

func isAddress(cell string) bool { return strings.LastIndexByte(cell, '@') > 0 }

func isText(cell string) bool { return cell != "" && !isValue(cell) }

// holdsValues reports whether a column has values, and no text.
func holdsValues(rows []sheet.Row, column int) bool {
	return slices.ContainsFunc(rows, func(row sheet.Row) bool { return isValue(row.Cell(column)) }) &&
		!slices.ContainsFunc(rows, func(row sheet.Row) bool { return isText(row.Cell(column)) })
}

// isTyped reports whether a row has a space after a comma, as "Diaz, Ana" does and a saved table does not.
func isTyped(row sheet.Row) bool {
	return strings.Contains(row.Text, ", ") && !slices.ContainsFunc(row.Cells, hasComma)
}

const commas = ",，、،"

func hasComma(text string) bool { return strings.ContainsAny(text, commas) }
