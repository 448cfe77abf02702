package batch

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
	"example.com/josephus/internal/report/question"
)

func (b *batch) appendEchoes(cells []output.Cell, r sheet.Row) []output.Cell {
	for _, column := range b.kept {
		cells = append(cells, b.echo(r, column))
	}
	return cells
}

// fill puts a cell in the place of each answer that a row lacks.
func (b *batch) fill(cells []output.Cell, with output.Cell) []output.Cell {
	for len(cells) < len(b.kept)+len(b.question.Answers) {
		cells = append(cells, with)
	}
	return cells
}

func (b *batch) columns() (columns []output.Column) {
	taken := map[string]bool{}
	add := func(name string, left bool) {
		// JSON would lose one of two equal keys.
		unique := name
		for copies := 2; taken[unique]; copies++ {
			unique = fmt.Sprintf("%s_%d", name, copies)
		}
		taken[unique] = true
		columns = append(columns, output.Column{Name: unique, Left: left})
	}
	for _, i := range b.kept {
		add(b.heading(i), !b.numeric[i])
	}
	for _, answer := range b.question.Answers {
		add(answer.Name, b.WholeOrder || (b.named && answer.Holds == question.Label))
	}
	if b.Format != output.Aligned {
		return columns
	}
	for _, r := range b.sample {
		widest := output.Text("")
		if b.size >= 0 {
			widest = b.echo(r, b.size)
		}
		output.Fit(b.Format, columns, [][]output.Cell{b.fill(b.appendEchoes(nil, r), widest)})
	}
	return columns
}

func (b *batch) write(ctx context.Context, w io.Writer) error {
	if b.Format == output.Spaced {
		b.kept = nil
	}
	t := output.NewTable(b.Format, b.columns()...)
	stream := t.Stream(w)
	var pace parallel.Pace
	var buffers parallel.Pool[byte]
	var refused question.Refusals
	done := 0
	err := inPieces(ctx, b.Sheet, func() int { return pace.Size(linesPerTask) },
		func(ctx context.Context, piece sheet.Sheet) (answered, error) {
			defer pace.Record(strings.Count(piece.Text, "\n"), time.Now())
			return b.answer(ctx, t, piece, buffers.Get())
		},
		func(a answered) error {
			defer buffers.Put(a.text)
			refused.Add(a.refused)
			done += a.rows
			if b.Settings.Progress != nil && b.rows > 0 {
				b.Settings.Progress(float64(done) / float64(b.rows))
			}
			return stream.Rows(a.text)
		})
	if err != nil {
		return err
	}
	return cmp.Or(stream.Close(), refused.Err())
}
