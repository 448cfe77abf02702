package sheet

import "strings"

// Delimiters are what may stand between cells, besides spaces. The rarer a
// character is inside a cell, the earlier it comes.
const Delimiters = "\t;；|,，、،"

// NoBreakSpace stands between the cells of some tables that are pasted from the web.
const NoBreakSpace = '\u00a0'

// New returns the sheet of text that begins on this line.
func New(text string, firstLine int, delimiter rune) Sheet {
	line, _, _ := strings.Cut(text, "\n")
	line = Trim(line)
	framed := delimiter == '|' && strings.HasPrefix(line, "|") && strings.HasSuffix(line, "|")
	return Sheet{Text: text, FirstLine: firstLine, Delimiter: delimiter, framed: framed}
}

// glanceBytes bounds the text that is read to try one candidate, as there are hundreds.
const glanceBytes = 32 << 10

// Glance is Head for a candidate. It may cut the last row short.
func (s Sheet) Glance(count int, keep func(Row) bool) []Row {
	s.Text = s.Text[:min(len(s.Text), glanceBytes)]
	return s.Head(count, keep)
}

// Candidates returns the sheet from each of its first lines on, with each
// delimiter that may divide that line. One of them starts at the header.
func (s Sheet) Candidates() (sheets []Sheet) {
	const mostTitleLines = 100
	for seen, size := 0, 0; s.Text != "" && seen < mostTitleLines && size < glanceBytes; s.FirstLine++ {
		line, rest, _ := strings.Cut(s.Text, "\n")
		if strings.Trim(Trim(line), Delimiters+` "`) != "" && !isSeparatorLine(line) {
			seen, size = seen+1, size+len(line)
			wraps := strings.Count(line, `"`)%2 == 1
			sheets = append(sheets, New(s.Text, s.FirstLine, ','))
			for _, delimiter := range Delimiters + " " + string(NoBreakSpace) {
				if delimiter != ',' && (wraps || strings.ContainsRune(line, delimiter)) {
					sheets = append(sheets, New(s.Text, s.FirstLine, delimiter))
				}
			}
		}
		s.Text = rest
	}
	return sheets
}

// Above returns the lines of s that come before a later part of it.
func (s Sheet) Above(later Sheet) Sheet {
	s.Text, s.Delimiter, s.framed = s.Text[:len(s.Text)-len(later.Text)], later.Delimiter, later.framed
	return s
}

// Guess chooses the delimiter of a sheet without a header: the first that divides
// half of the lines, or else the one that divides the most.
func (s Sheet) Guess() Sheet {
	lines := s.sampleLines()
	best, most := ',', 0
	for _, delimiter := range Delimiters {
		divided := 0
		for _, line := range lines {
			if len(lines) == 1 {
				line = strings.Trim(line, Delimiters) // the ; of "Ana, Bob;" divides nothing
			}
			if strings.ContainsRune(line, delimiter) {
				divided++
			}
		}
		if divided > most && 2*most < len(lines) {
			best, most = delimiter, divided
		}
	}
	s.Delimiter = best
	s.framed = len(lines) > 0 && New(lines[0], 1, best).framed
	return s
}

// sampleLines returns the first lines that hold data, without what they have in quotes.
func (s Sheet) sampleLines() (lines []string) {
	const enough = 1000
	size := 0
	for line := range strings.Lines(s.Text) {
		line = Trim(line)
		if line == "" || IsComment(line) || isSeparatorLine(line) {
			continue
		}
		lines = append(lines, outsideQuotes(line))
		size += len(line)
		if len(lines) == enough || (size > glanceBytes && len(lines) > 1) {
			break
		}
	}
	return lines
}

// outsideQuotes returns a line with _ for each quoted part.
func outsideQuotes(line string) string {
	parts := strings.Split(line, `"`)
	for i := 1; i < len(parts)-1; i += 2 {
		parts[i] = "_"
	}
	return strings.Join(parts, "")
}
