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

func (b *batch) appendEchoes(cells []output.Cell, r *sheet.Row) []output.Cell {
	for _, column := range b.kept {
		cells = append(cells, b.echo(r.Cell(column), column))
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
			widest = b.echo(r.Cell(b.size), b.size)
		}
		output.Fit(b.Format, columns, [][]output.Cell{b.fill(b.appendEchoes(nil, &r), widest)})
	}
	return columns
}

func (b *batch) write(ctx context.Context, w io.Writer) error {
	t := output.NewTable(b.Format, b.columns()...)
	stream := t.Stream(w)
	var pace parallel.Pace
	var buffers parallel.Pool[byte]
	var refused question.Refusals
	done := 0
	emit := func(a answered) error {
		defer buffers.Put(a.text)
		refused.Add(a.refused)
		done += a.rows
		if b.Settings.Progress != nil && b.rows > 0 {
			b.Settings.Progress(float64(done) / float64(b.rows))
		}
		return stream.Rows(a.text)
	}
	pieces, rest := b.ahead.take(b.Sheet, b.kept)
	for _, a := range pieces {
		if err := emit(a); err != nil {
			return err
		}
	}
	err := inPieces(ctx, rest, func() int { return pace.Size(linesPerTask) },
		func(ctx context.Context, piece sheet.Sheet) (answered, error) {
			defer pace.Record(strings.Count(piece.Text, "\n"), time.Now())
			a := answered{text: buffers.Get()}
			err := b.eachGame(ctx, piece, b.answerer(ctx, t, &a))
			return a, err
		}, emit)
	if err != nil {
		return err
	}
	return cmp.Or(stream.Close(), refused.Err())
}
