package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"example.com/josephus/internal/core/fault"
)

// delimiters are tried in this order; the earlier wins a tie.
const delimiters = ",;\t| "

// Sheet is the rows of a file, from some line on.
type Sheet struct {
	Text      string
	FirstLine int // the number of the line on which text begins
	Delimiter rune
	// Lazy lets a quote stand inside an unquoted cell, as in 5" nail.
	Lazy bool
}

// Row is a row that is not empty, with its cells trimmed and none empty at the end.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns a cell, or "" past the end of the row.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// ErrBareQuote asks for a Lazy reading.
var ErrBareQuote = errors.New("a quote inside a cell")

// Each calls visit with every row but the empty ones and the comments.
func (s Sheet) Each(visit func(Row) error) error {
	reader := csv.NewReader(strings.NewReader(s.Text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = s.Delimiter, -1, s.Lazy
	reader.TrimLeadingSpace = s.Delimiter != '\t'
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if errors.Is(err, csv.ErrBareQuote) {
			return ErrBareQuote
		}
		if parse, failed := errors.AsType[*csv.ParseError](err); failed {
			return s.unclosed(parse.StartLine)
		}
		line, _ := reader.FieldPos(0)
		for i, cell := range cells {
			// Read lazily, an unclosed quote would swallow the rows after it.
			if s.Lazy && strings.Contains(cell, "\n") {
				return s.unclosed(line)
			}
			cells[i] = strings.TrimSpace(cell)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) == 0 || (strings.HasPrefix(cells[0], "#") && (len(cells) == 1 || cells[0] == "#")) {
			continue
		}
		if err := visit(Row{s.FirstLine + line - 1, cells}); err != nil {
			return err
		}
	}
}

func (s Sheet) unclosed(line int) error {
	return fault.Invalid(`line %d: a quoted cell does not end where it should; write a quote inside one as ""`, s.FirstLine+line-1)
}

var errEnough = errors.New("enough rows")

// Head returns the first rows, as far as they can be read.
func (s Sheet) Head(count int) (rows []Row) {
	s.Lazy = true
	_ = s.Each(func(r Row) error { // errors are reported by the full reading
		if rows = append(rows, r); len(rows) == count {
			return errEnough
		}
		return nil
	})
	return rows
}

// Below returns the sheet without its first line.
func (s Sheet) Below() Sheet {
	_, s.Text, _ = strings.Cut(s.Text, "\n")
	s.FirstLine++
	return s
}

// Candidates returns the sheet from each of its first lines on, with each delimiter.
func Candidates(text string) (sheets []Sheet) {
	const mostTitleLines = 100
	s := Sheet{Text: text, FirstLine: 1}
	for seen := 0; s.Text != "" && seen < mostTitleLines; s = s.Below() {
		line, _, _ := strings.Cut(s.Text, "\n")
		if strings.Trim(line, delimiters) == "" {
			continue
		}
		seen++
		for _, s.Delimiter = range delimiters {
			if s.Delimiter == ',' || strings.ContainsRune(line, s.Delimiter) {
				sheets = append(sheets, s)
			}
		}
	}
	return sheets
}
