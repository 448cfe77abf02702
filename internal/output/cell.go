package output

import (
	"strconv"

	"github.com/rivo/uniseg"

	"example.com/josephus/internal/core/num"
)

// Cell is one value in a row.
type Cell struct {
	kind   cellKind
	number num.Int
	text   *string // a pointer keeps a Cell small enough to stay in registers
}

type cellKind uint8

const (
	numberCell cellKind = iota
	textCell
	boolCell
	missingCell
)

// Number returns a cell for an exact integer.
func Number(value num.Int) Cell { return Cell{number: value} }

// Word returns a cell for a small integer.
func Word(value uint64) Cell { return Cell{number: num.U(value)} }

// Text returns a cell for any text, a user's included.
func Text(text string) Cell { return Cell{kind: textCell, text: &text} }

// Bool returns a cell for true or false.
func Bool(value bool) Cell { return Cell{kind: boolCell, text: new(strconv.FormatBool(value))} }

// BeyondReach marks the place of an answer that was refused. It is null in JSON,
// and makes its row a comment in a b-file.
var BeyondReach = Cell{kind: missingCell, text: new("beyond reach")}

// NotFound marks the place of an answer that a search did not find, in the same way.
var NotFound = Cell{kind: missingCell, text: new("none")}

// Empty is the place of an answer that does not exist.
var Empty = Cell{kind: missingCell}

// Number returns the cell's number, if it is one.
func (c Cell) Number() (value num.Int, is bool) { return c.number, c.kind == numberCell }

// Append appends the cell as it is, in no format.
func (c Cell) Append(text []byte) []byte {
	if c.kind == numberCell {
		return c.number.Append(text)
	}
	return append(text, c.words()...)
}

// Short returns the cell for prose, with a long number shortened.
func (c Cell) Short() string {
	if c.kind == numberCell {
		return c.number.Short()
	}
	return c.words()
}

// Width returns the columns that the cell takes on a terminal.
func (c Cell) Width() int {
	if c.kind == numberCell {
		return len(c.number.String())
	}
	return uniseg.StringWidth(Printable(c.words()))
}

// Text returns the text of a cell that was made from one.
func (c Cell) Text() (text string, isText bool) { return c.words(), c.kind == textCell }

func (c Cell) words() string {
	if c.text == nil {
		return ""
	}
	return *c.text
}
