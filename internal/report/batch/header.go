package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// suits measures how well a row bears out the layout: by its numbers where numbers
// belong, and by having room for all the cells.
func (l *layout) suits(r sheet.Row) (score int) {
	if score = 2 * l.fits(r); score > 0 && len(r.Cells) <= len(l.roles) {
		score++
	}
	return score
}

// findHeader picks the line and the delimiter that give the most of our columns,
// best borne out by the row below. Whatever is above it should be a title.
func (b *batch) findHeader(whole sheet.Sheet) error {
	var top sheet.Sheet
	bestScore := 0
	for _, s := range whole.Candidates() {
		below := s
		below.Text = strings.TrimLeft(s.Text, "# ")
		var header sheet.Row
		if found, _ := below.Next(&header); !found || header.Line != s.FirstLine {
			continue
		}
		for i, cell := range header.Cells {
			header.Cells[i] = strings.ReplaceAll(cell, "\n", " ")
		}
		l := newLayout(below, header.Cells, b.Labels.Names)
		known := len(slices.DeleteFunc(slices.Clone(l.roles), func(role string) bool { return role == "" }))
		if known == 0 || (l.names == nil && l.size < 0) {
			continue
		}
		// A title can hold our words, but seldom with numbers under them.
		score := 2 * known
		if next := l.Glance(1, l.isGame); len(next) > 0 {
			score += 10 * l.suits(next[0])
		}
		if s.Delimiter != ' ' {
			score++
		}
		if score > bestScore {
			b.layout, top, bestScore = l, s, score
		}
	}
	if b.layout == nil {
		return b.noHeader(whole)
	}
	return whole.Above(top).Each(func(r sheet.Row) error {
		switch cells := len(r.Filled()); {
		case !b.isGame(r):
		case b.fits(r) == cells && (cells > 1 || len(b.headings) == 1):
			return fault.Invalid("line %d looks like a game, but stands above the header on line %d", r.Line, top.FirstLine).
				Hint("give the file one header, at the top")
		case b.fits(r) > 0 && b.Delimiter != ' ', b.hasSpoiltNumber(r) && cells == len(b.headings):
			b.Warn(fault.Warn("line %d, %s, is taken as a title, as it stands above the header", r.Line, fault.Quote(r.Text)))
		}
		return nil
	})
}

func (b *batch) noHeader(whole sheet.Sheet) error {
	err := fault.Invalid("no header with a column n was found").
		Hint("add one such as n,step, or name the columns with %v n,step", fault.Option("columns"))
	if whole.Delimiter = ' '; !b.Judge && looksLikeContest(whole) {
		return err.Hint(judgeHint, fault.Option("judge"))
	}
	return err
}

// findData finds the first row of a file whose columns the user has named.
// Lines above it are a title, or the header being replaced, if it may have any.
func (b *batch) findData(whole sheet.Sheet, titled bool) error {
	l, best, bestScore := newLayout(whole, b.Columns, b.Labels.Names), whole.Guess(), 0
	for _, l.Sheet = range whole.Candidates() {
		if bestScore > 0 && l.FirstLine > best.FirstLine {
			break
		}
		if first := l.Glance(1, l.isGame); len(first) > 0 && first[0].Line == l.FirstLine && l.suits(first[0]) > bestScore {
			best, bestScore = l.Sheet, l.suits(first[0])
		}
	}
	l.Sheet, b.layout = best, l
	return whole.Above(best).Each(func(r sheet.Row) error {
		switch {
		case !l.isGame(r), titled && slices.ContainsFunc(r.Cells, func(cell string) bool { return role(cell) != "" }):
		case !titled, l.hasSpoiltNumber(r), l.names != nil && len(l.roles) == 1: // a misspelt name is no title
			_, err := b.newReader().read(r)
			return err
		default:
			b.Warn(fault.Warn("line %d, %s, is taken as a title or a header", r.Line, fault.Quote(r.Text)))
		}
		return nil
	})
}

// hasSpoiltNumber reports whether a row has, where a number belongs, something that
// was meant as one: 4l, 4.5, #N/A.
func (l *layout) hasSpoiltNumber(r sheet.Row) bool {
	for i, cell := range r.Cells[:min(len(r.Cells), len(l.roles))] {
		letters, digits := sheet.LettersAndDigits(cell)
		missing := slices.Contains([]string{"na", "n/a", "nan", "null", "none", "?", "-"}, strings.ToLower(cell))
		if l.numeric[i] && (missing || sheet.IsError(cell) || digits > letters || (digits > 0 && unicode.IsDigit(rune(cell[0])))) {
			return true
		}
	}
	return false
}
