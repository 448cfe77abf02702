package output

import (
	"bytes"
	"io"
)

// pageRows is the most rows that fit any page.
const pageRows = 30

// Stream writes a table's rows as they come. Nothing is written before the first
// of them, so a refusal leaves the output empty.
type Stream struct {
	table   *Table
	w       io.Writer
	started bool
	foot    string
	// held is the first rows, while it is not known whether they fit a page.
	held []byte
}

// Stream returns a Stream to w.
func (t *Table) Stream(w io.Writer) *Stream { return &Stream{table: t, w: w, foot: t.foot} }

// Rows writes rows that the table has formatted.
func (s *Stream) Rows(rows []byte) error {
	t := s.table
	switch {
	case len(rows) == 0:
		return nil
	case s.started:
	case t.longHead != "":
		if s.held = append(s.held, rows...); bytes.Count(s.held, []byte("\n")) <= pageRows {
			return nil
		}
		rows, s.foot = append([]byte(t.longHead), s.held...), t.longFoot
	case t.format == JSON:
		rows = append([]byte(t.head), rows[1:]...)
	default:
		rows = append([]byte(t.head), rows...)
	}
	s.started = true
	_, err := s.w.Write(rows)
	return err
}

// IsEmpty reports whether no row has come.
func (s *Stream) IsEmpty() bool { return !s.started && s.held == nil }

// Close ends the table.
func (s *Stream) Close() (err error) {
	end := s.foot
	if !s.started {
		end = s.table.head + string(s.held) + end
	}
	if end != "" {
		_, err = io.WriteString(s.w, end)
	}
	return err
}

// Write writes a whole table, with its columns as wide as their cells.
func Write(w io.Writer, format Format, columns []Column, rows [][]Cell) error {
	if format == LaTeX && isWiderThanPage(columns, rows) {
		_, err := io.WriteString(w, Typeset(LaTeX, asListing(columns, rows)))
		return err
	}
	t := NewTable(format, Fit(format, columns, rows)...)
	var text []byte
	for _, row := range rows {
		text = t.AppendRow(text, row...)
	}
	s := t.Stream(w)
	if err := s.Rows(text); err != nil {
		return err
	}
	return s.Close()
}

// Fit widens the columns to hold these rows, if the format aligns them. A very
// long cell juts out rather than push every row apart.
func Fit(format Format, columns []Column, rows [][]Cell) []Column {
	const widest = 60
	if format == Aligned {
		for _, row := range rows {
			for i, cell := range row {
				if cell.number.Bits() <= 4*widest {
					columns[i].Width = max(columns[i].Width, min(cell.Width(), widest))
				}
			}
		}
	}
	return columns
}

// WriteObject writes a single row as a JSON object rather than a list of one.
func WriteObject(w io.Writer, columns []Column, row []Cell) error {
	text := NewTable(JSON, columns...).AppendRow(nil, row...)
	_, err := w.Write(append(text[len(",\n"):], '\n'))
	return err
}
