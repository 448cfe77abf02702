package names

import (
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/input/words"
)

// rank is how clearly a row is the header of the names. The highest wins.
type rank int

const (
	notHeader   rank = iota
	headsValues      // "Wer,Alter" above "Ana,9", or "Team,Coach"
	headsOthers      // "Team name"
	headsPeople      // "Student"
	headsNames       // "Name", or "First,Last"
	chosen           // it has the heading that the user gave
)

// candidate is a row that is tried as the header.
type candidate struct {
	sheet.Table
	below []sheet.Row
	rank  rank
	known int // how many of its cells are headings
	// sure says that the row can hardly be a person.
	sure bool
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
	e := Entry{Line: t.Header.Line, Text: t.Header.Text, Name: wholeRow(t.Header), Reason: heading}
	if examine(t, r.column).sure {
		e.Reason = plainHeading
	}
	return r.add(e)
}

// examine weighs a row as the header. A header is unlike the rows under it: it has
// the words of headings where they have none, or text where they have numbers.
func examine(t sheet.Table, column string) candidate {
	const rowsToCompare, mostHeadings = 30, 2000
	c := candidate{Table: t, below: t.Rows.Glance(rowsToCompare, isUncommented)}
	cells := t.Header.Filled()
	if t.Commented || len(t.Header.Cells) > mostHeadings {
		return c
	}
	holding := map[content]bool{}
	for i, cell := range t.Header.Cells {
		m := meaningOf(cell)
		if m.content == noHeading || c.isAmongItsLike(i, m) {
			continue
		}
		c.known++
		c.sure = c.sure || m.saysName
		c.rank = max(c.rank, c.rankOf(i, m))
		holding[m.content] = true
	}
	if c.known == len(cells) && len(cells) > 1 || c.contrasts() {
		c.rank = max(c.rank, headsValues)
	}
	if holding[givenNames] && holding[familyNames] {
		c.rank = headsNames
	}
	switch {
	case len(c.below) == 0 && (!c.sure || isTyped(t.Header) || (len(cells) == 1 && t.Above.Text != "")):
		c.rank = notHeader // with nothing under it, it is more likely a line of names
	case hasHeading(t.Header, column):
		c.rank, c.sure = chosen, true
	case c.sure:
	case hasValue(t.Header):
		c.rank = notHeader
	case len(cells) == 1 && !holding[fullNames] && !words.LookUp(cells[0]).Has(words.Person):
		c.rank = notHeader // "First" above "Second", or "Coach" above "Bus"
	case len(cells) > 1 && c.known > 0 && c.contrasts(), c.known > 1 && (!isTyped(t.Header) || len(cells) > 2):
		c.sure = true
	case isTyped(t.Header) && c.known < len(cells) && !c.contrasts():
		c.rank = notHeader // "Player, Gary"
	}
	return c
}

func (c candidate) rankOf(column int, m meaning) rank {
	switch {
	case holdsValues(c.below, column) && c.Header.Width > 1:
		return notHeader
	case m.holdsNames() && m.saysName:
		return headsNames
	case m.holdsNames():
		return headsPeople
	case m.saysName, words.LookUp(c.Header.Cells[column]).Has(words.Person) && c.Header.Width == 1:
		return headsOthers
	}
	return notHeader
}

// isAmongItsLike reports whether most cells under a heading are such words too, as
// "Student" is among "Teacher" and "Parent".
func (c candidate) isAmongItsLike(column int, m meaning) bool {
	return !m.saysName && (m.holdsNames() || c.Header.Width == 1) && most(c.below, func(row sheet.Row) bool {
		return isHeading(row.Cell(column)) && (c.Header.Width == 1 || !repeats(row, c.Header))
	})
}

// contrasts reports whether some column has text above nothing but values.
func (c candidate) contrasts() bool {
	for i, cell := range c.Header.Cells {
		if c.Header.Width > 1 && isText(cell) && holdsValues(c.below, i) {
			return true
		}
	}
	return false
}

// score orders the candidates by rank. Among equals, one that is as wide as the row below wins.
func (c candidate) score() int {
	if c.rank == notHeader || !c.hasOnlyTitlesAbove() {
		return 0
	}
	if len(c.below) > 1 && slices.ContainsFunc(c.below[0].Cells, saysName) && c.rank < chosen {
		return 0 // this row only groups the headings under it
	}
	aligned := c.Header.Width > 1 && len(c.below) > 0 && c.below[0].Width == c.Header.Width
	spaced := c.Rows.Delimiter == ' ' || c.Rows.Delimiter == sheet.NoBreakSpace
	if spaced && (!aligned || !c.isDividedBySpaces()) {
		return 0
	}
	if aligned {
		return 2*int(c.rank) + 1
	}
	return 2 * int(c.rank)
}

// isDividedBySpaces tells the two headings "Name Team" from the one heading "Team name".
func (c candidate) isDividedBySpaces() bool {
	cells := c.Header.Cells
	if c.known < len(cells) || c.rank < headsPeople {
		return false
	}
	nameComesFirst := saysName(cells[0]) && meaningOf(cells[len(cells)-1]).content == details
	return nameComesFirst || c.contrasts() || strings.Contains(c.Header.Text, "  ")
}

// hasOnlyTitlesAbove reports whether the rows above can be titles rather than
// people. The surer the header, the less they have to show it.
func (c candidate) hasOnlyTitlesAbove() bool {
	above := c.Above.Glance(sampleRows, isUncommented)
	if len(above) == 0 {
		return true
	}
	width := len(c.Header.Filled())
	mayBeTitle := func(row sheet.Row) bool {
		if c.sure && (len(row.Filled()) < width || isUnlikeName(row.Text) || words.LookUp(row.Text).Has(words.Title)) {
			return true
		}
		return isTitle(row.Text, false) || isCaption(row.Text) || strings.HasSuffix(row.Text, ":")
	}
	switch nearest := above[len(above)-1]; {
	case nearest.Line+1 < c.Header.Line && (c.sure || c.known > len(nearest.Filled())):
		return true
	case c.sure && c.rank >= headsNames:
		return width > 1 || len(above) == 1 || mayBeTitle(nearest)
	}
	return count(above, mayBeTitle) == len(above)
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
