package batch

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"
	"time"

	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
	"example.com/josephus/internal/report/table"
)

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
