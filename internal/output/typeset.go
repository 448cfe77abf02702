package output

import (
	"strings"

	"example.com/josephus/internal/core/prose"
)

// Typeset writes a document as Markdown or LaTeX, or else for a terminal.
func Typeset(format Format, d prose.Document) string {
	switch format {
	case Markdown:
		return d.Markdown(markdownText)
	case LaTeX:
		return d.LaTeX(TeXText)
	}
	var text strings.Builder
	for i, b := range d {
		if i > 0 && !b.Step && !b.IsTable() {
			text.WriteByte('\n')
		}
		switch {
		case b.IsTable():
			text.WriteString(strings.Join(b.Table(), "\n") + "\n")
		case b.Step:
			text.WriteString(Paragraph("  - ", unbroken(b.Line)))
		default:
			text.WriteString(Paragraph("", unbroken(b.Line)))
		}
	}
	return strings.ReplaceAll(text.String(), tie, " ")
}

// tie is a space at which no line is broken: a character of one column, for private use.
const tie = "\ue000"

// unbroken ties the parts of each formula that is short enough to keep on one line.
func unbroken(line prose.Line) (text string) {
	for _, span := range line {
		formula := span.Formula.String()
		if len(formula) < Columns/2 {
			formula = strings.ReplaceAll(formula, " ", tie)
		}
		text += span.Words + formula
	}
	return text
}

// isWiderThanPage reports whether LaTeX's own table of these rows would run into the margin.
func isWiderThanPage(columns []Column, rows [][]Cell) bool {
	// The widths are in digits, in the article class.
	const page, padding = 66, 2
	total := 0
	for i, column := range columns {
		width := len(column.Name)
		for _, row := range rows {
			width = max(width, row[i].Width())
		}
		total += width + padding
	}
	return total > page && 1 < len(columns) && len(columns) <= prose.MaxColumns
}

// asListing returns a table in the form that wraps its cells to fit a page.
func asListing(columns []Column, rows [][]Cell) prose.Document {
	var listing prose.Listing
	for _, column := range columns {
		listing.Headings = append(listing.Headings, prose.Words(column.Name))
	}
	for _, row := range rows {
		var texts []string
		for _, cell := range row {
			texts = append(texts, string(cell.Append(nil)))
		}
		listing.Rows = append(listing.Rows, texts)
	}
	return prose.Document{{Listing: &listing}}
}
