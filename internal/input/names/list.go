package names

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/sheet"
)

// readList reads rows that are not a table: one name a line, or names that run on.
func (r *reader) readList() error {
	rows := r.sample()
	if len(rows) == 0 {
		return nil
	}
	isRun := r.runsOn(rows)
	if isRun {
		if err := r.splitRuns(); err != nil {
			return err
		}
	}
	for _, e := range r.playing() {
		trimName(e)
	}
	r.readMarkers()
	r.checkWords(false)
	r.suspectOddLines()
	r.suspectJoinedNames()
	if isRun {
		return nil
	}
	return r.checkLines()
}

// suspectJoinedNames points out a last item such as "Bob & Cy", with which people end a list that they type.
func (r *reader) suspectJoinedNames() {
	for i := len(r.entries) - 1; i >= 0; i-- {
		if e := &r.entries[i]; e.Plays() {
			if joinsTwo(e.Name) {
				e.suspicion = mayBeSeveral
			}
			return
		}
	}
}

func joinsTwo(name string) bool {
	return strings.Contains(name, "&") || strings.Contains(strings.ToLower(name), " and ")
}

// runsOn reports whether the rows are one list with separators, which may be broken into lines.
func (r *reader) runsOn(rows []sheet.Row) bool {
	all := func(holds func(sheet.Row) bool) bool { return count(rows, holds) == len(rows) }
	last, delimiter := rows[len(rows)-1], r.rows.Delimiter
	switch {
	case len(rows) == 1:
		return r.header.Cells == nil || !isPair(last) // "Diaz, Ana" under a heading is one name
	case delimiter == '\t', delimiter == '|':
		return false
	case delimiter == '、', delimiter == '，' && !all(isPair):
		return true
	case rows[0].Width > 1 && all(func(row sheet.Row) bool { return cutLabel(row.Text) != row.Text }):
		return true // "Girls: Ana, Eve" above "Boys: Bob, Cy"
	case all(func(row sheet.Row) bool { return count(row.Cells, hasComma) == len(row.Filled()) }):
		return true // "Diaz, Ana; Lee, Bob"
	}
	// A line that ends in a separator runs on. A spreadsheet also ends rows so, but makes them equally wide.
	isOpen := func(row sheet.Row) bool { return row.Width > len(row.Cells) }
	isSaved := all(func(row sheet.Row) bool {
		return row.Width == last.Width && !strings.Contains(row.Text, string(delimiter)+" ")
	})
	return !isSaved && count(rows[:len(rows)-1], isOpen) == len(rows)-1 && (!isOpen(last) || !all(isPair))
}

// cutLabel drops a label of known words, such as "To:" or "Class 5b:", from the start of a line.
func cutLabel(line string) string {
	for _, colon := range []string{":", "："} {
		label, rest, found := strings.Cut(line, colon)
		isOneCell := !strings.ContainsAny(label, sheet.Delimiters+`"`)
		if found && isOneCell && (isHeading(label) || lexicon.LookUp(label).Has(lexicon.Title)) {
			return rest
		}
	}
	return line
}

// labelEntry returns the entry for what stands before the names on a line, such as "To:" or "pupils =".
func labelEntry(line int, text string) Entry {
	e := Entry{Line: line, Text: text, Name: text, Reason: label}
	if isWordName(text) {
		e.Reason = plainHeading
	}
	return e
}

// splitRuns replaces each row that plays by an entry for each of its names.
func (r *reader) splitRuns() error {
	// "Diaz, Ana," on every line may be one name each.
	sample := r.sample()
	isHalved := len(sample) > 2 && count(sample, isPair) == len(sample)
	rows := r.entries
	r.entries = nil
	for _, row := range rows {
		if !row.Plays() {
			r.entries = append(r.entries, row)
			continue
		}
		for _, e := range r.splitRun(row) {
			if isHalved {
				e.suspicion = mayBeHalf
			}
			if err := r.add(e); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reader) splitRun(row Entry) (entries []Entry) {
	line := cutLabel(row.Text)
	if label := row.Text[:len(row.Text)-len(line)]; label != "" {
		entries = append(entries, labelEntry(row.Line, label))
	}
	quoted := strings.Contains(line, `"`)
	cells := r.rows.Split(line).Filled()
	if !quoted {
		// Chinese lists mix their kinds of comma.
		cells = strings.FieldsFunc(strings.Trim(sheet.Trim(withoutComment(line)), sheet.Delimiters), func(c rune) bool {
			return c == r.rows.Delimiter || (hasComma(string(r.rows.Delimiter)) && strings.ContainsRune(commas, c))
		})
	}
	arePairs := count(cells, hasComma) == len(cells)
	for i, cell := range cells {
		e := Entry{Line: row.Line, Text: cell, Name: sheet.Trim(cell)}
		e.Name = strings.TrimPrefix(e.Name, "and ")
		hasSeparator := strings.Count(cell, ",") > 1 || (hasComma(cell) && !arePairs)
		if !quoted && (hasSeparator || i == len(cells)-1 && joinsTwo(e.Name)) {
			e.suspicion = mayBeSeveral
		}
		if e.Name != "" {
			entries = append(entries, e)
		}
	}
	return entries
}

// trimName drops what follows a name: a comment, or an address as in "Ana Diaz <ana@example.org>".
func trimName(e *Entry) {
	if !strings.Contains(e.Text, `"`) {
		e.Name = strings.TrimRight(e.Name, ",;")
		if name := withoutComment(e.Name); name != e.Name {
			e.Name, e.Reason = name, withoutRemark
		}
	}
	name, address, _ := strings.Cut(e.Name, "<")
	if isAddress(address) && name != "" {
		e.Name, e.Reason, e.lostAddress = strings.Trim(name, `"' `), withoutAddress, true
	}
}

// withoutComment drops the end of "Ana # captain", but not of "Player # 1".
func withoutComment(text string) string {
	if before, comment, _ := strings.Cut(text, " # "); hasLetter(comment) {
		return before
	}
	return text
}

// checkLines looks at the lines that have several cells, in a list of one name a line.
// "Diaz, Ana" is a name if such lines prevail. A line of three cells is refused.
func (r *reader) checkLines() error {
	rows := r.sample()
	pairsPrevail := 2*count(rows, isPair) >= len(rows)
	isTable := most(rows, func(row sheet.Row) bool { return len(row.Filled()) > 1 })
	for _, e := range r.playing() {
		if repeats(sheet.Row{Cells: []string{e.Name}}, r.header) {
			e.Reason = r.headerReason
		}
		if e.alone {
			continue
		}
		row := r.rows.Split(e.Name)
		cells := row.Filled()
		if len(cells) == 3 && slices.Contains([]string{"Jr", "Sr", "II", "III", "IV"}, strings.Trim(cells[2], ".")) {
			cells = []string{cells[0], cells[1] + " " + cells[2]}
		}
		switch {
		case len(cells) < 2:
			continue
		case len(cells) > 2 && (isTable || r.rows.Delimiter == ','):
			return fault.Invalid("line %d looks like several names", e.Line).
				Hint("give one a line, or put quotes round a single name, or choose with %v from %s",
					fault.Option("column"), listing(row))
		case !pairsPrevail, !isTyped(row), slices.ContainsFunc(cells, isValue), strings.Contains(cells[0], ": "):
			e.suspicion = mayBeRow
		}
		if isTable && (e.Name[0] == '"' || r.rows.Delimiter == '|') {
			e.Name = strings.Join(cells, " ")
		}
	}
	return nil
}
