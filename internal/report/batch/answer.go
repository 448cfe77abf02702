package batch

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/table"
)

// question is what one row asks: a soldier's place, or who is at a place.
type question struct {
	game    *engine.Game
	labels  request.Labels
	subject num.Int
	when    bool
}

func (q question) answer(ctx context.Context) (output.Cell, error) {
	if q.when {
		place, err := q.game.Place(ctx, q.subject)
		return output.Number(place), err
	}
	soldier, err := q.game.Who(ctx, q.subject)
	if err != nil {
		return output.Cell{}, err
	}
	return output.Soldier(q.labels, soldier), nil
}

// answered is some rows, written out with their answers.
type answered struct {
	text    []byte
	rows    int
	refused table.Refusals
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
