package names

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/sheet"
)

// nameColumns returns the columns that make up a name, or nil if the rows are not a table.
func (r *reader) nameColumns() ([]int, error) {
	rows := r.sample()
	switch {
	case len(rows) == 0:
		return nil, nil
	case r.header.Width == 1 && hasHeading(r.header, r.column):
		return nil, nil // the only heading of a list
	case r.column != "" && r.header.Width > 1:
		return chosenColumns(r.header, r.column)
	case r.column != "":
		first := rows[0]
		first.Width = slices.MaxFunc(rows, func(a, b sheet.Row) int { return a.Width - b.Width }).Width
		return chosenColumns(first, r.column)
	case r.header.Width <= 1:
		return soleTextColumn(rows), nil
	}
	columns := headedColumns(r.header, rows)
	lacksName := func(row sheet.Row) bool {
		return joinCells(row, columns) == "" && slices.ContainsFunc(row.Cells, isText)
	}
	if columns == nil || most(rows, lacksName) {
		return nil, fault.Invalid("it is a table, and which column has the names is not plain").
			Hint("choose with %v from %s", fault.Option("column"), listing(r.header))
	}
	return columns, nil
}

// chosenColumns returns the columns that the user named or numbered.
func chosenColumns(header sheet.Row, choice string) (columns []int, err error) {
	parts := []string{choice}
	if columnsHeaded(header, choice) == nil {
		parts = strings.Split(choice, ",")
	}
	for _, part := range parts {
		found := columnsHeaded(header, part)
		if number, _ := strconv.Atoi(strings.TrimSpace(part)); number >= 1 && number <= header.Width {
			found = []int{number - 1}
		}
		if len(found) != 1 {
			return nil, fault.Invalid("%v %s is not just one of the columns, which are %s",
				fault.Option("column"), fault.Quote(part), listing(header))
		}
		columns = append(columns, found[0])
	}
	return columns, nil
}

// listing numbers the cells of a row for a message.
func listing(row sheet.Row) string {
	const mostListed = 20
	var items []string
	for i, cell := range row.Cells {
		if len(items) == mostListed {
			items = append(items, "...")
			break
		}
		if cell != "" {
			items = append(items, strconv.Itoa(i+1)+" "+fault.Quote(cell))
		}
	}
	return strings.Join(items, ", ")
}

// headedColumns returns the columns that a header gives to the names, or nil if it leaves a choice.
func headedColumns(header sheet.Row, rows []sheet.Row) []int {
	usual, fallback := map[content][]int{}, map[content][]int{}
	for i, cell := range header.Cells {
		switch m := meaningOf(cell); {
		case !m.holdsNames() || holdsValues(rows, i):
		case m.fallback:
			fallback[m.content] = append(fallback[m.content], i)
		default:
			usual[m.content] = append(usual[m.content], i)
		}
	}
	if len(usual) == 0 {
		usual = fallback
	}
	full, given, family := usual[fullNames], usual[givenNames], usual[familyNames]
	if full == nil {
		full = usual[people]
	}
	fullIncludes := func(part int) bool {
		return most(rows, func(row sheet.Row) bool { return strings.Contains(row.Cell(full[0]), row.Cell(part)) })
	}
	switch {
	case len(given) > 1, len(family) > 1:
		return nil
	case given != nil && family != nil, full == nil:
	case len(full) > 1:
		return nil
	case given != nil && !fullIncludes(given[0]): // as in Nom, Prénom
		family = full
	case family != nil && !fullIncludes(family[0]): // as in Name, Surname
		given = full
	default:
		return full
	}
	if family != nil && lexicon.LookUp(header.Cells[family[0]]).Has(lexicon.Leading) {
		return slices.Concat(family, given)
	}
	return slices.Concat(given, family)
}

// soleTextColumn finds the names among columns of numbers, dates and addresses.
func soleTextColumn(rows []sheet.Row) []int {
	// A typed pair, such as "Hearts, 2", is one name.
	wide := slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool {
		return len(row.Filled()) < 2 || isTypedPair(row)
	})
	if len(wide) < 2 || 2*len(wide) <= len(rows) {
		return nil
	}
	var columns []int
	for _, row := range wide {
		for i, cell := range row.Cells {
			if isText(cell) && !slices.Contains(columns, i) {
				columns = append(columns, i)
			}
			if len(columns) > 1 {
				return nil
			}
		}
	}
	// The column must have a name in most rows, unlike the A of "A,2,3," above "4,5".
	if columns == nil || !most(wide, func(row sheet.Row) bool { return hasLetter(row.Cell(columns[0])) }) {
		return nil
	}
	return columns
}

func isPair(row sheet.Row) bool { return count(row.Cells, isFilled) == 2 }

func isTypedPair(row sheet.Row) bool { return isPair(row) && isTyped(row) }

func joinCells(row sheet.Row, columns []int) string {
	var parts []string
	for _, column := range columns {
		if cell := row.Cell(column); cell != "" {
			parts = append(parts, cell)
		}
	}
	return strings.Join(parts, " ")
}
