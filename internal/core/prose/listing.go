package prose

import (
	"fmt"
	"html"
	"slices"
	"strings"
)

// Listing is a table with headings on top, and a row for each of many like steps. A column with a
// comma or a semicolon in some cell is text, which is set flush left and may wrap; the others are
// numbers. For plain text and Markdown, the cells must be the program's own ASCII.
type Listing struct {
	Headings []Line
	Rows     [][]string
}

// MaxColumns is the most that a listing may have, as a macro of TeX has no more parameters.
const MaxColumns = 9

// column is a column of a listing, as laid out in characters.
type column struct {
	index, width int
	isText       bool
	unwrapped    int // the width of its longest cell
}

const (
	// gutter is the space before each column.
	gutter = 2
	// narrowText is the least width to which text is wrapped.
	narrowText = 16
)

// narrowest returns a column with its text wrapped as tightly as is readable.
func (l *Listing) narrowest(index int) column {
	c := column{index: index, width: len(l.Headings[index].String())}
	c.unwrapped = c.width
	for _, row := range l.Rows {
		c.isText = c.isText || strings.ContainsAny(row[index], ",;")
		c.unwrapped = max(c.unwrapped, len(row[index]))
		for word := range strings.FieldsSeq(row[index]) {
			c.width = max(c.width, len(word))
		}
	}
	if c.isText {
		c.width = min(max(c.width, narrowText), c.unwrapped)
	} else {
		c.width = c.unwrapped
	}
	return c
}

func totalWidth(columns []column) (total int) {
	for _, c := range columns {
		total += gutter + c.width
	}
	return total
}

// pieces lays the columns out in as many tables as it takes to fit the terminal. Each repeats the first column.
func (l *Listing) pieces() (pieces [][]column) {
	first := l.narrowest(0)
	for index := 1; index < len(l.Headings); index++ {
		c, last := l.narrowest(index), len(pieces)-1
		if last >= 0 && totalWidth(pieces[last])+gutter+c.width <= listingWidth {
			pieces[last] = append(pieces[last], c)
		} else {
			pieces = append(pieces, []column{first, c})
		}
	}
	for _, piece := range pieces {
		for i, c := range piece {
			piece[i].width = min(c.width+max(listingWidth-totalWidth(piece), 0), c.unwrapped)
		}
	}
	return pieces
}

// listingWidth is the characters across a terminal, and the digits across a page in small type.
const listingWidth = 80

func (l *Listing) lines() (lines []string) {
	rows := slices.Concat([][]string{cells(l.Headings, Line.String)}, l.Rows)
	for i, piece := range l.pieces() {
		if i > 0 {
			lines = append(lines, "")
		}
		for _, row := range rows {
			lines = append(lines, rowLines(slices.Clone(row), piece)...)
		}
	}
	return lines
}

// rowLines writes a row on as many lines as its longest text needs, and uses the row up.
func rowLines(row []string, columns []column) (lines []string) {
	for slices.ContainsFunc(columns, func(c column) bool { return row[c.index] != "" }) {
		var line strings.Builder
		for _, c := range columns {
			text, rest := row[c.index], ""
			if len(text) > c.width {
				end := strings.LastIndexByte(text[:c.width+1], ' ')
				text, rest = text[:end], text[end+1:]
			}
			row[c.index] = rest
			if c.isText {
				text += strings.Repeat(" ", c.width-len(text))
			}
			fmt.Fprintf(&line, "%*s", gutter+c.width, text)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return lines
}

func (l *Listing) markdown(write func(Line) string) string {
	var text strings.Builder
	text.WriteString("| " + strings.Join(cells(l.Headings, write), " | ") + " |\n")
	for index := range l.Headings {
		if l.narrowest(index).isText {
			text.WriteString("| :--- ")
		} else {
			text.WriteString("| ---: ")
		}
	}
	text.WriteString("|\n")
	for _, row := range l.Rows {
		text.WriteString("| " + strings.Join(row, " | ") + " |\n")
	}
	return text.String()
}

// latex sets each row as a line of boxes, so that a page may break after any, with no package.
func (l *Listing) latex(write func(Line) string) string {
	var text strings.Builder
	for _, piece := range l.pieces() {
		var parameters, boxes string
		size, width := `\footnotesize`, max(totalWidth(piece), listingWidth)
		if width > listingWidth {
			size = `\scriptsize`
		}
		for i, c := range piece {
			alignment := `\raggedleft`
			if c.isText {
				alignment = `\raggedright\leftskip=1em`
			}
			// The shares are rounded down, so that they never add up to more than the line.
			thousandths := 999 * (gutter + c.width) / width
			parameters += fmt.Sprintf("#%d", i+1)
			boxes += fmt.Sprintf(`\parbox[t]{.%03d\linewidth}{%s\strut#%d\strut}`, thousandths, alignment, i+1)
		}
		writeRow := func(cell func(index int) Line) {
			text.WriteString(`\row`)
			for _, c := range piece {
				text.WriteString("{" + write(cell(c.index)) + "}")
			}
		}
		text.WriteString("{" + size + `\def\row` + parameters + `{\mbox{` + boxes + `}\par}` + "\n")
		writeRow(func(index int) Line { return l.Headings[index] })
		text.WriteString(`\nobreak\hrule\nobreak\smallskip\parskip=0pt` + "\n")
		for _, row := range l.Rows {
			writeRow(func(index int) Line { return Words(row[index]) })
			text.WriteByte('\n')
		}
		text.WriteString("}\n\n")
	}
	return text.String()
}

func (l *Listing) html(write func(Line) string) string {
	var text strings.Builder
	text.WriteString(`<table class="listing"><tr><th scope="col">`)
	text.WriteString(strings.Join(cells(l.Headings, write), `</th><th scope="col">`) + "</th></tr>")
	for _, row := range l.Rows {
		text.WriteString("<tr>")
		for _, cell := range row {
			text.WriteString("<td>" + html.EscapeString(cell) + "</td>")
		}
		text.WriteString("</tr>")
	}
	return text.String() + "</table>"
}
