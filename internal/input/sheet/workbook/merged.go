package workbook

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/input/sheet"
)

// corner is the place of a cell, with rows from 1 and columns from 0.
type corner struct{ row, column int32 }

// mergedCell is a merged cell whose first row has been read.
type mergedCell struct {
	first, last corner
	copy        string // its text in the later rows
}

// merger follows the merged cells down a sheet.
type merger struct {
	lastCorners map[corner]corner // by first corner
	open        []mergedCell
}

// newMerger reads the list of merged cells, which comes after the rows.
func (b *book) newMerger(part []byte) (*merger, error) {
	m := &merger{lastCorners: map[corner]corner{}}
	decoder := b.decoder(bytes.NewReader(part[endOfRows(part):]))
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return m, nil
		}
		if err != nil {
			return nil, unreadable(err)
		}
		if start, is := token.(xml.StartElement); is && start.Name.Local == "mergeCell" {
			first, last, _ := strings.Cut(attribute(start, "ref"), ":")
			m.lastCorners[cornerNamed(first)] = cornerNamed(last)
		}
	}
}

// cornerNamed returns the place of a cell such as B2. A wrong name gives a place above the first row.
func cornerNamed(name string) corner {
	column, row, _ := excelize.CellNameToCoordinates(name)
	return corner{int32(row), int32(column - 1)}
}

// apply gives a row the values of the merged cells that reach it, each in its first column.
// A row with nothing of its own stays empty, so that a title or a name that is two rows high counts once.
func (m *merger) apply(number int, texts []string) []string {
	if len(m.lastCorners) == 0 {
		return texts
	}
	row := int32(number)
	m.open = slices.DeleteFunc(m.open, func(c mergedCell) bool { return c.last.row < row })
	for _, c := range m.open {
		c.hide(c.first.column, texts)
	}
	for column, text := range texts {
		first := corner{row, int32(column)}
		if last, isMerged := m.lastCorners[first]; isMerged && text != "" {
			c := mergedCell{first, last, sheet.MergedMark + sheet.Trim(text)}
			c.hide(first.column+1, texts)
			m.open = append(m.open, c)
		}
	}
	if isEmpty(texts) {
		return nil
	}
	for _, c := range m.open {
		if c.first.row < row {
			texts = append(texts, make([]string, max(int(c.first.column)+1-len(texts), 0))...)
			texts[c.first.column] = c.copy
		}
	}
	return texts
}

// hide empties the cells that c covers, from a column on. Some programs keep values there.
func (c mergedCell) hide(from int32, texts []string) {
	for column := int(from); column <= int(c.last.column) && column < len(texts); column++ {
		texts[column] = ""
	}
}
