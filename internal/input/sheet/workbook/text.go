package workbook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// line is the text of a row that is not empty.
type line struct {
	text          string
	number, width int
}

// sheetReader gathers the lines of one sheet.
type sheetReader struct {
	*book
	rows    *excelize.Rows
	current int // the number of the row at which rows stands
	merger  *merger

	lines       []line
	size, width int // the bytes in their cells, and the most cells in one

	hidden, unsaved sheet.Listing
}

// readSheet returns the text of a sheet, and warns of what it would not show a user.
func (b *book) readSheet(s worksheet) (string, error) {
	rows, err := b.rowsOf(s.xml)
	if err != nil {
		return "", unreadable(err)
	}
	r := &sheetReader{book: b, rows: rows}
	if r.merger, err = b.newMerger(s.xml); err != nil {
		return "", err
	}
	if err := b.eachRow(s, r.addRow); err != nil {
		return "", err
	}
	if !r.hidden.IsEmpty() {
		b.Warn(fault.Warn("hidden, but read with the others: %v", r.hidden.String()).
			Hint("to leave a row out, delete it"))
	}
	if !r.unsaved.IsEmpty() {
		b.Warn(fault.Warn("a formula has no saved value in %v", r.unsaved.String()).
			Hint("open the workbook in a spreadsheet, and save it again"))
	}
	return r.text(), nil
}

func (r *sheetReader) addRow(outline row) error {
	texts, err := r.cellTexts(outline)
	if err != nil {
		return unreadable(err)
	}
	texts = r.merger.apply(outline.number, texts)
	if isEmpty(texts) {
		return nil
	}
	if outline.hidden {
		r.hidden.Add(fmt.Sprintf("row %d %s", outline.number, fault.Quote(summary(texts))))
	}
	r.width = max(r.width, len(texts))
	for i, text := range texts {
		if text == "" {
			continue
		}
		texts[i] = quoted(text)
		r.size += len(texts[i])
		if r.size+outline.number+len(r.lines)*r.width > r.MaxBytes {
			return r.tooLarge()
		}
	}
	r.lines = append(r.lines, line{strings.Join(texts, "\t"), outline.number, len(texts)})
	return nil
}

// cellTexts returns the cells of a row, with the empty ones that the file leaves out.
func (r *sheetReader) cellTexts(outline row) ([]string, error) {
	for ; r.current < outline.number; r.current++ {
		if !r.rows.Next() {
			return nil, fmt.Errorf("row %d is missing", outline.number)
		}
	}
	texts, err := r.rows.Columns()
	if err != nil {
		return nil, err
	}
	for _, c := range outline.cells {
		if c.column >= len(texts) {
			break // the rest are empty strings
		}
		// A library that works nothing out may save 0 as the result of every formula.
		isPlaceholder := r.isUncalculated && texts[c.column] == "0"
		texts[c.column] = r.value(c, texts[c.column])
		if c.hasFormula && (!c.hasResult || isPlaceholder) {
			name, _ := excelize.CoordinatesToCellName(c.column+1, outline.number) // both were checked
			r.unsaved.Add(fmt.Sprintf("%s (read as %s)", name, texts[c.column]))
		}
	}
	return texts, nil
}

// text makes all rows equally wide, as a spreadsheet does when it saves them.
func (r *sheetReader) text() string {
	if r.lines == nil {
		return ""
	}
	var all strings.Builder
	all.Grow(r.size + r.lines[len(r.lines)-1].number + len(r.lines)*r.width)
	written := 0
	for _, l := range r.lines {
		all.WriteString(strings.Repeat("\n", l.number-written-1))
		all.WriteString(l.text)
		all.WriteString(strings.Repeat("\t", r.width-l.width))
		all.WriteByte('\n')
		written = l.number
	}
	return all.String()
}

// quoted keeps a cell in one piece. A list of numbers refuses a date in quotes, and would work out a bare one.
func quoted(text string) string {
	if strings.ContainsAny(text, sheet.Delimiters+"\"\n") || isDateText(text) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// summary returns enough of a row to know it by: its first cells with letters, or else its first cells.
func summary(texts []string) string {
	const mostCells = 4
	var words, others []string
	for _, text := range texts {
		if letters, _ := sheet.LettersAndDigits(text); letters > 0 {
			words = append(words, sheet.Trim(text))
		} else if text != "" {
			others = append(others, sheet.Trim(text))
		}
	}
	if words == nil {
		words = others
	}
	return strings.Join(words[:min(len(words), mostCells)], " ")
}

func isEmpty(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool { return text != "" && sheet.Trim(text) != "" })
}
