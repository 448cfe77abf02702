package batch

import (
	"strconv"
	"strings"

	"example.com/josephus/internal/core/fault"
)

// numberStream is a contest's input as a program would scan it: whole numbers with white space between them.
type numberStream struct {
	columns        int
	numbers, lines int
	first          int  // the first number, which may count the cases
	firstIsAlone   bool // on its line
	closingZeros   int  // how many zeros end the stream
	oddLines       int  // that are neither one case nor a count
	endsInOddZeros bool // the last line is one of those, and has only zeros
	commonWidth    int  // of all lines, or 0 if they differ
}

// scanNumbers reports whether text is such a stream. It is not if a space may set off thousands.
func scanNumbers(text string, columns int) (s numberStream, is bool) {
	s.columns = columns
	if strings.TrimLeft(text, "0123456789- \t\n") != "" {
		return s, false
	}
	for line := range strings.Lines(text) {
		width := 0
		for number := range strings.FieldsSeq(line) {
			if len(number) > 1 && number[0] == '0' {
				return s, false
			}
			if s.numbers == 0 {
				s.first, _ = strconv.Atoi(number) // too long a number counts nothing
			}
			s.numbers, s.closingZeros, width = s.numbers+1, s.closingZeros+1, width+1
			if number != "0" {
				s.closingZeros = 0
			}
		}
		if width == 0 {
			continue
		}
		if tabs := strings.Count(strings.TrimSpace(line), "\t"); tabs > 0 && tabs == columns-1 && width > columns {
			return s, false // the tabs divide its cells
		}
		s.addLine(width)
	}
	return s, true
}

func (s *numberStream) addLine(width int) {
	s.lines++
	if s.lines == 1 {
		s.firstIsAlone, s.commonWidth = width == 1, width
	} else if width != s.commonWidth {
		s.commonWidth = 0
	}
	isOdd := width != s.columns && s.numbers > 1
	if isOdd {
		s.oddLines++
	}
	s.endsInOddZeros = isOdd && s.closingZeros >= width
}

// isOneCaseALine reports whether each line is a case, but for a count at the start and zeros at the end.
func (s numberStream) isOneCaseALine() bool {
	return s.oddLines == 0 || (s.oddLines == 1 && s.endsInOddZeros)
}

// readings returns in how many ways the numbers make whole cases, and whether in one of them the first is a count.
func (s numberStream) readings() (ways int, counted bool) {
	isCount := func(others int) bool { return others%s.columns == 0 && others/s.columns == s.first }
	// A single zero may end the input. A whole case of zeros may too, and is not counted.
	for zero := range min(s.closingZeros, 1) + 1 {
		rest := s.numbers - zero
		endsInZeroCase := zero == 0 && s.closingZeros >= s.columns
		if (isCount(rest-1) || (endsInZeroCase && isCount(rest-1-s.columns))) && (s.columns > 1 || s.firstIsAlone) {
			ways, counted = ways+1, true
		} else if rest%s.columns == 0 && !s.needsCount() {
			ways++
		}
	}
	return ways, counted
}

// needsCount reports whether, unless a count bears them out, the numbers may rather be a table
// with other columns, or the cases after a count with some numbers missing.
func (s numberStream) needsCount() bool {
	isOtherTable := s.lines > 1 && s.commonWidth > 1 && s.commonWidth%s.columns != 0
	mayBeCount := s.firstIsAlone && (s.first == s.lines-1 || s.first == s.numbers/s.columns)
	return s.columns == 1 || isOtherTable || mayBeCount
}

// regroup puts each case of a contest's input on a line of its own, if it is not so and
// there is just one way to do it. Any other text is returned as it is.
func (b *batch) regroup(text string) string {
	columns := len(b.Columns)
	s, is := scanNumbers(text, columns)
	ways, counted := s.readings()
	if !is || s.isOneCaseALine() || ways != 1 {
		return text
	}
	if !counted && s.commonWidth != 1 {
		b.Warn(fault.Warn("its lines are not one case each, so its numbers are taken %d at a time", columns))
	}
	var lines strings.Builder
	room := columns
	if counted {
		room = 1
	}
	for number := range strings.FieldsSeq(text) {
		lines.WriteString(number)
		if room--; room > 0 {
			lines.WriteByte(' ')
		} else {
			lines.WriteByte('\n')
			room = columns
		}
	}
	b.regrouped = true
	return lines.String()
}
