package batch

import (
	"cmp"
	"context"
	"runtime"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/report/parallel"
)

// open finds the rows of the file, and what its columns mean.
func (j Job) open(text string) (b *batch, err error) {
	b = &batch{Job: j}
	if b.spec, err = request.Spec(j.Given, j.Labels); err != nil {
		return nil, err
	}
	switch whole := sheet.New(text, 1, ','); {
	case strings.TrimSpace(text) == "":
		return nil, fault.Invalid("the file is empty").
			Hint("it needs a header such as n,step and a game on each row")
	case j.Columns == nil:
		err = b.findHeader(whole)
	default:
		if err = newLayout(whole, j.Columns, j.Labels.Names).check(); err == nil {
			err = b.findData(whole, true)
		}
	}
	if err == nil && j.Judge {
		err = b.unframe()
	}
	if err == nil {
		err = b.check()
	}
	if err != nil {
		return nil, err
	}
	if asked := max(b.place, b.soldier); asked >= 0 && j.Last > 0 {
		return nil, fault.Invalid("%v and the column %s ask different questions", fault.Option("last"), b.roles[asked]).
			Hint("leave one out")
	}
	b.sample = b.Head(sampleRows, b.isGame)
	b.releaseNamesakes()
	return b, b.checkOwnColumns()
}

// inPieces reads the file on all cores, in pieces of as many lines as size says,
// and passes the results to consume in order.
func inPieces[Result any](
	ctx context.Context, s sheet.Sheet, size func() int,
	read func(context.Context, sheet.Sheet) (Result, error), consume func(Result) error,
) error {
	return parallel.Ordered(ctx, runtime.GOMAXPROCS(0), func(_ context.Context, submit func(parallel.Task[Result]) error) error {
		for s.Text != "" {
			piece := s.Take(size())
			if err := submit(func(ctx context.Context) (Result, error) { return read(ctx, piece) }); err != nil {
				return err
			}
		}
		return nil
	}, consume)
}

// eachQuestion calls visit with each game of a piece.
func (b *batch) eachQuestion(ctx context.Context, piece sheet.Sheet, visit func(sheet.Row, question) error) error {
	reader := b.newReader()
	return piece.Each(func(r sheet.Row) error {
		if !b.isGame(r) {
			return nil
		}
		q, err := reader.read(r)
		if err == nil {
			err = visit(r, q)
		}
		if err == nil {
			err = ctx.Err()
		}
		return err
	})
}

// surveyed is what checking a piece has shown.
type surveyed struct {
	rows    int
	used    []bool // by column
	summary int    // the line of a row such as "Total", or 0
	warning *fault.Warning
}

// survey checks and counts the rows, and finds the columns in use.
func (b *batch) survey(ctx context.Context) error {
	all := surveyed{used: make([]bool, len(b.roles))}
	err := inPieces(ctx, b.Sheet, func() int { return linesPerTask },
		func(ctx context.Context, piece sheet.Sheet) (s surveyed, err error) {
			s.used = make([]bool, len(b.roles))
			err = b.eachQuestion(ctx, piece, func(r sheet.Row, _ question) error {
				for i, cell := range r.Cells {
					s.used[i] = s.used[i] || cell != ""
					if s.warning == nil && len(cell) > len("1,23") {
						s.warning = b.stepsWarning(r, i)
					}
				}
				if s.rows++; b.roles[0] == "" && sheet.IsSummary(r.Cells[0]) {
					s.summary = r.Line
				}
				return nil
			})
			return s, err
		},
		func(s surveyed) error {
			for i, used := range s.used {
				all.used[i] = all.used[i] || used
			}
			all.warning = cmp.Or(all.warning, s.warning)
			b.rows, all.summary = b.rows+s.rows, max(all.summary, s.summary)
			return nil
		})
	for i, heading := range b.headings {
		if all.used[i] || heading != "" {
			b.kept = append(b.kept, i)
		}
	}
	if err == nil && all.warning != nil {
		b.Warn(all.warning)
	}
	if err == nil && all.summary > 0 {
		b.Warn(fault.Warn("line %d seems to sum up the others, but is answered as a game", all.summary))
	}
	return err
}
