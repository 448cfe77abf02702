package names

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// mostHeadings is the widest row that is taken for a header.
const mostHeadings = 2000

// table is a header, which may be a single heading, and the rows under it.
type table struct {
	header sheet.Row
	rows   sheet.Sheet
	// A guessed header may be somebody's name, and so may a guessed title.
	guessed      bool
	guessedTitle string
}

// findHeader picks the line and the delimiter that read best as a header, with
// nothing but titles above.
func findHeader(whole sheet.Sheet, column string) (best table, found bool) {
	const rowsToCompare = 30
	bestScore := 0
	for _, s := range whole.Candidates() {
		t, above := table{rows: s}, whole.Above(s)
		if is, _ := t.rows.Next(&t.header); !is || len(t.header.Cells) > mostHeadings {
			continue
		}
		if first := t.header.Cells[0]; sheet.IsComment(first) && (first != "#" || s.Delimiter == ' ') { // "#" may head the numbers
			continue
		}
		below := t.rows.Glance(rowsToCompare, mayHoldNames)
		titles := above.Glance(sampleRows, mayHoldNames)
		if len(below) == 0 {
			continue
		}
		score := t.score(below, column)
		if score > bestScore && (len(titles) == 0 || !t.guessed) && t.admits(titles) {
			best, bestScore = t, score
		}
	}
	return best, bestScore > 0
}

// score measures how plainly the header is one, or returns 0.
func (t *table) score(below []sheet.Row, column string) (score int) {
	cells := t.header.Filled()
	var plain, naming, known int
	for i, cell := range t.header.Cells {
		m := meaningOf(cell)
		if m.content == people && t.isAmongRoles(below, i) {
			continue
		}
		if spellsName(below[0].Cell(i)) && len(below) > 1 {
			return 0 // this row only groups the headings under it
		}
		if m.plain {
			plain++
		}
		if m.names() {
			naming++
		}
		if m.content != unknown {
			known++
		}
	}
	aligned := t.header.Width > 1 && below[0].Width == t.header.Width
	if t.rows.Delimiter == ' ' && (known < len(cells) || naming == 0 || !aligned || meaningOf(t.header.Text).content != unknown) {
		return 0 // spaces are mostly part of a name
	}
	typed := strings.Contains(t.header.Text, ", ")
	has := func(c content) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { return meaningOf(cell).content == c })
	}
	switch {
	case t.matches(column):
		score = 100
	case plain > 0 && known == 1 && has(people) && !isHeading(cells[0]) && !t.contrasts(below):
		// The word may describe somebody, as in "Ana, student".
		if t.guessed = true; typed {
			return 0
		}
	case plain > 0:
	case slices.ContainsFunc(cells, isValue):
		return 0
	case known > 0 && len(cells) > 1 && t.contrasts(below):
	case known > 1:
		// Two such words may be somebody, as "Ho, Ten" is and "First, Last" is not.
		t.guessed = len(cells) == 2 && naming > 0 && !has(familyNames) && (typed || !has(people))
	case len(cells) == 1:
		// Not "First" above "Second", nor "Player" above "Dealer" and "Player".
		t.guessed = true
		if m := meaningOf(cells[0]); naming == 0 || m.content > fullNames || slices.ContainsFunc(below, t.isRepeatedBy) {
			return 0
		}
	case t.contrasts(below), naming > 0 && !typed: // not "Player, Gary"
		t.guessed = true
	default:
		return 0
	}
	if score += 1 + 4*naming + 2*known; aligned {
		score += 4
	}
	return score
}

// isAmongRoles reports whether a "Student" is one of a column of students and teachers.
func (t *table) isAmongRoles(below []sheet.Row, column int) bool {
	return 2*count(below, func(row sheet.Row) bool {
		return isHeading(row.Cell(column)) && (t.header.Width == 1 || !t.isRepeatedBy(row))
	}) > len(below)
}

// contrasts reports whether some column has a word above nothing but values.
func (t *table) contrasts(below []sheet.Row) bool {
	for i, heading := range t.header.Cells {
		if heading != "" && holdsValues(below, i) {
			return true
		}
	}
	return false
}

func holdsValues(rows []sheet.Row, column int) bool {
	values := count(rows, func(row sheet.Row) bool { return isValue(row.Cell(column)) })
	return values > 0 && values == count(rows, func(row sheet.Row) bool { return row.Cell(column) != "" })
}

// admits reports whether the rows above the header can be titles rather than people.
func (t *table) admits(above []sheet.Row) bool {
	const mostGuessed = 2
	for _, row := range above {
		cells := row.Filled()
		switch {
		case len(cells) >= len(t.header.Filled()) && slices.ContainsFunc(cells, spellsName) && !slices.ContainsFunc(t.header.Cells, spellsName):
			return false // that is the header, and this is a "Student" under it
		case isTitle(row.Text), strings.Contains(row.Text, ":"):
		case slices.ContainsFunc(cells, isPlainHeading), len(cells) > 1 && slices.ContainsFunc(cells, isHeading):
		case len(cells) < len(t.header.Filled()):
			if len(above) > 1 {
				t.guessedTitle = row.Text
			}
		case len(above) > mostGuessed:
			return false
		case above[len(above)-1].Line+1 < t.header.Line, // set apart
			len(cells) > 1 && !slices.ContainsFunc(cells, isValue), // groups of headings
			len(cells) == 1 && spellsName(t.header.Text) && isWordy(cells[0]):
			t.guessedTitle = row.Text
		default:
			return false
		}
	}
	return true
}

func (t *table) isRepeatedBy(row sheet.Row) bool {
	return slices.EqualFunc(row.Cells, t.header.Cells, strings.EqualFold)
}

// matches reports whether the header has the heading that the user chose.
func (t *table) matches(column string) bool {
	first, _, _ := strings.Cut(column, ",")
	_, err := strconv.Atoi(strings.TrimSpace(first))
	return column != "" && err != nil && (t.headed(column) != nil || t.headed(first) != nil)
}

// headed returns the columns with this heading.
func (t *table) headed(heading string) (columns []int) {
	tidy := func(text string) string { return norm.NFC.String(strings.Join(strings.Fields(text), " ")) }
	for i, cell := range t.header.Cells {
		if cell != "" && strings.EqualFold(tidy(cell), tidy(heading)) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (r *reader) doubtHeader(t table) {
	if t.guessed {
		r.doubt("%s is taken as a heading; if it is a name, put the heading Name above it", fault.Quote(t.header.Text))
	}
	if t.guessedTitle != "" {
		r.doubtTitle(t.guessedTitle)
	}
}

func (r *reader) doubtTitle(title string) {
	r.doubt("%s is taken as a title, not as a name", fault.Quote(title))
}
