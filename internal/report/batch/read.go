package batch

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/lexicon"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
)

// open finds the rows of the file, and what its columns mean.
func (j Job) open(text string) (b *batch, err error) {
	j.Labels = j.Labels.Indexed()
	b = &batch{Job: j}
	b.spec, err = request.Spec(j.Given, j.Labels)
	if err != nil {
		return nil, err
	}
	if j.Judge && len(j.Columns) > 1 {
		text = withPlainSpaces(text, len(j.Columns))
	}
	if j.Judge && j.Columns != nil {
		text = b.regroup(text)
	}
	switch whole := sheet.New(text, 1, ','); {
	case strings.TrimSpace(text) == "":
		return nil, fault.Invalid("the file is empty").
			Hint("it needs a header such as n,step and a game on each row")
	case j.Columns == nil:
		err = b.findHeader(whole)
	default:
		err = b.newLayout(whole, j.Columns).check()
		if err == nil {
			err = b.findData(whole, true)
		}
	}
	if err == nil && j.Judge {
		err = b.unframe()
	}
	if err == nil {
		err = b.check()
	}
	if err == nil {
		err = b.chooseQuestion()
	}
	if err != nil {
		return nil, err
	}
	b.sample = b.Head(sampleRows, b.isGame)
	b.releaseOwnColumns()
	return b, b.checkNearMisses()
}

// inPieces reads the file on all cores, in pieces of as many lines as size says,
// and passes the results to consume in order.
func inPieces[Result any](
	ctx context.Context, s sheet.Sheet, size func() int,
	read func(context.Context, sheet.Sheet) (Result, error), consume func(Result) error,
) error {
	produce := func(_ context.Context, submit func(parallel.Task[Result]) error) error {
		for s.Text != "" {
			piece := s.Take(size())
			if err := submit(func(ctx context.Context) (Result, error) { return read(ctx, piece) }); err != nil {
				return err
			}
		}
		return nil
	}
	return parallel.Ordered(ctx, runtime.GOMAXPROCS(0), produce, consume)
}

// eachGame calls visit with each row of a piece that is a game, and the reader that holds that game.
func (b *batch) eachGame(ctx context.Context, piece sheet.Sheet, visit func(*sheet.Row, *reader) error) error {
	reader := b.newReader()
	for r := new(sheet.Row); ; {
		found, err := piece.Next(r)
		if !found {
			return cmp.Or(err, ctx.Err())
		}
		if !b.isGame(*r) {
			continue
		}
		if err := reader.read(*r); err != nil {
			return err
		}
		if err := visit(r, reader); err != nil {
			return err
		}
		if !reader.game.IsQuick() && ctx.Err() != nil {
			return ctx.Err()
		}
	}
}

// surveyed is what checking a piece has shown.
type surveyed struct {
	rows     int
	used     []bool             // by column
	rounding []numbers.Rounding // by column
	lastRow  sheet.Row          // without its cells
	steps    *fault.Warning
	piece    sheet.Sheet
	answered answered
}

func (b *batch) newSurveyed() surveyed {
	return surveyed{used: make([]bool, len(b.roles)), rounding: make([]numbers.Rounding, len(b.roles))}
}

func (b *batch) surveyPiece(ctx context.Context, piece sheet.Sheet) (surveyed, error) {
	s := b.newSurveyed()
	s.piece = piece
	answer := b.answerer(ctx, b.ahead.table, &s.answered)
	err := b.eachGame(ctx, piece, func(r *sheet.Row, read *reader) error {
		s.rows++
		for i, cell := range r.Cells {
			s.used[i] = s.used[i] || cell != ""
			if b.numeric[i] && len(cell) >= numbers.ShortestRounded {
				s.rounding[i].See(cell, r.Line)
			}
		}
		if b.steps >= 0 && s.steps == nil {
			s.steps = b.stepsWarning(*r)
		}
		s.lastRow.Line, s.lastRow.Text = r.Line, r.Text
		if !read.game.IsQuick() || s.answered.rows+1 < s.rows || b.ahead.ended.Load() {
			return nil
		}
		if s.answered.text == nil {
			s.answered.text = make([]byte, 0, 2*len(piece.Text))
		}
		return answer(r, read)
	})
	return s, err
}

// survey checks and counts the rows, finds the columns in use, and warns of cells that may be misread.
func (b *batch) survey(ctx context.Context) error {
	all := b.newSurveyed()
	b.keep(all.used)
	b.ahead = b.newAhead()
	err := inPieces(ctx, b.Sheet, func() int { return linesPerTask }, b.surveyPiece, func(s surveyed) error {
		for i := range s.used {
			all.used[i] = all.used[i] || s.used[i]
			all.rounding[i].Add(s.rounding[i])
		}
		all.steps = cmp.Or(all.steps, s.steps)
		if s.rows > 0 {
			all.lastRow = s.lastRow
		}
		b.rows += s.rows
		b.ahead.add(s.piece, s.rows, s.answered)
		return nil
	})
	if err != nil {
		return err
	}
	warnings := []*fault.Warning{all.steps, b.totalWarning(all.lastRow)}
	b.keep(all.used)
	for i := range b.headings {
		warnings = append(warnings, all.rounding[i].Warning().Within("%s", b.where(all.rounding[i].Line, i)))
	}
	for _, warning := range warnings {
		if warning != nil {
			b.Warn(warning)
		}
	}
	return nil
}

// keep chooses the columns to copy, given those that have any content.
func (b *batch) keep(used []bool) {
	b.kept = nil
	for i, heading := range b.headings {
		if b.Format != output.Spaced && (used[i] || heading != "") {
			b.kept = append(b.kept, i)
		}
	}
}

// totalWarning looks for a row such as "Total" among the first rows and the last.
func (b *batch) totalWarning(last sheet.Row) *fault.Warning {
	if b.roles[0] != "" {
		return nil
	}
	for _, r := range append(slices.Clip(b.sample), last) {
		if lexicon.LookUp(b.Split(r.Text).Cell(0)).IsTotal() {
			return fault.Warn("line %d seems to sum up the others, but is answered as a game", r.Line)
		}
	}
	return nil
}
