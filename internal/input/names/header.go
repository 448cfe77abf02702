package names

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/sheet"
)

// candidate is a row that is tried as the header. A header is unlike the rows under it:
// it has the words of headings where they have none, or text where they have numbers.
type candidate struct {
	sheet.Table
	below []sheet.Row

	cells, known int  // its filled cells, and the headings among them
	chosen       bool // it has the heading that the user gave
	saysName     bool
	overTable    bool    // it has several cells, and so has some row under it
	contrasts    bool    // it has text above a column of values
	ofPeople     bool    // its last heading is such as "Student", "Camper name" or "Last, First"
	clearest     content // the most that a heading says of names, up to fullNames
}

// takeHeader moves the header and what is above it, if there is one, from the rows to the entries.
func (r *reader) takeHeader() error {
	t, found := r.rows.FindHeader(func(t sheet.Table) int { return examine(t, r.column).score() })
	if !found {
		return nil
	}
	r.header, r.rows = t.Header, t.Rows
	if err := r.addRows(t.Above, title); err != nil {
		return err
	}
	r.headerReason = heading
	if examine(t, r.column).needsNoNote() {
		r.headerReason = plainHeading
	}
	return r.add(Entry{Line: t.Header.Line, Text: t.Header.Text, Name: wholeRow(t.Header), Reason: r.headerReason})
}

func examine(t sheet.Table, column string) candidate {
	const rowsToCompare, mostHeadings = 30, 2000
	c := candidate{Table: t, cells: len(t.Header.Filled())}
	if t.Commented || c.cells > mostHeadings {
		return c
	}
	c.below = t.Rows.Glance(rowsToCompare, isUncommented)
	c.chosen = hasHeading(t.Header, column)
	c.overTable = c.cells > 1 && slices.ContainsFunc(c.below, func(row sheet.Row) bool { return row.Width > 1 })
	for i, cell := range t.Header.Cells {
		m := meaningOf(cell)
		overValues := c.overTable && holdsValues(c.below, i)
		c.contrasts = c.contrasts || (overValues && isText(cell))
		if m.content == noHeading || c.isAmongItsLike(i, m) {
			continue
		}
		c.known++
		c.saysName = c.saysName || m.saysName
		if overValues {
			continue
		}
		c.ofPeople = m.ofPeople
		if !m.fallback {
			c.clearest = max(c.clearest, min(m.content, fullNames))
		}
	}
	return c
}

// isAmongItsLike reports whether most cells under a word for people are such words too, as
// "Student" is among "Teacher" and "Parent".
func (c candidate) isAmongItsLike(column int, m meaning) bool {
	return m.content == people && most(c.below, func(row sheet.Row) bool { return isHeading(row.Cell(column)) })
}

// isSure reports whether the row can hardly be a person.
func (c candidate) isSure() bool {
	if c.chosen || c.saysName || c.known > 2 {
		return true
	}
	return !hasValue(c.Header) && ((c.known > 0 && c.contrasts) || (c.known > 1 && !isTypedPair(c.Header)))
}

// restsOnOneWord reports whether a row has just one heading, and that not the English
// "name". Such a word may be a name too, as Nome and Meno are.
func restsOnOneWord(row sheet.Row) bool {
	return count(row.Cells, isHeading) < 2 && !slices.ContainsFunc(row.Cells, saysNameInEnglish)
}

// needsNoNote reports whether the row may be left out in silence.
func (c candidate) needsNoNote() bool {
	if !c.overTable {
		return isWordName(wholeRow(c.Header))
	}
	return c.isSure() && (c.chosen || c.contrasts || !restsOnOneWord(c.Header))
}

// isLikely reports whether the row is more likely a header than a person.
func (c candidate) isLikely() bool {
	switch {
	case len(c.below) == 0: // more likely, it is a line of names
		isMostlyHeadings := c.saysName && c.known > 1 && 2*c.known >= c.cells
		return (isMostlyHeadings || slices.ContainsFunc(c.Header.Cells, saysNameInEnglish)) && !isTyped(c.Header)
	case c.isSure():
		return true
	case hasValue(c.Header):
		return false
	}
	return c.contrasts || c.known > 1 || (c.ofPeople && !isTypedPair(c.Header)) // not "Player, Gary"
}

// score is 0 unless the row is a header. The more plainly it heads the names, the higher it is.
func (c candidate) score() int {
	if !c.isLikely() || !c.hasOnlyTitlesAbove() {
		return 0
	}
	if c.groupsHeadingsBelow() {
		return 0
	}
	aligned := c.cells > 1 && len(c.below) > 0 && c.below[0].Width == c.Header.Width
	spaced := c.Rows.Delimiter == ' ' || c.Rows.Delimiter == sheet.NoBreakSpace
	if spaced && (!aligned || !c.isDividedBySpaces()) {
		return 0
	}
	score := 1 + 2*int(c.clearest)
	if c.chosen {
		score = 100
	}
	if aligned { // which decides between delimiters
		score++
	}
	return score
}

// groupsHeadingsBelow reports whether the next row is the header, and this one only stands over it.
// Under a plain heading for the names, one word such as Meno does not make another.
func (c candidate) groupsHeadingsBelow() bool {
	if len(c.below) < 2 || !slices.ContainsFunc(c.below[0].Cells, saysName) {
		return false
	}
	next := c.below[0]
	isAbove := func(cell string) bool { return slices.Contains(c.Header.Cells, cell) }
	return !c.saysName || c.clearest < fullNames || slices.ContainsFunc(next.Filled(), isAbove) || !restsOnOneWord(next)
}

// isDividedBySpaces tells the two headings "Name Team" from the one heading "Team name".
func (c candidate) isDividedBySpaces() bool {
	first, last := c.Header.Cells[0], c.Header.Cells[len(c.Header.Cells)-1]
	nameComesFirst := saysName(first) && meaningOf(last).content == details
	return c.known == c.cells && !hasComma(c.Header.Text) && (nameComesFirst || c.contrasts)
}

// hasOnlyTitlesAbove reports whether what is above can be titles rather than people.
// The surer the header, the less they have to show it.
func (c candidate) hasOnlyTitlesAbove() bool {
	above := c.Above.Glance(sampleRows, isUncommented)
	if len(above) == 0 {
		return true
	}
	nearest := above[len(above)-1]
	setApart, narrower := nearest.Line+1 < c.Header.Line, len(nearest.Filled()) < c.cells
	switch {
	case (c.saysName || c.chosen) && (c.cells > 1 || len(above) == 1), narrower && c.known > 0:
		return true
	case c.isSure():
		return setApart || isUnlikeName(nearest.Text)
	}
	return count(above, func(row sheet.Row) bool { return lexicon.LookUp(row.Text).Has(lexicon.Title) }) == len(above)
}

func repeats(row, header sheet.Row) bool {
	return slices.EqualFunc(row.Cells, header.Cells, func(cell, heading string) bool {
		return strings.EqualFold(strings.ReplaceAll(cell, "\n", " "), heading)
	})
}

// hasHeading reports whether a header has the heading that the user chose, or the first of several.
func hasHeading(header sheet.Row, choice string) bool {
	first, _, _ := strings.Cut(choice, ",")
	_, err := strconv.Atoi(strings.TrimSpace(first))
	return err != nil && (columnsHeaded(header, choice) != nil || columnsHeaded(header, first) != nil)
}

func columnsHeaded(header sheet.Row, heading string) (columns []int) {
	evenly := func(text string) string { return tidy(strings.Join(strings.Fields(text), " ")) }
	for i, cell := range header.Cells {
		if cell != "" && strings.EqualFold(evenly(cell), evenly(heading)) {
			columns = append(columns, i)
		}
	}
	return columns
}
