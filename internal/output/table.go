// Package output writes answers: rows in each format, text that stays text, and
// files that are replaced whole or not at all.
package output

import (
	"bytes"
	"strings"
)

// Format is a way to write rows.
type Format string

// The formats. Bare is the last column alone, Spaced all of them without a header,
// and Aligned the same rows as a table.
const (
	Bare     Format = "bare"
	Spaced   Format = "spaced"
	Aligned  Format = "text"
	CSV      Format = "csv"
	JSON     Format = "json"
	BFile    Format = "bfile"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
)

// Column describes one column. Width and Left matter only where rows are aligned.
type Column struct {
	Name  string
	Width int
	Left  bool
	// BeginsGroup sets the column off from the one before, where the format has lines for that.
	BeginsGroup bool
}

// Table lays out rows. It never changes, so rows can be formatted in parallel.
type Table struct {
	format     Format
	columns    []Column
	head, foot string
	// longHead and longFoot, if set, take their place in a table that may not fit a page.
	longHead, longFoot string
	before             []string // each cell
	rowEnd             string
	quote              string // round a number
	escape             func(string) string
	wordRowRoom        int // the most bytes that appendWords touches
	padded             bool
}

// NewTable returns the layout of these columns in a format.
func NewTable(format Format, columns ...Column) *Table {
	t := &Table{format: format, rowEnd: "\n", escape: Printable}
	var open, between string
	switch format {
	case Aligned:
		between, t.padded = "  ", true
	case CSV:
		between, t.escape = ",", csvText
	case BFile, Spaced:
		between = " "
	case JSON:
		// Every row brings the comma before it; a Stream drops the first.
		open = ",\n{"
		between = ","
		t.rowEnd = "}"
		t.quote = `"`
		t.escape = jsonText
	case Markdown:
		open, between, t.rowEnd, t.escape = "| ", " | ", " |\n", markdownText
	case LaTeX:
		between, t.rowEnd, t.escape = " & ", " \\\\\n", texCell
	case Bare:
	}
	var header []Cell
	for i, column := range columns {
		header = append(header, Text(column.Name))
		column.Width = max(column.Width, header[i].Width())
		t.columns, t.before = append(t.columns, column), append(t.before, open)
		open = between
		if format == JSON {
			t.before[i] += jsonText(column.Name) + ":"
		}
		t.wordRowRoom += len(t.before[i]) + wordRoom + 2*len(t.quote) + len(t.rowEnd)
	}
	t.frame(string(t.AppendRow(nil, header...)))
	return t
}

// FitsPage reports whether a LaTeX table of these columns is no wider than the text of an article.
func FitsPage(columns []Column) bool {
	const textWidth, letterWidth, gap = 345, 5, 12 // in points
	width := 0
	for _, column := range columns {
		width += gap + letterWidth*max(column.Width, len(column.Name))
	}
	return width <= textWidth
}

// beginLongTable begins a longtable, or in a document without that package a tabular.
const beginLongTable = `% This table breaks over pages if the preamble has \usepackage{longtable}.
\def\josephustable{tabular}\ifdefined\longtable\def\josephustable{longtable}\fi
\begin{\josephustable}`

// frame sets what comes before and after the rows.
func (t *Table) frame(header string) {
	alignments := func(left, right, line string) string {
		var all strings.Builder
		for _, column := range t.columns {
			if column.BeginsGroup {
				all.WriteString(line)
			}
			if column.Left {
				all.WriteString(left)
			} else {
				all.WriteString(right)
			}
		}
		return all.String()
	}
	switch t.format {
	case Aligned, CSV:
		t.head = header
	case JSON:
		t.head, t.foot = "[", "\n]\n"
	case Markdown:
		t.head = header + alignments("| :--- ", "| ---: ", "") + "|\n"
	case LaTeX:
		top := "{" + alignments("l", "r", "|") + "}\n" + header + "\\hline\n"
		t.head, t.foot = `\begin{tabular}`+top, "\\end{tabular}\n"
		t.longHead, t.longFoot = beginLongTable+top+"\\csname endhead\\endcsname\n", "\\end{\\josephustable}\n"
	case Bare, Spaced, BFile:
	}
}

// AppendRow appends one row, which has a cell for each column.
func (t *Table) AppendRow(text []byte, cells ...Cell) []byte {
	last := len(cells) - 1
	if t.format == Bare {
		return append(t.appendCell(text, cells[last]), '\n')
	}
	if !t.padded {
		if row, isWords := t.appendWords(text, cells); isWords {
			return row
		}
	}
	if t.format == BFile && cells[last].kind == missingCell {
		text = append(text, "# "...)
	}
	for i, cell := range cells {
		text = append(text, t.before[i]...)
		start := len(text)
		text = t.appendCell(text, cell)
		if t.padded {
			width := len(text) - start
			if cell.kind == textCell {
				width = cell.Width()
			}
			text = pad(text, start, t.columns[i].Width-width, t.columns[i].Left)
		}
	}
	if t.padded {
		text = bytes.TrimRight(text, " ")
	}
	return append(text, t.rowEnd...)
}

func (t *Table) appendCell(text []byte, cell Cell) []byte {
	switch {
	case cell.kind == numberCell:
		return append(cell.number.Append(append(text, t.quote...)), t.quote...)
	case cell.kind == textCell:
		return append(text, t.escape(cell.words())...)
	case cell.kind == missingCell && t.format == JSON:
		return append(text, "null"...)
	}
	return append(text, cell.words()...)
}

// pad adds spaces to the cell that begins at start and ends the text.
func pad(text []byte, start, spaces int, left bool) []byte {
	end := len(text)
	for range spaces {
		text = append(text, ' ')
	}
	if !left && spaces > 0 {
		copy(text[start+spaces:], text[start:end])
		for i := range spaces {
			text[start+i] = ' '
		}
	}
	return text
}
