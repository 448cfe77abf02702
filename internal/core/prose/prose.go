// Package prose is a small document of sentences, formulas and tables, which can
// be written as plain text, Markdown, LaTeX or HTML with MathML.
package prose

import "strings"

// Document is a sequence of blocks.
type Document []Block

// Block is a paragraph, one step in a list of steps, or a table.
type Block struct {
	Line Line
	Step bool
	// Rows, if set, make it a table. The first cell of each row is its heading.
	Rows [][]Line
	// Listing, if set, makes it a table that runs down the page.
	Listing *Listing
}

// IsTable reports whether the block is a table of either kind.
func (b Block) IsTable() bool { return b.Rows != nil || b.Listing != nil }

// Line is a run of words and formulas.
type Line []Span

// Span is words, which may be a user's, or else a formula.
type Span struct {
	Words   string
	Formula Formula
}

// Words returns a line without formulas.
func Words(text string) Line { return Line{{Words: text}} }

func (l Line) write(words func(string) string, formula func(Formula) string) string {
	var text strings.Builder
	for _, span := range l {
		if span.Formula != nil {
			text.WriteString(formula(span.Formula))
		} else {
			text.WriteString(words(span.Words))
		}
	}
	return text.String()
}

func (l Line) String() string {
	return l.write(func(words string) string { return words }, Formula.String)
}

// The characters that a table may take across a terminal, and across a typeset page.
const terminalWidth, pageWidth = 76, 52

// folded cuts a table into pieces that are at most so many characters wide. Each repeats the headings.
func (b Block) folded(width int) (pieces [][][]Line) {
	columnWidth := func(column int) (widest int) {
		for _, row := range b.Rows {
			widest = max(widest, len(row[column].String())+2)
		}
		return widest
	}
	cell := 0
	for column := 1; column < len(b.Rows[0]); column++ {
		cell = max(cell, columnWidth(column))
	}
	perPiece := max((width-columnWidth(0))/cell, 1)
	if perPiece > 10 {
		perPiece -= perPiece % 5 // round numbers of columns are easier to count
	}
	for first := 1; first < len(b.Rows[0]); first += perPiece {
		var piece [][]Line
		for _, row := range b.Rows {
			piece = append(piece, append(row[:1:1], row[first:min(first+perPiece, len(row))]...))
		}
		pieces = append(pieces, piece)
	}
	return pieces
}

// cells writes each cell of a row.
func cells(row []Line, write func(Line) string) (all []string) {
	for _, cell := range row {
		all = append(all, write(cell))
	}
	return all
}
