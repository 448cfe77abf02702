package batch

import (
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
)

// countingOptions have names that older files may use for columns of their own.
var countingOptions = []string{"rhyme", "opening", "held", "sieve", "on-last", "lives-each"}

// releaseNamesakes gives the user back each column that has the name of a counting
// option, but plainly is not that: a day under Opening, or a Rhyme beside a step.
func (b *batch) releaseNamesakes() {
	b.options = slices.DeleteFunc(b.options, func(c optionColumn) bool {
		if !slices.Contains(countingOptions, c.Name()) || !b.isNamesake(c) {
			return false
		}
		b.Warn(fault.Warn("column %d, %s, is only copied, as it does not fit %v", c.column+1, fault.Quote(b.headings[c.column]), fault.Option(c.Name())))
		b.roles[c.column], b.namesakes = "", append(b.namesakes, c.column)
		return true
	})
}

func (b *batch) isNamesake(c optionColumn) bool {
	inSample := func(test func(sheet.Row) bool) bool { return slices.ContainsFunc(b.sample, test) }
	if !inSample(func(r sheet.Row) bool { return r.Cell(c.column) != "" }) {
		return false
	}
	switch c.Name() {
	case "rhyme":
		others := engine.WaysOfCounting &^ engine.Rhyme
		return b.spec.Has(others) ||
			inSample(func(r sheet.Row) bool { return r.Cell(c.column) != "" && b.optionsIn(r).Has(others) })
	case "held":
		return !inSample(func(r sheet.Row) bool {
			spec := b.spec
			if step, _ := request.Lookup("step"); b.column("step", r) >= 0 {
				_ = step.Set(&spec, r.Cell(b.column("step", r)), b.Labels) // the row's own reading reports it
			}
			return spec.StepFormula() != nil
		})
	}
	return !inSample(func(r sheet.Row) bool {
		cell := r.Cell(c.column)
		return cell != "" && !isDate(cell) && b.set(new(engine.Spec), c.Option, cell, false) == nil
	})
}
