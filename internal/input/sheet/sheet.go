// Package sheet reads tables as people save, paste and type them. Lists of names
// and batches both come through it. It works on text; package decode makes that.
//
// The scanner is not encoding/csv, which allocates for every row, cannot be cut
// into pieces for several cores, and either refuses a bare quote or lets an
// unclosed one swallow the file.
package sheet

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/josephus/internal/core/fault"
)

// Sheet is the rows of a file, from some line on.
type Sheet struct {
	Text      string
	FirstLine int  // the number of the line on which Text begins
	Delimiter rune // a space stands for any run of spaces and tabs
	framed    bool // by bars, as in Markdown
}

// Row is a row that is not empty, with its cells trimmed and none empty at the end.
type Row struct {
	Line  int
	Text  string // as it was written
	Cells []string
	Width int // the cells, with the empty ones at the end
}

// Cell returns a cell, or "" past the end of the row.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// Filled returns the cells that are not empty.
func (r Row) Filled() (cells []string) {
	for _, cell := range r.Cells {
		if cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Next takes the next row off the sheet, into the memory of r. It passes over
// empty rows and ruled lines.
func (s *Sheet) Next(r *Row) (found bool, err error) {
	for s.Text != "" {
		if err := s.scan(r); err != nil {
			return false, err
		}
		if len(r.Cells) > 0 && !isSeparatorLine(r.Text) {
			return true, nil
		}
	}
	return false, nil
}

// Split divides the text of one row into cells, as the sheet would.
func (s Sheet) Split(text string) (r Row) {
	s.Text = text
	if s.scan(&r) != nil {
		return Row{Text: text, Cells: []string{text}, Width: 1} // a quote that is never closed is just text
	}
	return r
}

// Below returns the sheet under one of the rows that it has given.
func (s Sheet) Below(row Row) Sheet {
	s.Take(row.Line + 1 - s.FirstLine)
	return s
}

// Each calls visit with every row. The next row overwrites its Cells.
func (s Sheet) Each(visit func(Row) error) error {
	var r Row
	for {
		found, err := s.Next(&r)
		if !found {
			return err
		}
		if err := visit(r); err != nil {
			return err
		}
	}
}

// Head returns a sample: the first rows that keep accepts, as far as they can be
// read, and fewer if they are very long.
func (s Sheet) Head(count int, keep func(Row) bool) (rows []Row) {
	const mostBytes = 1 << 20
	var r Row
	for size := 0; len(rows) < count && (size < mostBytes || len(rows) < 2); {
		if found, _ := s.Next(&r); !found { // errors are left to the full reading
			break
		}
		if keep(r) {
			rows, size, r = append(rows, r), size+len(r.Text), Row{}
		}
	}
	return rows
}

// Take cuts about so many lines off the sheet, without dividing a row.
func (s *Sheet) Take(lines int) Sheet {
	piece := *s
	var r Row
	for s.Text != "" && s.FirstLine < piece.FirstLine+lines {
		line, rest, _ := strings.Cut(s.Text, "\n")
		if !strings.Contains(line, `"`) {
			s.Text, s.FirstLine = rest, s.FirstLine+1
		} else if s.scan(&r) != nil {
			s.Text = "" // whoever reads the piece meets the error
		}
	}
	piece.Text = piece.Text[:len(piece.Text)-len(s.Text)]
	return piece
}

// scan takes one row off the sheet, even an empty one.
func (s *Sheet) scan(r *Row) error {
	text := s.Text
	end, lines := lineEnd(text, 0), 1 // they move on when a quoted cell has several lines
	r.Line, r.Cells = s.FirstLine, r.Cells[:0]
	at := 0
	if s.framed && strings.HasPrefix(Trim(text[:end]), "|") {
		at = strings.IndexByte(text, '|') + 1
	}
	for more := true; more; {
		for at < end && (text[at] == ' ' || (text[at] == '\t' && s.Delimiter != '\t')) {
			at++
		}
		start, closing := at, -1
		if at < end && text[at] == '"' && !IsComment(text[:end]) {
			closing = closingQuote(text, at)
			if closing < 0 {
				return s.unclosed()
			}
			at = closing + 1
		}
		wrapped := at > end
		if wrapped {
			end, lines = lineEnd(text, at), lines+strings.Count(text[end:at], "\n")
		}
		length, gap := s.cellEnd(text[at:end])
		cell := text[start : at+length]
		switch {
		case closing >= 0 && Trim(text[at:at+length]) == "":
			cell = strings.ReplaceAll(text[start+1:closing], `""`, `"`)
		case wrapped:
			return s.unclosed()
		case s.framed:
			cell = withoutBackslashes(cell)
		}
		r.Cells, at, more = append(r.Cells, Trim(cell)), at+length+gap, gap > 0
	}
	for r.Width = len(r.Cells); len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == ""; {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
	r.Text, s.Text, s.FirstLine = text[:end], text[min(end+1, len(text)):], s.FirstLine+lines
	return nil
}

func (s *Sheet) unclosed() error {
	return fault.Invalid("line %d: a quoted cell does not end where it should", s.FirstLine).
		Hint(`write a quote inside one as ""`)
}

// cellEnd returns the length of the first cell of a line, and of the delimiter after it.
func (s *Sheet) cellEnd(line string) (length, gap int) {
	if s.Delimiter != ' ' && s.Delimiter < utf8.RuneSelf && !s.framed {
		// The usual case, and most cells are too short for IndexByte to pay.
		for delimiter := byte(s.Delimiter); length < len(line) && line[length] != delimiter; {
			length++
		}
		return length, min(len(line)-length, 1)
	}
	for i, c := range line {
		escaped := s.framed && i > 0 && line[i-1] == '\\'
		if (c == s.Delimiter && !escaped) || (c == '\t' && s.Delimiter == ' ') {
			return i, utf8.RuneLen(c)
		}
	}
	return len(line), 0
}

func lineEnd(text string, from int) int {
	if i := strings.IndexByte(text[from:], '\n'); i >= 0 {
		return from + i
	}
	return len(text)
}

// closingQuote returns where the quote at opening is closed, or -1.
func closingQuote(text string, opening int) int {
	for at := opening + 1; ; at += 2 {
		i := strings.IndexByte(text[at:], '"')
		if i < 0 {
			return -1
		}
		at += i
		if !strings.HasPrefix(text[at:], `""`) {
			return at
		}
	}
}

// withoutBackslashes undoes Markdown's escapes, such as \| and \_.
func withoutBackslashes(cell string) string {
	var plain strings.Builder
	for i := 0; i < len(cell); i++ {
		if cell[i] == '\\' && i+1 < len(cell) && strings.IndexByte("\\`*_[]<>|&~$!#:@", cell[i+1]) >= 0 {
			i++
		}
		plain.WriteByte(cell[i])
	}
	return plain.String()
}

// Trim drops the spaces round text, and the invisible marks that come with pasting.
func Trim(text string) string {
	visible := func(c byte) bool { return c > ' ' && c < utf8.RuneSelf }
	if text == "" || (visible(text[0]) && visible(text[len(text)-1])) {
		return text
	}
	return strings.TrimFunc(text, func(c rune) bool {
		return unicode.IsSpace(c) || strings.ContainsRune("\u200b\u200e\u200f\u2060\ufeff"+MergedMark, c)
	})
}
