package names

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/sheet"
)

// readTable takes a name from each row, joined from these columns.
func (r *reader) readTable(columns []int) error {
	r.leaveOutLaterTables()
	for _, e := range r.playing() {
		if err := r.readRow(e, columns); err != nil {
			return err
		}
	}
	r.checkWords(true)
	lines := r.playing()
	if len(lines) == 0 {
		return nil
	}
	rows := r.sample()
	if r.header.Cells == nil && rows[0].Width > 1 && !hasValue(rows[0]) {
		lines[0].suspicion = mayBeHeading
	}
	if most(rows, hasValue) {
		for _, e := range lines {
			if e.afterGap && !hasValue(r.rows.Split(e.Text)) {
				e.suspicion = mayBeNobody // it may head a later table, in words that we do not know
			}
		}
	}
	if 2*count(rows, func(row sheet.Row) bool { return len(row.Filled()) > 1 }) >= len(rows) {
		parts, codes := r.identityColumns(rows, columns)
		identity := slices.Concat(parts, codes)
		lacksMuch := func(e *Entry) bool {
			row := r.rows.Split(e.Text)
			return countFilled(row, identity) < len(identity)-1 || row.Cell(columns[0]) == ""
		}
		r.leaveOutIncomplete(lines, identity, lacksMuch)
		slices.Reverse(lines)
		// The bottom is where late arrivals are added, with nothing but a name.
		r.leaveOutIncomplete(lines, identity, func(e *Entry) bool { return lacksMuch(e) && hasOnlyKnownWords(e) })
		r.suspectLateArrivals(lines, parts, codes)
	}
	r.suspectOddLines()
	return nil
}

func hasValue(row sheet.Row) bool { return slices.ContainsFunc(row.Cells, isValue) }

// leaveOutLaterTables ends the table where a gap is followed by a different header.
func (r *reader) leaveOutLaterTables() {
	ended, afterGap := false, false
	for _, e := range r.playing() {
		if !ended && (afterGap || e.afterGap) && !e.alone {
			row := r.rows.Split(e.Text)
			cells := row.Filled()
			isHeader := slices.ContainsFunc(cells, saysName) || count(cells, isHeading) == len(cells)
			ended = isHeader && !repeats(row, r.header)
		}
		if ended {
			e.Reason = laterTable
		}
		afterGap = e.alone // the caption of a table
	}
}

func (r *reader) readRow(e *Entry, columns []int) error {
	row := r.rows.Split(e.Text)
	if r.header.Width > 1 && row.Width > r.header.Width && len(row.Cells) > len(r.header.Cells) {
		return fault.Invalid("line %d has %d cells, more than the header's %d",
			e.Line, len(row.Cells), len(r.header.Cells)).Hint("put quotes round a cell with a separator in it")
	}
	for _, column := range columns {
		if sheet.IsError(row.Cell(column)) {
			return errSpreadsheet(e.Line, row.Cell(column))
		}
	}
	switch name := joinCells(row, columns); {
	case repeats(row, r.header):
		e.Reason = r.headerReason
	case name == "":
		e.Reason = nameless
	case isMergedCopy(row, columns):
		e.Reason = mergedCopy
	case isValue(name) && lexicon.LookUp(row.Cell(0)).IsTotal():
		e.Reason = total
	default:
		e.Name = name
	}
	return nil
}

// isMergedCopy reports whether a row's whole name comes from merged cells of a workbook that begin above it.
// A pupil who has a row for each parent is still one pupil.
func isMergedCopy(row sheet.Row, columns []int) bool {
	return strings.Contains(row.Text, sheet.MergedMark) && !slices.ContainsFunc(columns, func(column int) bool {
		asWritten := sheet.MergedMark + strings.ReplaceAll(row.Cell(column), `"`, `""`)
		return row.Cell(column) != "" && !strings.Contains(row.Text, asWritten)
	})
}

// identityColumns returns the columns that say who most of the rows are: the parts of
// the name, and as codes one column of addresses and one of identity numbers.
func (r *reader) identityColumns(rows []sheet.Row, nameColumns []int) (parts, codes []int) {
	inHalf := func(column int, holds func(string) bool) bool {
		return 2*count(rows, func(row sheet.Row) bool { return holds(row.Cell(column)) }) >= len(rows)
	}
	var address, number []int
	for i := range max(len(r.header.Cells), len(rows[len(rows)/2].Cells)) {
		switch {
		case !inHalf(i, isFilled):
		case slices.Contains(nameColumns, i):
			parts = append(parts, i)
		case inHalf(i, isAddress):
			address = []int{i}
		case lexicon.LookUp(r.header.Cell(i)).Has(lexicon.Identifier):
			number = []int{i}
		}
	}
	return parts, slices.Concat(address, number)
}

func countFilled(row sheet.Row, columns []int) int {
	return count(columns, func(column int) bool { return row.Cell(column) != "" })
}

// leaveOutIncomplete works inwards from one end of a table, over the rows that have a
// label and nothing else to say who they are, such as "Due date" in a mark book. A
// pupil may just lack an address or a surname, so a row plays if its label could be
// a name, unless isNobody rules that out.
func (r *reader) leaveOutIncomplete(lines []*Entry, identity []int, isNobody func(*Entry) bool) {
	for _, e := range lines {
		switch filled := countFilled(r.rows.Split(e.Text), identity); {
		case filled > 1, filled == len(identity) && !e.alone:
			return
		case isNobody(e), isUnlikeName(e.Name), meaningOf(e.Name).content == details:
			e.Reason = incomplete
		case filled < len(identity):
			e.suspicion = mayBeNobody
		}
	}
}

// suspectLateArrivals works up from the bottom, over the rows with only part of a name, or with no code.
func (r *reader) suspectLateArrivals(fromBottom []*Entry, parts, codes []int) {
	for _, e := range fromBottom {
		row := r.rows.Split(e.Text)
		if countFilled(row, parts) == len(parts) && (codes == nil || countFilled(row, codes) > 0) {
			return
		}
		e.suspicion = mayBeNobody
	}
}
