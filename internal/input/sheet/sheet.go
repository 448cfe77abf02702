package batch

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"example.com/josephus/internal/core/fault"
)

// delimiters are tried in this order; the earlier wins a tie.
const delimiters = ",;\t| "

// sheet is the rows of a file, from some line on.
type sheet struct {
	text      string
	firstLine int // the number of the line on which text begins
	delimiter rune
	// lazy lets a quote stand inside an unquoted cell, as in 5" nail.
	lazy bool
}

// row is a row that is not empty, with its cells trimmed and none empty at the end.
type row struct {
	line  int
	cells []string
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

var errBareQuote = errors.New("a quote inside a cell")

// each calls visit with every row but the empty ones and the comments.
func (s sheet) each(visit func(row) error) error {
	reader := csv.NewReader(strings.NewReader(s.text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = s.delimiter, -1, s.lazy
	reader.TrimLeadingSpace = s.delimiter != '\t'
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if errors.Is(err, csv.ErrBareQuote) {
			return errBareQuote
		}
		if parse, failed := errors.AsType[*csv.ParseError](err); failed {
			return s.unclosed(parse.StartLine)
		}
		line, _ := reader.FieldPos(0)
		for i, cell := range cells {
			// Read lazily, an unclosed quote would swallow the rows after it.
			if s.lazy && strings.Contains(cell, "\n") {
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
		if err := visit(row{s.firstLine + line - 1, cells}); err != nil {
			return err
		}
	}
}

func (s sheet) unclosed(line int) error {
	return fault.Invalid(`line %d: a quoted cell does not end where it should; write a quote inside one as ""`, s.firstLine+line-1)
}

var errEnough = errors.New("enough rows")

// head returns the first rows, as far as they can be read.
func (s sheet) head(count int) (rows []row) {
	s.lazy = true
	_ = s.each(func(r row) error { // errors are reported by the full reading
		if rows = append(rows, r); len(rows) == count {
			return errEnough
		}
		return nil
	})
	return rows
}

// below returns the sheet without its first line.
func (s sheet) below() sheet {
	_, s.text, _ = strings.Cut(s.text, "\n")
	s.firstLine++
	return s
}

// candidates returns the sheet from each of its first lines on, with each delimiter.
func candidates(text string) (sheets []sheet) {
	const mostTitleLines = 100
	s := sheet{text: text, firstLine: 1}
	for seen := 0; s.text != "" && seen < mostTitleLines; s = s.below() {
		line, _, _ := strings.Cut(s.text, "\n")
		if strings.Trim(line, delimiters) == "" {
			continue
		}
		seen++
		for _, s.delimiter = range delimiters {
			if s.delimiter == ',' || strings.ContainsRune(line, s.delimiter) {
				sheets = append(sheets, s)
			}
		}
	}
	return sheets
}
