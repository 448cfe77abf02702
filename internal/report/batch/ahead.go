package batch

import (
	"slices"
	"strings"
	"sync/atomic"

	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
)

// Reading a row costs more than a quick game does. So while the games are quick, the rows are
// answered as they are checked, and their text waits until the whole file is known to be good.

// maxAheadBytes is the most text that waits.
const maxAheadBytes = 32 << 20

// ahead is the first rows of the file, answered.
type ahead struct {
	table *output.Table
	kept  []int // the columns that the table was laid out for
	ended atomic.Bool

	pieces []answered
	room   float64     // in bytes, for more
	rest   sheet.Sheet // the rows after them
}

func (b *batch) newAhead() *ahead {
	a := &ahead{kept: b.kept, room: min(maxAheadBytes, b.Settings.Budget.Memory/16), rest: b.Sheet}
	// The layout of aligned text needs rows that have been checked, and an order is no quick answer.
	if b.Format == output.Aligned || b.WholeOrder || b.Last > 1 {
		a.ended.Store(true)
	} else {
		a.table = output.NewTable(b.Format, b.columns()...)
	}
	return a
}

// add takes the next piece of the file, with as many of its rows as were answered.
func (a *ahead) add(piece sheet.Sheet, rows int, done answered) {
	if a.room -= float64(cap(done.text)); a.room < 0 || done.rows < rows {
		a.room = -1
		a.ended.Store(true)
		return
	}
	a.pieces = append(a.pieces, done)
	a.rest.Text = a.rest.Text[len(piece.Text):]
	a.rest.FirstLine += strings.Count(piece.Text, "\n")
}

// take returns the answered pieces and the rest of the file, for a table that keeps these columns.
func (a *ahead) take(whole sheet.Sheet, kept []int) ([]answered, sheet.Sheet) {
	if !slices.Equal(kept, a.kept) {
		return nil, whole
	}
	return a.pieces, a.rest
}
