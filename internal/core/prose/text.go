package prose

import "fmt"

// Lines writes the document as plain text: a line for each paragraph, and an
// indented one for each step and for each row of a table.
func (d Document) Lines() (lines []string) {
	for _, b := range d {
		switch {
		case b.IsTable():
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
	if b.Listing != nil {
		return b.Listing.lines()
	}
	var headingWidth, cellWidth int
	for _, row := range b.Rows {
		headingWidth = max(headingWidth, len(row[0].String()))
		for _, text := range cells(row[1:], Line.String) {
			cellWidth = max(cellWidth, len(text))
		}
	}
	for i, piece := range b.folded(terminalWidth) {
		if i > 0 {
			lines = append(lines, "")
		}
		for _, row := range piece {
			line := fmt.Sprintf("  %-*s", headingWidth, row[0])
			for _, text := range cells(row[1:], Line.String) {
				line += fmt.Sprintf("  %*s", cellWidth, text)
			}
			lines = append(lines, line)
		}
	}
	return lines
}
