package output

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Columns is the width to which prose is wrapped.
const Columns = 80

// Wrap breaks text at spaces into lines of at most width columns. A word too
// long for any line is cut.
func Wrap(text string, width int) (lines []string) {
	var line strings.Builder
	used := 0
	flush := func() {
		lines, used = append(lines, line.String()), 0
		line.Reset()
	}
	for word := range strings.FieldsSeq(text) {
		if used > 0 && used+1+uniseg.StringWidth(word) > width {
			flush()
		} else if used > 0 {
			line.WriteByte(' ')
			used++
		}
		for letters := uniseg.NewGraphemes(word); letters.Next(); used += letters.Width() {
			if used+letters.Width() > width {
				flush()
			}
			line.WriteString(letters.Str())
		}
	}
	flush()
	return lines
}

// Paragraph wraps text to Columns, after a lead that later lines are indented by.
func Paragraph(lead, text string) string {
	indent := strings.Repeat(" ", uniseg.StringWidth(lead))
	return lead + strings.Join(Wrap(text, Columns-len(indent)), "\n"+indent) + "\n"
}
