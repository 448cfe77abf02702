// Package batch answers a file of games, one a row, and keeps its other columns.
//
// The file is read in pieces on all cores: once to check every row, and again to answer
// those that were not answered in passing. So nothing is kept of a row but its text.
package batch

import (
	"context"
	"io"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// MaxColumns is the widest file, and the most answers to a row.
const MaxColumns = 2000

// linesPerTask is the most lines checked or answered at a time.
const linesPerTask = 8192

// sampleRows is how many rows set the widths of aligned text, and show what the
// columns hold.
const sampleRows = 2048

// Job is how to read and answer a file.
type Job struct {
	Columns    []string          // replace the header, if given
	Given      map[string]string // options, which supply what a row leaves out
	Last       int               // asks for the last so many soldiers, if not 0
	WholeOrder bool              // asks for all the soldiers in leaving order, in one cell
	Judge      bool              // reads a contest's input
	Labels     request.Labels
	Settings   engine.Settings
	Format     output.Format // Spaced gives the answers alone
	// Warn is called for each reading that is valid but may not be the intended one.
	Warn func(*fault.Warning)
}

type batch struct {
	Job
	*layout
	spec engine.Spec // of Given

	question question.Question
	subject  int // the column that it is about, or -1

	released  []int // the columns that only have the name of an option
	regrouped bool  // its lines are no longer those of the file
	rows      int
	kept      []int // the columns with a heading or any content
	sample    []sheet.Row
	ahead     *ahead
}

// Run answers the file in text. It checks every row before it writes any, so bad
// input leaves no half table behind. Games beyond reach are marked in their rows,
// and reported at the end.
func (j Job) Run(ctx context.Context, text string, w io.Writer) error {
	b, err := j.open(text)
	if err != nil {
		return err
	}
	if err := b.survey(ctx); err != nil {
		return b.offerJudge(err)
	}
	if err := b.checkCountLine(); err != nil {
		return err
	}
	return b.write(ctx, w)
}
