package batch

import (
	"context"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// chooseQuestion sets what the columns and the flags ask. Each row gives its own subject.
func (b *batch) chooseQuestion() error {
	b.subject = max(b.place, b.soldier)
	switch {
	case b.subject >= 0 && (b.Last > 0 || b.WholeOrder):
		return fault.Invalid("%v and the column %s ask different questions", fault.Option("last"), b.roles[b.subject]).
			Hint("leave one out")
	case b.place >= 0:
		b.question = question.Who(request.Subjects{})
	case b.soldier >= 0:
		b.question = question.When(request.Subjects{})
	case b.WholeOrder:
		b.question = question.Question{Answers: []question.Column{{Name: "order"}}, Answer: appendOrder}
	default:
		b.question = question.Last(max(b.Last, 1))
	}
	return nil
}

// appendOrder appends the whole order as one cell, since the rows' orders differ in length.
func appendOrder(ctx context.Context, g *question.Game, _ num.List, cells []output.Cell) ([]output.Cell, error) {
	// The text is copied on its way out, and several rows are under way at once.
	const bytesPerSoldier = 100
	if need := g.N().Float() * bytesPerSoldier; need > g.Settings.Budget.Memory {
		return cells, fault.Limit("its whole order would need about %s of memory", solve.Bytes(need)).
			Needs(fault.Need{Memory: need}).Hint("order prints one of any length")
	}
	separator := " "
	if g.Labels.Names != nil {
		separator = ", "
	}
	var text []byte
	err := g.Order(ctx, num.One, g.N(), solve.Each(func(soldier num.Int) error {
		text = append(g.Soldier(soldier).Append(text), separator...)
		return nil
	}))
	if err != nil {
		return cells, err
	}
	return append(cells, output.Text(string(text[:len(text)-len(separator)]))), nil
}

// answered is some rows, written out with their answers.
type answered struct {
	text    []byte
	rows    int
	refused question.Refusals
}

// answerer returns the function that adds a row to a, with the answers of its game.
func (b *batch) answerer(ctx context.Context, t *output.Table, a *answered) func(*sheet.Row, *reader) error {
	cells := make([]output.Cell, 0, len(b.kept)+len(b.question.Answers))
	write := func(row []output.Cell) { a.text = t.AppendRow(a.text, row...) }
	return func(r *sheet.Row, read *reader) error {
		a.rows++
		if err := b.question.Ask(ctx, &read.game, read.subjects, b.appendEchoes(cells, r), write); err != nil {
			return a.refused.Count(err, "line %d", r.Line)
		}
		return nil
	}
}
