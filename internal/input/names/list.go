package names

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

const commas = ",，、،"

// readList reads text without a header, or under a single heading: a name a
// line, names that run on, or a table in which only one column can be names.
func (r *reader) readList(s sheet.Sheet, headed bool) error {
	rows := sample(s)
	if rows == nil {
		return s.Each(func(sheet.Row) error { return nil }) // for its error
	}
	if !headed && r.opensWithTitle(rows, s.Head(1)[0].Line) {
		s, rows = s.Below(rows[0]), rows[1:]
	}
	read := r.readLine
	switch column, sole := soleTextColumn(rows); {
	case len(rows) == 1 && (!headed || !isPair(rows[0])):
		if cells := rows[0].Filled(); !headed && count(cells, isHeading) == len(cells) && slices.ContainsFunc(cells, isPlainHeading) {
			return fault.Invalid("it has the heading %s, but no names under it", fault.Quote(rows[0].Text))
		}
		read = r.readRun
	case sole:
		return r.readColumns(table{rows: s}, []int{column})
	case runsOn(rows, s.Delimiter):
		if len(rows) > 2 && count(rows, isPair) == len(rows) && s.Delimiter == ',' {
			r.doubt("%s is taken as two names, as a comma ends the line", fault.Quote(rows[0].Text))
		}
		read = r.readRun
	default:
		r.doubtPairs(rows)
	}
	err := s.Each(func(row sheet.Row) error {
		if isRemark(row) {
			return nil
		}
		return read(row, s.Delimiter)
	})
	r.list = withoutMarkers(r.list)
	return err
}

func isPair(row sheet.Row) bool { return len(row.Filled()) == 2 }

// opensWithTitle reports whether the first row is a title such as "Class 5b",
// and voices the doubt either way. Top is the first line in use, comments included.
func (r *reader) opensWithTitle(rows []sheet.Row, top int) bool {
	if len(rows) < 2 || len(rows[0].Filled()) > 1 {
		return false
	}
	first, rest := rows[0].Filled()[0], rows[1:]
	last := rest[len(rest)-1]
	setApart := rest[0].Line > rows[0].Line+1 && rows[0].Line == top && last.Line-rest[0].Line < 2*len(rest)-2
	// "Group 1" is no title above "Group 2".
	titled := isTitle(first) && !slices.ContainsFunc(rest, func(row sheet.Row) bool { return isTitle(row.Text) })
	marked := func(row sheet.Row) bool { return cutMarker(sheet.Trim(row.Text)).sure }
	switch {
	case titled && (setApart || strings.ContainsAny(first, "0123456789")), len(rest) > 1 && !marked(rows[0]) && count(rest, marked) == len(rest):
		r.doubtTitle(first)
		return true
	case titled, setApart && last.Line-rest[0].Line < len(rest), meaningOf(first).content == other:
		r.doubt("%s is taken as a name; if it is a title, put # and a space before it", fault.Quote(first))
	}
	return false
}

// soleTextColumn finds the names among columns of numbers, dates and addresses.
func soleTextColumn(rows []sheet.Row) (column int, found bool) {
	typed := func(row sheet.Row) bool { return isPair(row) && strings.Contains(row.Text, ", ") } // as "Hearts, 2"
	if 2*count(rows, func(row sheet.Row) bool { return len(row.Filled()) > 1 && !typed(row) }) <= len(rows) {
		return 0, false
	}
	var columns []int
	for _, row := range rows {
		for i, cell := range row.Cells {
			if cell != "" && !isValue(cell) && !slices.Contains(columns, i) {
				if columns = append(columns, i); len(columns) > 1 {
					return 0, false
				}
			}
		}
	}
	if columns == nil {
		return 0, false
	}
	return columns[0], true
}

// runsOn reports whether the rows are one list, broken into lines.
func runsOn(rows []sheet.Row, delimiter rune) bool {
	last := rows[len(rows)-1]
	open := func(row sheet.Row) bool { return row.Width > len(row.Cells) }
	// A spreadsheet also ends rows with separators, but makes them equally wide.
	saved := count(rows, func(row sheet.Row) bool {
		return row.Width == last.Width && !strings.Contains(row.Text, string(delimiter)+" ")
	}) == len(rows)
	switch {
	case len(rows) == 1, delimiter == '\t', delimiter == '|':
		return false
	case delimiter == '、', delimiter == '，' && count(rows, isPair) < len(rows):
		return true
	case delimiter == ';' && !slices.ContainsFunc(rows, func(row sheet.Row) bool { return count(row.Filled(), hasComma) < len(row.Filled()) }):
		return true // Diaz, Ana; Lee, Bob
	}
	return !saved && count(rows[:len(rows)-1], open) == len(rows)-1 && (!open(last) || count(rows, isPair) < len(rows))
}

func hasComma(text string) bool { return strings.ContainsAny(text, commas) }

// doubtPairs speaks up unless the lines of two cells are plainly "Surname, Given".
func (r *reader) doubtPairs(rows []sheet.Row) {
	usual := func(row sheet.Row) bool { return strings.Contains(row.Text, ", ") && row.Width == len(row.Cells) }
	if i := slices.IndexFunc(rows, isPair); i >= 0 && count(rows, usual) < len(rows) && !cutMarker(sheet.Trim(rows[i].Text)).sure {
		r.doubt("%s is taken as one name; give one name a line, or choose a column of a table with %v", fault.Quote(rows[i].Text), fault.Option("column"))
	}
}

// readLine takes a row as one name.
func (r *reader) readLine(row sheet.Row, _ rune) error {
	name := row.Cells[len(row.Cells)-1]
	if len(row.Cells) > 1 {
		cells := row.Filled()
		if suffix := strings.Trim(name, "."); len(cells) > 2 && (len(cells) > 3 || !slices.Contains([]string{"Jr", "Sr", "II", "III", "IV"}, suffix)) {
			return fault.Invalid("line %d looks like several names; give one a line, or put quotes round a single name, or choose with %v from %s",
				row.Line, fault.Option("column"), (&table{header: row}).listing())
		}
		if len(cells) > 1 {
			name = strings.Trim(sheet.Trim(row.Text), sheet.Delimiters+" ")
		}
		if len(cells) > 1 && (name[0] == '"' || strings.ContainsAny(name, "\t|")) {
			name = strings.Join(cells, " ")
		}
	}
	if !strings.Contains(row.Text, `"`) {
		name = withoutComment(strings.TrimRight(name, ",;"))
	}
	return r.add(name)
}

// withoutComment drops the end of "Ana # captain", but not of "Player # 1".
func withoutComment(text string) string {
	if before, comment, found := strings.Cut(text, " # "); found && hasLetter(comment) {
		return before
	}
	return text
}

// readRun takes each cell of a row as a name.
func (r *reader) readRun(row sheet.Row, delimiter rune) error {
	quoted := strings.Contains(row.Text, `"`)
	cells := row.Filled()
	if bare := withoutComment(row.Text); !quoted {
		cells = strings.FieldsFunc(strings.Trim(sheet.Trim(bare), sheet.Delimiters), func(c rune) bool {
			return c == delimiter || (hasComma(string(delimiter)) && strings.ContainsRune(commas, c))
		})
	}
	if len(cells) < 2 {
		return r.add(cells...)
	}
	if label, name, found := strings.Cut(strings.Replace(cells[0], "：", ":", 1), ":"); found && (isHeading(label) || isTitle(label)) {
		cells[0] = name
	}
	last := &cells[len(cells)-1]
	if *last = strings.TrimPrefix(sheet.Trim(*last), "and "); strings.Contains(*last, " and ") && !quoted {
		r.doubt("%s is taken as one name; for two, put a comma between them", fault.Quote(*last))
	}
	if i := slices.IndexFunc(cells, hasComma); i >= 0 && !quoted {
		if j := slices.IndexFunc(cells, func(cell string) bool { return strings.Count(cell, ",") > 1 }); j >= 0 || count(cells, hasComma) < len(cells) {
			r.doubt("%s is taken as one name; use the same separator between all the names", fault.Quote(sheet.Trim(cells[max(i, j)])))
		}
	}
	return r.add(cells...)
}
