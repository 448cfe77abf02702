package batch

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/sheet"
)

// A column called steps gives the step wherever its cell is a single positive
// number, in any of a spreadsheet's forms, or a formula. Otherwise it is a list.

func (l *layout) calledSteps(column int) bool { return strings.EqualFold(l.headings[column], "steps") }

func (l *layout) isStepsList(column int, cell string) bool {
	if !strings.ContainsAny(cell, ",.-") || !l.calledSteps(column) || isDate(cell) {
		return false
	}
	if value, err := l.number(cell); err == nil {
		return value.Negative()
	}
	list, err := expr.ParseList(cell)
	return err == nil && !list.Len().Is(1)
}

// heading returns the name of a column in the output.
func (b *batch) heading(column int) string {
	if slices.ContainsFunc(b.sample, func(r sheet.Row) bool { return b.isStepsList(column, r.Cell(column)) }) {
		return "steps"
	}
	return cmp.Or(b.roles[column], b.headings[column])
}

// stepsWarning says how a cell such as 3,400 was read, if its column is called steps.
func (b *batch) stepsWarning(r sheet.Row, column int) *fault.Warning {
	cell := r.Cell(column)
	if !strings.Contains(cell, ",") || !b.calledSteps(column) || !isGrouped(cell) || strings.Contains(cell, ",0") {
		return nil
	}
	return fault.Warn("%s is taken as one number", fault.Quote(cell)).
		Hint("for a list of counts, put a space after each comma").
		Within("%s", b.where(r, column))
}
