// Package batch answers a file of games, one a row, and keeps its other columns.
package batch

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"time"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
	"example.com/josephus/internal/report/table"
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

func (j Job) open(text string) (b *batch, err error) {
	b = &batch{Job: j}
	named := j.Labels.Names != nil
	switch {
	case strings.TrimSpace(text) == "":
		return nil, fault.Invalid("the file is empty; it needs a header such as n,step and a game on each row")
	case j.Columns != nil:
		b.layout = findData(text, j.Columns)
	default:
		if b.layout, err = findHeader(text, named); err != nil {
			return nil, err
		}
	}
	if len(b.roles) > MaxColumns {
		return nil, fault.Limit("the file has more than the limit of %d columns", MaxColumns)
	}
	for _, option := range request.Options {
		if column := slices.Index(b.roles, option.Name); column >= 0 {
			b.options = append(b.options, optionColumn{option, column})
		}
	}
	return b, cmp.Or(b.check(named), b.checkNearMisses())
}

// each visits the rows of data. Files that were joined repeat their header.
func (b *batch) each(visit func(sheet.Row) error) error {
	return b.Each(func(r sheet.Row) error {
		if slices.EqualFunc(r.Cells, b.headings, strings.EqualFold) {
			return nil
		}
		return visit(r)
	})
}

// survey checks and counts the rows, and finds the columns in use.
func (b *batch) survey(ctx context.Context) error {
	b.rows, b.sample, b.kept = 0, nil, nil
	used := make([]bool, len(b.roles))
	err := b.each(func(r sheet.Row) error {
		if _, err := b.read(r); err != nil {
			return err
		}
		for i, cell := range r.Cells {
			used[i] = used[i] || cell != ""
		}
		if b.rows++; len(b.sample) < rowsPerTask {
			b.sample = append(b.sample, r)
		}
		return ctx.Err()
	})
	for i, heading := range b.headings {
		if used[i] || heading != "" {
			b.kept = append(b.kept, i)
		}
	}
	return err
}

func (b *batch) cells(r sheet.Row, answer output.Cell) []output.Cell {
	cells := make([]output.Cell, 0, len(b.kept)+1)
	for _, column := range b.kept {
		cells = append(cells, b.echo(r, column))
	}
	return append(cells, answer)
}

func (b *batch) columns() (columns []output.Column) {
	taken := map[string]bool{}
	add := func(name string, left bool) {
		// JSON would lose one of two equal keys.
		unique := name
		for copies := 2; taken[unique]; copies++ {
			unique = fmt.Sprintf("%s_%d", name, copies)
		}
		taken[unique], columns = true, append(columns, output.Column{Name: unique, Left: left})
	}
	for _, i := range b.kept {
		add(cmp.Or(b.roles[i], b.headings[i]), !b.numeric(i))
	}
	switch named := b.Labels.Names != nil; {
	case b.has(placeColumn):
		add(soldierColumn, named)
	case b.has(soldierColumn):
		add(placeColumn, false)
	default:
		add("survivor", named)
	}

	var sample [][]output.Cell
	for _, r := range b.sample {
		widest := output.Text("")
		if size := slices.Index(b.roles, sizeColumn); size >= 0 {
			widest = b.echo(r, size)
		}
		sample = append(sample, b.cells(r, widest))
	}
	return output.Fit(b.Format, columns, sample)
}

type answered struct {
	text    []byte
	rows    int
	refused table.Refusals
}

func (b *batch) write(ctx context.Context, w io.Writer) error {
	t := output.NewTable(b.Format, b.columns()...)
	stream := t.Stream(w)
	var pace parallel.Pace
	var refused table.Refusals
	done := 0
	err := parallel.Ordered(ctx, runtime.GOMAXPROCS(0),
		func(_ context.Context, submit func(parallel.Task[answered]) error) error {
			var gathered []sheet.Row
			flush := func() error {
				rows := gathered
				gathered = nil
				return submit(func(ctx context.Context) (answered, error) {
					defer pace.Record(len(rows), time.Now())
					return b.answer(ctx, t, rows)
				})
			}
			err := b.each(func(r sheet.Row) error {
				if gathered = append(gathered, r); len(gathered) < pace.Size(rowsPerTask) {
					return nil
				}
				return flush()
			})
			return cmp.Or(err, flush())
		},
		func(a answered) error {
			refused.Add(a.refused)
			if done += a.rows; b.Settings.Progress != nil && b.rows > 0 {
				b.Settings.Progress(float64(done) / float64(b.rows))
			}
			return stream.Rows(a.text)
		})
	if err != nil {
		return err
	}
	return cmp.Or(stream.Close(), refused.Err())
}

func (b *batch) answer(ctx context.Context, t *output.Table, rows []sheet.Row) (a answered, err error) {
	for _, r := range rows {
		q, err := b.read(r)
		if err != nil {
			return a, err
		}
		answer, err := q.answer(ctx)
		if err != nil {
			if answer, err = output.BeyondReach, a.refused.Note(err, "line %d", r.Line); err != nil {
				return a, err
			}
		}
		a.text, a.rows = t.AppendRow(a.text, b.cells(r, answer)...), a.rows+1
	}
	return a, nil
}
