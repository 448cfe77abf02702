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
	if !headed && r.opensWithTitle(s, rows) {
		s, rows = s.Below(rows[0]), rows[1:]
	}
	read := r.readLine
	switch column, sole := soleTextColumn(rows); {
	case len(rows) == 1 && (!headed || !isPair(rows[0])):
		if cells := rows[0].Filled(); !headed && isLoneHeader(cells) {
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

func isLoneHeader(cells []string) bool {
	return len(cells) <= mostHeadings &&
		(slices.ContainsFunc(cells, spellsName) || (slices.ContainsFunc(cells, isPlainHeading) && count(cells, isHeading) == len(cells)))
}

func isUncommented(row sheet.Row) bool { return !sheet.IsComment(row.Text) }

func isPair(row sheet.Row) bool { return len(row.Filled()) == 2 }

// opensWithTitle reports whether the first row is a title such as "Class 5b",
// and voices the doubt either way.
func (r *reader) opensWithTitle(s sheet.Sheet, rows []sheet.Row) bool {
	if len(rows) < 2 || len(rows[0].Filled()) > 1 {
		return false
	}
	first, rest := rows[0].Filled()[0], rows[1:]
	last := rest[len(rest)-1]
	setApart := rest[0].Line > rows[0].Line+1 && last.Line-rest[0].Line < 2*len(rest)-2
	setApart = setApart && s.Head(1, isUncommented)[0].Line == rows[0].Line // not the only name under a caption
	// "Group 1" is no title above "Group 2".
	titled := isTitle(first) && !slices.ContainsFunc(rest, func(row sheet.Row) bool { return isTitle(row.Text) })
	marked := func(row sheet.Row) bool { return cutMarker(sheet.Trim(row.Text)).sure }
	switch {
	case titled && (setApart || isWordy(first)), len(rest) > 1 && !marked(rows[0]) && count(rest, marked) == len(rest):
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
	// Not the A of "A,2,3," above "4,5".
	width := rows[len(rows)/2].Width
	return columns[0], 2*count(rows, func(row sheet.Row) bool { return row.Width == width && hasLetter(row.Cell(columns[0])) }) > len(rows)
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
	usual := func(row sheet.Row) bool {
		return strings.Contains(row.Text, ", ") && row.Width == len(row.Cells) && !slices.ContainsFunc(row.Cells, isValue)
	}
	if i := slices.IndexFunc(rows, isPair); i >= 0 && count(rows, usual) < len(rows) && cutMarker(sheet.Trim(rows[i].Text)).name == "" {
		r.doubt("%s is taken as one name; give one name a line, or choose a column of a table with %v", fault.Quote(rows[i].Text), fault.Option("column"))
	}
}
