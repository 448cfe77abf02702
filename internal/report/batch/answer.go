package batch

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/table"
)

// question is a row's game, and the soldier or the place that it asks about.
type question struct {
	game    *engine.Game
	subject num.Int
}

// appendAnswers appends the answers to a question, or as many as were found.
func (b *batch) appendAnswers(ctx context.Context, cells []output.Cell, q question) ([]output.Cell, error) {
	switch {
	case b.soldier >= 0:
		place, err := q.game.Place(ctx, q.subject)
		if err != nil {
			return cells, err
		}
		return append(cells, output.Number(place)), nil
	case b.WholeOrder:
		return b.appendOrder(ctx, cells, q.game)
	case b.Last > 1:
		return b.appendLast(ctx, cells, q.game)
	}
	soldier, err := q.game.Who(ctx, q.subject)
	if err != nil {
		return cells, err
	}
	return append(cells, b.soldierCell(q.game, soldier)), nil
}

func (b *batch) appendLast(ctx context.Context, cells []output.Cell, g *engine.Game) ([]output.Cell, error) {
	err := g.Order(ctx, g.N().Sub(num.I(b.Last-1)), num.I(b.Last), solve.Each(func(soldier num.Int) error {
		cells = append(cells, b.soldierCell(g, soldier))
		return nil
	}))
	return cells, err
}

// appendOrder appends the whole order as one cell, since the rows' orders differ in length.
func (b *batch) appendOrder(ctx context.Context, cells []output.Cell, g *engine.Game) ([]output.Cell, error) {
	// The text is copied on its way out, and several rows are under way at once.
	const bytesPerSoldier = 100
	if need := g.N().Float() * bytesPerSoldier; need > b.Settings.Budget.Memory {
		return cells, fault.Limit("its whole order would need about %s of memory", solve.Bytes(need)).
			Hint("order prints one of any length")
	}
	labels, separator := b.Labels.Under(g.Rule.OneBased), " "
	if b.named {
		separator = ", "
	}
	var text []byte
	err := g.Order(ctx, num.One, g.N(), solve.Each(func(soldier num.Int) error {
		if name, named := labels.NameOf(soldier); named {
			text = append(text, name...)
		} else {
			text = soldier.Append(text)
		}
		text = append(text, separator...)
		return nil
	}))
	if err != nil {
		return cells, err
	}
	return append(cells, output.Text(string(text[:len(text)-len(separator)]))), nil
}

func (b *batch) soldierCell(g *engine.Game, soldier num.Int) output.Cell {
	if !b.named {
		return output.Number(soldier) // spares an allocation for each row
	}
	return output.Soldier(b.Labels.Under(g.Rule.OneBased), soldier)
}

// answered is some rows, written out with their answers.
type answered struct {
	text    []byte
	rows    int
	refused table.Refusals
}

func (b *batch) answer(ctx context.Context, t *output.Table, piece sheet.Sheet, text []byte) (answered, error) {
	a := answered{text: text}
	var cells []output.Cell
	err := b.eachQuestion(ctx, piece, func(r sheet.Row, q question) (err error) {
		cells, err = b.appendAnswers(ctx, b.appendEchoes(cells[:0], r), q)
		if err != nil {
			if err := a.refused.Count(err, "line %d", r.Line); err != nil {
				return err
			}
			cells = b.fill(cells, output.BeyondReach)
		}
		a.text = t.AppendRow(a.text, cells...)
		a.rows++
		return nil
	})
	return a, err
}
