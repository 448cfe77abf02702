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
		if i > 0 && !b.Step && b.Rows == nil {
			text.WriteByte('\n')
		}
		switch {
		case b.Rows != nil:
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
