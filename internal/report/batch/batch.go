// Package batch answers a file of games, one a row, and keeps its other columns.
package batch

import (
	"context"
	"errors"
	"io"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
)

// MaxColumns is the widest file.
const MaxColumns = 2000

// rowsPerTask is the most rows answered at a time, and the rows that set the
// widths of aligned text.
const rowsPerTask = 2048

// Job is how to read and answer a file.
type Job struct {
	Columns  []string    // replace the header, if given
	Spec     engine.Spec // supplies what a row leaves out
	Labels   request.Labels
	Settings engine.Settings
	Format   output.Format
}

type batch struct {
	Job
	*layout
	options []optionColumn // in the order in which they must be set

	rows   int
	kept   []int // the columns with a heading or any content
	sample []sheet.Row
}

type optionColumn struct {
	request.Option
	column int
}

// Run answers the file in text. It checks every row before it writes any, so bad
// input leaves no half table behind. Games beyond reach are marked in their rows,
// and reported at the end.
func (j Job) Run(ctx context.Context, text string, w io.Writer) error {
	b, err := j.open(text)
	if err != nil {
		return err
	}
	if err = b.survey(ctx); errors.Is(err, sheet.ErrBareQuote) {
		b.Lazy = true
		err = b.survey(ctx)
	}
	if err != nil {
		return err
	}
	return b.write(ctx, w)
}
