package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/numbers"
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

// headerScore is higher the more of our columns a header has, and the better the row below bears it out.
func (b *batch) headerScore(t sheet.Table) int {
	l := b.newLayout(t.Rows, t.Header.Cells)
	known := len(slices.DeleteFunc(slices.Clone(l.roles), func(role string) bool { return role == "" }))
	if known == 0 || (!l.named && l.size < 0) {
		return 0
	}
	// A title can hold our words, but seldom with numbers under them.
	score := 2 * known
	if next := l.Glance(1, l.isGame); len(next) > 0 {
		score += 10 * l.suits(next[0])
	}
	if l.Delimiter != ' ' {
		score++
	}
	return score
}

// findHeader finds the header. Whatever is above it is a title, with a warning if it could be a game.
func (b *batch) findHeader(whole sheet.Sheet) error {
	t, found := whole.FindHeader(b.headerScore)
	if !found {
		return b.noHeader(whole)
	}
	b.layout = b.newLayout(t.Rows, t.Header.Cells)
	underHeader := false
	return t.Above.Each(func(r sheet.Row) error {
		switch cells := len(r.Filled()); {
		case !b.isGame(r):
		case slices.Contains(b.rolesOf(r.Cells), sizeColumn):
			underHeader = true
		case b.fits(r) == cells && underHeader:
			return fault.Invalid("line %d looks like a game, but stands above the header on line %d",
				r.Line, t.Header.Line).Hint("give the file one header, at the top")
		case b.fits(r) == cells, b.fits(r) > 0 && b.Delimiter != ' ', b.isSpoiltGame(r):
			b.Warn(fault.Warn("line %d, %s, is taken as a title, as it stands above the header",
				r.Line, fault.Quote(r.Text)))
		}
		return nil
	})
}

func (b *batch) noHeader(whole sheet.Sheet) error {
	err := fault.Invalid("no header with a column n was found").
		Hint("add one such as n,step, or name the columns with %v n,step", fault.Option("columns"))
	whole.Delimiter = ' '
	if !b.Judge && looksLikeContest(whole) {
		return err.Hint(judgeHint, fault.Option("judge"))
	}
	return err
}

// findData finds the first row of a file whose columns the user has named.
// Lines above it are a title, or the header being replaced, if it may have any.
func (b *batch) findData(whole sheet.Sheet, titled bool) error {
	l := b.newLayout(whole, b.Columns)
	best, bestScore := whole.Guess(), 0
	for _, l.Sheet = range whole.Candidates() {
		if bestScore > 0 && l.FirstLine > best.FirstLine {
			break
		}
		first := l.Glance(1, l.isGame)
		if len(first) == 0 || first[0].Line != l.FirstLine {
			continue
		}
		setsOffThousands := l.Delimiter == sheet.NoBreakSpace && numbers.IsGrouped(first[0].Text)
		if l.suits(first[0]) > bestScore && !setsOffThousands {
			best, bestScore = l.Sheet, l.suits(first[0])
		}
	}
	l.Sheet, b.layout = best, l
	return whole.Above(best).Each(func(r sheet.Row) error {
		switch {
		case !l.isGame(r), titled && slices.ContainsFunc(r.Cells, func(cell string) bool { return role(cell) != "" }):
		case !titled, l.isSpoiltGame(r), l.named && len(l.roles) == 1: // a misspelt name is no title
			return b.newReader().read(r)
		default:
			b.Warn(fault.Warn("line %d, %s, is taken as a title or a header", r.Line, fault.Quote(r.Text)))
		}
		return nil
	})
}

// isSpoiltGame reports whether a row is as wide as a game and has, where a number
// belongs, something that was meant as one: 4l, 4.5, #N/A.
func (l *layout) isSpoiltGame(r sheet.Row) bool {
	if r.Width < len(l.roles) {
		return false
	}
	for i, cell := range r.Cells[:min(len(r.Cells), len(l.roles))] {
		letters, digits := sheet.LettersAndDigits(cell)
		missing := slices.Contains([]string{"na", "n/a", "nan", "null", "none", "?", "-"}, strings.ToLower(cell))
		mistyped := digits > letters || (digits > 0 && unicode.IsDigit(rune(cell[0])))
		if l.numeric[i] && (missing || mistyped || sheet.IsError(cell)) {
			return true
		}
	}
	return false
}
