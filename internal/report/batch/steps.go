package batch

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/sheet"
)

// isStepsList reports whether a cell gives --steps. Older files use the heading steps for
// the step, so that is what a formula or a single positive number under it gives.
func (l *layout) isStepsList(column int, cell string) bool {
	if column != l.steps {
		return false
	}
	if value, err := l.number(cell); err == nil {
		return value.Negative()
	}
	list, err := expr.ParseList(withoutGuard(cell))
	return err == nil && !list.Len().Is(1)
}

// heading returns the name of a column in the output.
func (b *batch) heading(column int) string {
	if slices.ContainsFunc(b.sample, func(r sheet.Row) bool { return b.isStepsList(column, r.Cell(column)) }) {
		return "steps"
	}
	return cmp.Or(b.roles[column], b.headings[column])
}

// stepsWarning says how a cell such as 3,400 under steps was read.
func (b *batch) stepsWarning(r sheet.Row) *fault.Warning {
	cell := r.Cell(b.steps)
	if !strings.Contains(cell, ",") || !numbers.IsGrouped(cell) || strings.Contains(cell, ",0") {
		return nil
	}
	return fault.Warn("%s is taken as one number", fault.Quote(cell)).
		Hint("for a list of counts, put a space after each comma").
		Within("%s", b.where(r.Line, b.steps))
}
