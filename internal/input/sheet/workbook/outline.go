package workbook

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/core/fault"
)

// row is the outline of a row: all but the text of its cells.
type row struct {
	number int // from 1
	hidden bool
	cells  []cell // those with a value or a formula
	shared int64  // the bytes of the shared strings that they stand for
}

// cell is the outline of a cell.
type cell struct {
	column                int    // from 0
	kind                  string // as in the file: "n" for a number, "s" for a shared string, and so on
	style                 int
	hasFormula, hasResult bool
}

// maxRow bounds the XML of a row, and the shared strings that it stands for. Excelize holds a row at once.
const maxRow = 8 << 20

func errHugeRow() error { return fault.Limit("a row is larger than the limit of %d MiB", maxRow>>20) }

// outliner reads the rows of one sheet.
type outliner struct {
	*book
	source  io.LimitedReader
	decoder *xml.Decoder
	row     row
	column  int // of the latest cell, from 1
}

// eachRow calls visit with each row that has cells. Unlike excelize, which takes broken XML
// for the end of a sheet, it reports damage.
func (b *book) eachRow(s worksheet, visit func(row) error) error {
	if s.xml == nil {
		return unreadable(fmt.Errorf("its sheet %s is missing", fault.Quote(s.name)))
	}
	o := &outliner{book: b, source: io.LimitedReader{R: withoutEmptyEnd(s.xml)}}
	o.decoder = b.decoder(&o.source)
	for {
		o.source.N = maxRow
		err := o.nextRow()
		switch {
		case o.source.N == 0, o.row.shared > maxRow:
			return errHugeRow()
		case err == nil && len(o.row.cells) > 0:
			if err := visit(o.row); err != nil {
				return err
			}
		case err == nil:
		case errors.Is(err, io.EOF):
			return nil
		default:
			return unreadable(err)
		}
	}
}

// nextRow reads to the end of a row, or returns io.EOF.
func (o *outliner) nextRow() error {
	for {
		token, err := o.decoder.Token()
		switch token := token.(type) {
		case xml.StartElement:
			switch token.Name.Local {
			case "row":
				err = o.startRow(token)
			case "c":
				err = o.readCell(token)
			}
		case xml.EndElement:
			switch token.Name.Local {
			case "row":
				return nil
			case "sheetData":
				return io.EOF
			}
		}
		if err != nil {
			return err
		}
	}
}

func (o *outliner) startRow(start xml.StartElement) error {
	number, _ := strconv.ParseUint(attribute(start, "r"), 10, 31) // too large a number gives the largest
	hidden := attribute(start, "hidden") == "1" || attribute(start, "hidden") == "true"
	next := row{number: cmp.Or(int(number), o.row.number+1), hidden: hidden, cells: o.row.cells[:0]}
	switch {
	case next.number > excelize.TotalRows:
		return excelize.ErrMaxRows
	case next.number <= o.row.number:
		return fmt.Errorf("row %d is out of order", next.number)
	}
	o.row, o.column = next, 0
	return nil
}

func (o *outliner) readCell(start xml.StartElement) (err error) {
	o.column++
	if name := attribute(start, "r"); name != "" {
		if o.column, _, err = excelize.CellNameToCoordinates(name); err != nil {
			return err
		}
	}
	c := cell{column: o.column - 1, kind: cmp.Or(attribute(start, "t"), "n")}
	c.style, _ = strconv.Atoi(cmp.Or(attribute(start, "s"), "0"))
	value, err := o.readContent(&c)
	if err != nil {
		return err
	}
	switch cells := o.row.cells; {
	case !c.hasResult && !c.hasFormula:
		return nil
	case o.column > excelize.MaxColumns:
		return excelize.ErrColumnNumber
	case len(cells) > 0 && c.column <= cells[len(cells)-1].column:
		return fmt.Errorf("the cells of row %d are out of order", o.row.number)
	case c.kind == "s" && c.hasResult:
		index, err := strconv.Atoi(strings.TrimSpace(value))
		if err != nil || index < 0 || index >= len(o.textLengths) {
			return fmt.Errorf("a cell of row %d refers to a text that is missing", o.row.number)
		}
		o.row.shared += int64(o.textLengths[index])
	}
	o.row.cells = append(o.row.cells, c)
	return nil
}

// readContent reads to the end of a cell, and returns what it has in <v>.
func (o *outliner) readContent(c *cell) (value string, err error) {
	for inValue := false; ; {
		token, err := o.decoder.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			inValue = name == "v"
			c.hasFormula = c.hasFormula || name == "f"
			// Only a string may be empty.
			c.hasResult = c.hasResult || name == "is" || (inValue && c.kind == "str")
		case xml.CharData:
			if inValue {
				value, c.hasResult = string(token), true
			}
		case xml.EndElement:
			if token.Name.Local == "c" {
				return value, nil
			}
			inValue = false
		}
	}
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// endOfRows returns where the tag that closes the rows of a sheet begins, or 0.
func endOfRows(sheet []byte) int {
	name := bytes.LastIndex(sheet, []byte("sheetData>"))
	return max(bytes.LastIndexByte(sheet[:name+1], '<'), 0)
}

// withoutEmptyEnd passes over the rows under the last value. Whoever formats whole
// rows may leave a million of them, which would take seconds to decode.
func withoutEmptyEnd(sheet []byte) io.Reader {
	end := endOfRows(sheet)
	// A cell holds a value in <v>, <is> or <f>, perhaps with a prefix as in <x:v>.
	mayOpenValue := func(at int) bool {
		return (sheet[at] == '<' || sheet[at] == ':') && strings.IndexByte("vif", sheet[at+1]) >= 0
	}
	last := end
	for last > 0 && !mayOpenValue(last) {
		last--
	}
	closing, _, _ := bytes.Cut(sheet[end:], []byte("sheetData"))
	endTag := []byte(string(closing) + "row>")
	rowEnd := bytes.Index(sheet[last:end], endTag)
	if rowEnd < 0 {
		return bytes.NewReader(sheet)
	}
	return io.MultiReader(bytes.NewReader(sheet[:last+rowEnd+len(endTag)]), bytes.NewReader(sheet[end:]))
}
