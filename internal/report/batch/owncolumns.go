package batch

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/sheet"
)

// everydayWords are the options whose names a file may have for columns of its own, and has always been free to.
const everydayWords = engine.Rhyme | engine.Opening | engine.Held | engine.Sieve | engine.OnLast | engine.LivesEach

// releaseOwnColumns gives the user back each column that has one of the everydayWords as its
// name, but plainly is not that option: 100.00 under Opening, or a Rhyme beside a step.
// It says which reading it took, unless the column is the option and spelled as its flag.
func (b *batch) releaseOwnColumns() {
	b.options = slices.DeleteFunc(slices.Clone(b.options), func(c optionColumn) bool {
		filled := slices.DeleteFunc(slices.Clone(b.sample), func(r sheet.Row) bool { return r.Cell(c.column) == "" })
		if len(filled) == 0 {
			return false
		}
		heading, isEveryday := b.headings[c.column], c.ID.Has(everydayWords)
		if isEveryday && b.isOwnColumn(c, filled) {
			b.Warn(fault.Warn("column %d, %s, is only copied, as it does not fit %v",
				c.column+1, fault.Quote(heading), c.ID.Name()))
			b.roles[c.column] = ""
			b.released = append(b.released, c.column)
			return true
		}
		if (isEveryday && heading != c.Name()) || isLooselySpelled(heading, c.Name()) {
			b.Warn(fault.Warn("column %d, %s, is taken as %v", c.column+1, fault.Quote(heading), c.ID.Name()).
				Hint("if it is that, call it %s, and if not, rename it", c.Name()))
		}
		return false
	})
}

// isLooselySpelled reports whether a heading is an option's name only once a star or a gap
// inside a word is dropped. "Start*" may be the start, or the user's own variant of it.
func isLooselySpelled(heading, name string) bool {
	hasExtraGap := len(wordsOf(heading)) > 1+strings.Count(name, "-")
	return role(heading) != "" && (strings.Count(heading, "*") == 1 || hasExtraGap)
}

// isOwnColumn judges by the rows in which the column is filled.
func (b *batch) isOwnColumn(c optionColumn, rows []sheet.Row) bool {
	if slices.ContainsFunc(rows, func(r sheet.Row) bool { return numbers.IsAmount(r.Cell(c.column)) }) {
		return true
	}
	switch c.ID {
	case engine.Rhyme: // any words will do, so only another way of counting rules it out
		others := engine.WaysOfCounting &^ engine.Rhyme
		return b.spec.Has(others) ||
			slices.ContainsFunc(rows, func(r sheet.Row) bool { return b.optionsIn(r).Has(others) })
	case engine.Held: // only a formula can use it
		return !slices.ContainsFunc(rows, func(r sheet.Row) bool {
			spec, _ := b.specOf(r, engine.Step) // the row's own reading reports an error
			return spec.StepFormula() != nil
		})
	}
	return slices.ContainsFunc(rows, func(r sheet.Row) bool {
		cell := r.Cell(c.column)
		if numbers.IsDate(cell) || b.set(new(engine.Spec), c.Option, cell) != nil {
			return true
		}
		return c.ID != engine.LivesEach && b.breaksGame(r, c) // lives for too few soldiers are a mistake
	})
}

// breaksGame reports whether a row is a game without the everydayWords, and none with this one.
func (b *batch) breaksGame(r sheet.Row, c optionColumn) bool {
	spec, err := b.specOf(r, ^everydayWords)
	return err == nil && b.isValid(r, spec) && !b.couldGive(r, c)
}

// couldGive reports whether a row would be a game if the column gave its option.
func (b *batch) couldGive(r sheet.Row, c optionColumn) bool {
	cell := r.Cell(c.column)
	spec, err := b.specOf(r, ^everydayWords)
	if err != nil || numbers.IsDate(cell) {
		return false
	}
	return b.set(&spec, c.Option, cell) == nil && b.isValid(r, spec)
}

func (b *batch) isValid(r sheet.Row, spec engine.Spec) bool {
	n, err := b.sizeOf(&r)
	if err == nil {
		_, err = spec.Game(n, b.Settings.Quiet())
	}
	return err == nil
}
