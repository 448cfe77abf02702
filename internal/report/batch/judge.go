package batch

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// frame is what a contest may put round its cases: a line that counts them, and a
// row of zeros to end them.
type frame struct {
	first, second sheet.Row
	rows          int
	closing       sheet.Sheet // from the first row of zeros on; empty if there is none
	closingLine   int
	after         int // the line of a row after the zeros
}

func frameOf(s sheet.Sheet) (f frame) {
	var r sheet.Row
	for f.after == 0 {
		rest := s
		if found, _ := s.Next(&r); !found { // errors are left to the full reading
			break
		}
		switch {
		case sheet.IsComment(r.Text):
		case f.closingLine > 0:
			f.after = r.Line
		case strings.Trim(r.Text, "0 \t,;") == "":
			f.closing, f.closingLine = rest, r.Line
		default:
			f.rows++
			switch f.rows {
			case 1:
				f.first, r = r, sheet.Row{}
			case 2:
				f.second, r = r, sheet.Row{}
			}
		}
	}
	return f
}

// count returns the number that a row holds alone, or -1.
func count(r sheet.Row) int {
	if n, err := strconv.Atoi(r.Cell(0)); err == nil && len(r.Cells) == 1 {
		return n
	}
	return -1
}

func looksLikeContest(s sheet.Sheet) bool {
	f := frameOf(s)
	several := len(f.second.Cells) > 1 || strings.ContainsAny(strings.TrimSpace(f.second.Text), " \t,")
	closed := f.closingLine > 0 && f.after == 0 && f.rows > 0
	counted := count(f.first) > 0 && (several || count(f.first) == f.rows-1)
	return closed || counted
}

const judgeHint = "if this is a contest's input, with a line that counts the cases or a closing row of zeros, add %v"

// offerJudge adds to a complaint about a file that looks like a contest's.
func (b *batch) offerJudge(err error) error {
	if b.regrouped && errors.Is(err, fault.ErrInvalid) {
		return fault.From(err).Hint("lines are counted as if each case had its own")
	}
	if !b.Judge && b.Columns != nil && errors.Is(err, fault.ErrInvalid) && looksLikeContest(b.Sheet) {
		return fault.From(err).Hint(judgeHint, fault.Option("judge"))
	}
	return err
}

// checkCountLine catches the count of a contest's cases when it passes for a game.
// With one column it may well be a game, as in 2, 3, 4.
func (b *batch) checkCountLine() error {
	if b.Judge || b.Columns == nil || b.rows < 2 || count(b.sample[0]) != b.rows-1 {
		return nil
	}
	const reason = "line %d has just the number of rows that follow it"
	if slices.ContainsFunc(b.sample[1:], func(r sheet.Row) bool { return len(r.Cells) == 1 }) {
		b.Warn(fault.Warn(reason, b.sample[0].Line).Hint(judgeHint, fault.Option("judge")))
		return nil
	}
	return fault.Invalid(reason, b.sample[0].Line).Hint(judgeHint, fault.Option("judge"))
}

// withPlainSpaces mends cases that were copied from a web page, with no-break spaces between
// their numbers. It leaves a line in which they must set off thousands instead.
func withPlainSpaces(text string, columns int) string {
	if !strings.ContainsRune(text, sheet.NoBreakSpace) {
		return text
	}
	var plain strings.Builder
	for line := range strings.Lines(text) {
		if cells := strings.Fields(line); len(cells) == columns && !strings.ContainsAny(line, ",;|") {
			line = strings.ReplaceAll(line, string(sheet.NoBreakSpace), " ")
		}
		plain.WriteString(line)
	}
	return plain.String()
}

// unframe leaves only the cases of a contest's input in the sheet.
func (b *batch) unframe() error {
	f := frameOf(b.Sheet)
	if f.after > 0 {
		return fault.Invalid("line %d comes after the zeros on line %d, which end a contest's input",
			f.after, f.closingLine)
	}
	b.Text = b.Text[:len(b.Text)-len(f.closing.Text)]
	stated, cases := count(f.first), f.rows-1
	switch {
	case stated < 0, b.Columns == nil:
		return nil
	case len(b.Columns) > 1 && stated != cases:
		return fault.Invalid("line %d says that %d cases follow, but the file has %d, at one a line",
			f.first.Line, stated, cases)
	case len(b.Columns) == 1 && stated != cases:
		return nil
	case len(b.Columns) == 1 && f.closingLine > 0:
		// Contests end their input in one way or the other.
		b.Warn(fault.Warn("line %d is taken as a case, since a zero ends the input", f.first.Line).
			Hint("if it counts the cases, remove the zero"))
		return nil
	}
	// A lone number could not show the delimiter.
	return b.findData(b.Below(f.first), false)
}
