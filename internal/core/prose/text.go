package prose

import "fmt"

// Lines writes the document as plain text: a line for each paragraph, and an
// indented one for each step and for each row of a table.
func (d Document) Lines() (lines []string) {
	for _, b := range d {
		switch {
		case b.Rows != nil:
			lines = append(lines, b.Table()...)
		case b.Step:
			lines = append(lines, "  "+b.Line.String())
		default:
			lines = append(lines, b.Line.String())
		}
	}
	return lines
}

// Table writes a table as indented lines that fit a terminal.
func (b Block) Table() (lines []string) {
	const width = 76
	heading, cell := 0, 0
	for _, row := range b.Rows {
		heading = max(heading, len(row[0].String()))
		for _, text := range cells(row[1:], Line.String) {
			cell = max(cell, len(text))
		}
	}
	for i, piece := range b.folded(width) {
		if i > 0 {
			lines = append(lines, "")
		}
		for _, row := range piece {
			line := fmt.Sprintf("  %-*s", heading, row[0])
			for _, text := range cells(row[1:], Line.String) {
				line += fmt.Sprintf("  %*s", cell, text)
			}
			lines = append(lines, line)
		}
	}
	return lines
}
