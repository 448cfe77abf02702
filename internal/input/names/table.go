package names

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

func (r *reader) readTable(t table, column string) (err error) {
	var columns []int
	if column != "" {
		columns, err = t.chosen(column)
	} else if columns = t.nameColumns(); columns == nil {
		err = fault.Invalid("it is a table, and which column has the names is not plain").
			Hint("choose with %v from %s", fault.Option("column"), t.listing())
	}
	if err != nil {
		return err
	}
	return r.readColumns(t, columns)
}

// readHeadless reads the chosen column of a table in which no header was found.
func (r *reader) readHeadless(s sheet.Sheet, column string) error {
	rows := sample(s)
	if rows == nil {
		return nil
	}
	widest := slices.MaxFunc(rows, func(a, b sheet.Row) int { return len(a.Cells) - len(b.Cells) })
	first := table{header: rows[0]}
	first.header.Width = widest.Width
	columns, err := first.chosen(column)
	if err != nil {
		return err
	}
	if top := rows[0].Cell(columns[0]); top != "" && len(widest.Cells) > 1 && !slices.ContainsFunc(rows[0].Cells, isValue) {
		r.doubt("%s is taken as a name; if it is a heading, give it to %v in place of the number", fault.Quote(top), fault.Option("column"))
	}
	return r.readColumns(table{rows: s}, columns)
}

// chosen returns the columns that the user named or numbered.
func (t *table) chosen(choice string) (columns []int, err error) {
	parts := []string{choice}
	if t.headed(choice) == nil {
		parts = strings.Split(choice, ",")
	}
	for _, part := range parts {
		found := t.headed(part)
		if number, err := strconv.Atoi(strings.TrimSpace(part)); err == nil && number >= 1 && number <= t.header.Width {
			found = []int{number - 1}
		}
		if len(found) != 1 {
			return nil, fault.Invalid("%v %s is not just one of the columns, which are %s", fault.Option("column"), fault.Quote(part), t.listing())
		}
		columns = append(columns, found[0])
	}
	return columns, nil
}

// listing numbers the headings for a message.
func (t *table) listing() string {
	const most = 20
	var items []string
	for i, cell := range t.header.Cells {
		if len(items) == most {
			items = append(items, "...")
			break
		}
		if cell != "" {
			items = append(items, strconv.Itoa(i+1)+" "+fault.Quote(cell))
		}
	}
	return strings.Join(items, ", ")
}

// nameColumns returns the columns that make up a name, or nil if the headings
// leave a choice.
func (t *table) nameColumns() []int {
	rows := sample(t.rows)
	holding := map[content][]int{}
	for i, heading := range t.header.Cells {
		if m := meaningOf(heading); m.names() && !holdsValues(rows, i) {
			holding[m.content] = append(holding[m.content], i)
		}
	}
	full, given, family := holding[fullNames], holding[givenNames], slices.Concat(holding[familyNames], holding[leadingFamilyNames])
	// "Name" beats "Nickname" and "Student".
	if plain := slices.DeleteFunc(slices.Clone(full), func(i int) bool { return !meaningOf(t.header.Cells[i]).plain }); len(plain) > 0 {
		full = plain
	} else if holding[people] != nil && given == nil && family == nil {
		full = holding[people]
	}
	if full == nil {
		full = holding[people]
	}
	includes := func(part int) bool {
		return 2*count(rows, func(row sheet.Row) bool { return strings.Contains(row.Cell(full[0]), row.Cell(part)) }) > len(rows)
	}
	switch {
	case len(given) > 1, len(family) > 1:
		return nil
	case given != nil && family != nil, full == nil:
	case len(full) > 1:
		return nil
	case given != nil && !includes(given[0]): // as in Nom, Prénom
		family = full
	case family != nil && !includes(family[0]): // as in Name, Surname
		given = full
	default:
		return full
	}
	if holding[leadingFamilyNames] != nil {
		return slices.Concat(family, given)
	}
	return slices.Concat(given, family)
}

func (r *reader) doubtSummary(row sheet.Row) {
	r.doubt("line %d, %s, is taken to sum up the others, and is left out", row.Line, fault.Quote(row.Text))
}

// readColumns takes a name from each row, joined from these columns.
func (r *reader) readColumns(t table, columns []int) error {
	headed := t.header.Cells != nil
	previous := t.header.Line
	return t.rows.Each(func(row sheet.Row) error {
		setApart := row.Line > previous+1
		previous = row.Line
		if isRemark(row) || t.isRepeatedBy(row) {
			return nil
		}
		if headed && row.Width > t.header.Width && len(row.Cells) > len(t.header.Cells) {
			return fault.Invalid("line %d has %d cells, more than the header's %d", row.Line, len(row.Cells), len(t.header.Cells)).
				Hint("put quotes round a cell with a separator in it")
		}
		var parts []string
		for _, column := range columns {
			if sheet.IsError(row.Cell(column)) {
				return fault.Within(r.add(row.Cell(column)), "line %d", row.Line)
			}
			parts = append(parts, row.Cell(column))
		}
		name := sheet.Trim(strings.Join(parts, " "))
		switch {
		case name == "":
			r.doubt("line %d has no name, and is left out, like any other such line", row.Line)
			return nil
		case sheet.IsSummary(name), sheet.IsSummary(row.Cell(0)) && isValue(name):
			r.doubtSummary(row)
			return nil
		case len(t.header.Cells) > 1 && len(row.Cells) == 1 && (setApart || isTitle(name)):
			r.doubt("%s is taken as a name; if it is none, remove it", fault.Quote(name))
		}
		return r.add(name)
	})
}
