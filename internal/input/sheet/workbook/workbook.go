// Package workbook turns the first sheet of an .xlsx file into text with tabs, so
// that the readers of text need to know nothing of workbooks.
//
// The library is xlsxreader, which does no work until it is called. Excelize reads
// more, but builds its tables whenever the program starts, which takes 3 ms.
package workbook

import (
	"archive/zip"
	"bytes"
	"math"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// Is reports whether a file is a zip archive, as every workbook is.
func Is(file []byte) bool { return bytes.HasPrefix(file, []byte("PK\x03\x04")) }

// Read returns the first visible sheet, with each row on the line of its number.
// Neither the unpacked parts nor the text may have more than limit bytes. warn is
// called if another sheet has something in it.
func Read(file []byte, limit int, warn func(*fault.Warning)) (string, error) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return "", damaged(err)
	}
	parts, err := unpack(archive, limit)
	if err != nil {
		return "", err
	}
	sheets, err := visibleSheets(parts[workbookPart])
	if err != nil {
		return "", damaged(err)
	}
	plain, err := repack(parts)
	if err != nil {
		return "", damaged(err)
	}
	book, err := xlsxreader.NewReader(plain)
	if err != nil {
		return "", damaged(err)
	}
	first := book.ReadRows(sheets[0])
	defer drain(first)
	for _, other := range sheets[1:] {
		if drain(book.ReadRows(other)) {
			warn(fault.Warn("only its first sheet, %s, is read", fault.Quote(sheets[0])))
			break
		}
	}
	return text(first, limit)
}

// drain takes the remaining rows, which lets the library's goroutine end, and reports whether there were any.
func drain(rows <-chan xlsxreader.Row) (found bool) {
	for range rows {
		found = true
	}
	return found
}

func damaged(err error) error {
	return fault.Invalid("the workbook cannot be read: %v", err).Hint("save it again, as .xlsx or CSV")
}

func tooLarge(limit int) error {
	return fault.Limit("unpacked, it is larger than the limit of %d MiB", limit>>20)
}

// text makes all rows equally wide, as a spreadsheet does when it saves them.
func text(rows <-chan xlsxreader.Row, limit int) (string, error) {
	type line struct {
		text          string
		number, width int
	}
	var lines []line
	size, width, last := 0, 0, 0
	for row := range rows {
		if row.Error != nil {
			return "", damaged(row.Error)
		}
		cells := cellsOf(row)
		last = max(row.Index, last+1)
		l := line{strings.Join(cells, "\t"), last, len(cells)}
		lines = append(lines, l)
		size += len(l.text)
		width = max(width, l.width)
		if last > limit || size+last+len(lines)*width > limit {
			return "", tooLarge(limit)
		}
	}
	var all strings.Builder
	written := 0
	for _, l := range lines {
		all.WriteString(strings.Repeat("\n", l.number-written-1))
		all.WriteString(l.text + strings.Repeat("\t", width-l.width) + "\n")
		written = l.number
	}
	return all.String(), nil
}

// cellsOf returns the cells of a row, with the empty ones that the file leaves out.
func cellsOf(row xlsxreader.Row) []string {
	const mostColumns = 16384 // in any workbook
	var cells []string
	for _, cell := range row.Cells {
		for len(cells) < min(cell.ColumnIndex(), mostColumns) {
			cells = append(cells, "")
		}
		cells = append(cells, cellText(cell))
	}
	return cells
}

// cellText returns a cell's own value, not the rounded one that its format may show.
func cellText(cell xlsxreader.Cell) string {
	value := strings.ReplaceAll(cell.Value, "_x000D_", "")
	switch cell.Type {
	case xlsxreader.TypeBoolean:
		return strings.ToUpper(strconv.FormatBool(value == "1"))
	case xlsxreader.TypeNumerical:
		if value == "" {
			return "#N/A" // a formula that no spreadsheet has worked out yet
		}
		// 7.1 is stored as 7.0999999999999996.
		if number, err := strconv.ParseFloat(value, 64); err == nil && number != math.Trunc(number) {
			return strconv.FormatFloat(number, 'f', -1, 64)
		}
	}
	if strings.ContainsAny(value, sheet.Delimiters+"\"\n") {
		return `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
	}
	return value
}
