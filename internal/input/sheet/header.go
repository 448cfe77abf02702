package sheet

import "strings"

// Table is a sheet that has been cut at its header.
type Table struct {
	Above  Sheet // titles, and whatever else comes first
	Header Row
	Rows   Sheet
	// Commented says that the header was written as a comment. Its # is not in Header.
	Commented bool
}

// FindHeader tries each of the first lines as the header, with each delimiter that
// it has. It returns the first table with the highest score, if that is above 0.
// What makes a good header depends on the kind of file, so the caller gives the score.
func (s Sheet) FindHeader(score func(Table) int) (best Table, found bool) {
	bestScore := 0
	for _, top := range s.Candidates() {
		t := Table{Above: s.Above(top), Rows: top}
		t.Rows.Text = strings.TrimLeft(top.Text, "# ")
		if found, _ := t.Rows.Next(&t.Header); !found || t.Header.Line != top.FirstLine {
			continue
		}
		// A # that fills a cell, as in "#,Name", heads a column of numbers.
		t.Commented = IsComment(top.Text) && t.Header.Cells[0] != ""
		for i, cell := range t.Header.Cells {
			t.Header.Cells[i] = strings.ReplaceAll(cell, "\n", " ")
		}
		if points := score(t); points > bestScore {
			best, bestScore = t, points
		}
	}
	return best, bestScore > 0
}
