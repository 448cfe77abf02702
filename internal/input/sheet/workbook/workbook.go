// Package workbook turns a sheet of an .xlsx file into text with tabs, so that the
// readers of text need to know nothing of workbooks.
//
// Excelize opens the file and gives the text of the cells, a row at a time. It tells
// the rest (types, formats, merged cells) only after it has loaded a whole sheet, at
// many times its size. So outline.go reads that from the XML, one row ahead of excelize.
package workbook

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// Is reports whether a file is a zip archive, as every workbook is.
func Is(file []byte) bool { return bytes.HasPrefix(file, []byte("PK\x03\x04")) }

// Options say how to read a workbook.
type Options struct {
	Sheet    string  // its name, or "" for the first visible sheet that has cells
	MaxBytes int     // of the unpacked file, and of the text
	Memory   float64 // the bytes that the reading may take
	// Warn is told of other sheets, hidden rows, and formulas without a saved value.
	Warn func(*fault.Warning)
}

// book is an open workbook.
type book struct {
	Options
	file        *excelize.File
	sheets      []worksheet
	sparePart   string   // see rowsOf
	textLengths []int    // of the strings that cells share
	formats     []format // by style
	from1904    bool     // its days count from 1904, not 1900
	// isUncalculated says that its writer has asked spreadsheets to work out every formula.
	isUncalculated bool
}

type worksheet struct {
	name    string
	visible bool
	xml     []byte // nil if it is missing
}

// Read returns a sheet, with each row on the line of its number.
func Read(file []byte, options Options) (text string, err error) {
	defer func() {
		// Excelize panics when some parts of a file are missing.
		if cause := recover(); cause != nil {
			text, err = "", unreadable(fmt.Errorf("%v", cause))
		}
	}()
	b, err := open(file, options)
	if err != nil {
		return "", err
	}
	if b.Sheet != "" {
		return b.readNamed(b.Sheet)
	}
	return b.readFirst()
}

func (b *book) readNamed(name string) (string, error) {
	at := slices.IndexFunc(b.sheets, func(s worksheet) bool {
		return strings.EqualFold(strings.TrimSpace(s.name), strings.TrimSpace(name))
	})
	if at < 0 {
		return "", fault.Invalid("it has no sheet %s", fault.Quote(name)).Hint("its sheets are %s", namesOf(b.sheets))
	}
	text, err := b.readSheet(b.sheets[at])
	if err == nil && text == "" {
		err = fault.Invalid("its sheet %s is empty", fault.Quote(b.sheets[at].name))
	}
	return text, err
}

func (b *book) readFirst() (string, error) {
	var visible, hidden []worksheet
	for _, s := range b.sheets {
		switch {
		case !b.hasCells(s):
		case s.visible:
			visible = append(visible, s)
		default:
			hidden = append(hidden, s)
		}
	}
	for i, s := range visible {
		text, err := b.readSheet(s)
		if err != nil {
			return "", err
		}
		if text == "" { // its cells hold only empty strings
			continue
		}
		if others := visible[i+1:]; len(others) > 0 {
			b.Warn(fault.Warn("only its sheet %s is read", fault.Quote(s.name)).
				Hint("%v chooses another: %s", fault.Option("sheet"), namesOf(others)))
		}
		return text, nil
	}
	if hidden != nil {
		return "", fault.Invalid("its visible sheets are empty").
			Hint("%v chooses a hidden one: %s", fault.Option("sheet"), namesOf(hidden))
	}
	return "", fault.Invalid("its sheets are empty")
}

// hasCells also holds for a sheet that cannot be read, so that none is passed over in silence.
func (b *book) hasCells(s worksheet) bool {
	found := errors.New("a row has cells")
	return b.eachRow(s, func(row) error { return found }) != nil
}

func namesOf(sheets []worksheet) string {
	var all sheet.Listing
	for _, s := range sheets {
		all.Add(fault.Quote(s.name))
	}
	return all.String()
}

// unreadable words an error of excelize, or of the zip or XML under it.
func unreadable(err error) error {
	if errors.Is(err, excelize.ErrMaxRows) || errors.Is(err, excelize.ErrColumnNumber) {
		return fault.Limit("a sheet has more than the limit of %d rows and %d columns",
			excelize.TotalRows, excelize.MaxColumns)
	}
	return fault.Invalid("the workbook cannot be read: %v", err).Hint("save it again, as .xlsx or CSV")
}

func (o Options) tooLarge() error {
	return fault.Limit("unpacked, it is larger than the limit of %d MiB", o.MaxBytes>>20)
}
