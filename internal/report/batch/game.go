package batch

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/output"
)

// read turns a row into its question. It rewrites the row's numbers in the
// syntax of the command line.
func (b *batch) read(r sheet.Row) (q question, err error) {
	if len(r.Cells) > len(b.roles) {
		return q, fault.Invalid("line %d has %d cells, more than the header's %d; put quotes round a cell with a separator in it", r.Line, len(r.Cells), len(b.roles))
	}
	at := func(column int, err error) error {
		if column < 0 {
			return fault.Within(err, "line %d", r.Line)
		}
		return fault.Within(err, "line %d, column %d (%s)", r.Line, column+1, b.roles[column])
	}
	for i := range r.Cells {
		if b.numeric(i) {
			if r.Cells[i], err = plainNumber(r.Cells[i], b.Delimiter); err != nil {
				return q, at(i, err)
			}
		}
	}

	spec := b.Spec
	b.yield(&spec, r)
	for _, c := range b.options {
		if text := r.Cell(c.column); text != "" {
			if err := c.Set(&spec, text, b.Labels); err != nil {
				return q, at(c.column, err)
			}
		}
	}
	q.labels = b.Labels.Under(spec.OneBased)
	rule, err := spec.Rule()
	if err != nil {
		return q, at(b.column(fault.Subject(err), r), err)
	}

	n, sizeAt := num.I(len(b.Labels.Names)), slices.Index(b.roles, sizeColumn)
	if sizeAt >= 0 {
		if n, err = required(r.Cell(sizeAt), expr.Parse); err != nil {
			return q, at(sizeAt, err)
		}
	}
	if q.game, err = engine.New(n, rule, b.Settings.Quiet()); err != nil {
		return q, at(b.column(cmp.Or(fault.Subject(err), sizeColumn), r), err)
	}

	q.subject = n
	parse, check, asked := expr.Parse, q.game.CheckPlace, slices.Index(b.roles, placeColumn)
	if q.when = b.has(soldierColumn); q.when {
		parse, check, asked = q.labels.Parse, q.game.CheckLabel, slices.Index(b.roles, soldierColumn)
	}
	if asked >= 0 {
		if q.subject, err = required(r.Cell(asked), parse); err == nil {
			err = check(q.subject)
		}
	}
	if err != nil {
		return q, at(asked, err)
	}
	return q, nil
}

// column returns the column in which the row gives a role, or -1.
func (b *batch) column(role string, r sheet.Row) int {
	if i := slices.Index(b.roles, role); role != "" && i >= 0 && r.Cell(i) != "" {
		return i
	}
	return -1
}

// yield drops the parts of the flags' pattern that the row's own would contradict.
func (b *batch) yield(spec *engine.Spec, r sheet.Row) {
	gives := func(roles ...string) bool {
		return slices.ContainsFunc(roles, func(role string) bool { return b.column(role, r) >= 0 })
	}
	whole := gives("pattern", "skips", "spell")
	if whole || gives("step", "hit", "skip") {
		spec.Pattern, spec.Skips, spec.Spell, spec.Step = nil, nil, nil, nil
	}
	if whole || gives("step") {
		spec.Hit, spec.Skip = nil, nil
	}
	spec.HitFirst = spec.HitFirst && !whole
}

func required(text string, parse func(string) (num.Int, error)) (num.Int, error) {
	if text == "" {
		return num.Zero, fault.Invalid("the cell is empty")
	}
	return parse(text)
}

// numeric reports whether a column holds single numbers.
func (b *batch) numeric(column int) bool {
	switch b.roles[column] {
	case sizeColumn, placeColumn, "hit", "skip", "step", "lives":
		return true
	case soldierColumn, "start":
		return b.Labels.Names == nil
	}
	return false
}

var (
	decimalComma   = regexp.MustCompile(`^\d+,\d+(?:[eE][-+]?\d+)?$`)
	date           = regexp.MustCompile(`^\d{1,4}(?:[-/]\d{1,2}|[-/]\d{1,2}[-/]\d{1,4})$`)
	rounded        = regexp.MustCompile(`^\d[.,]\d{3,4}[1-9]E\+(?:1[1-9]|[2-9]\d)$`)
	commaThousands = regexp.MustCompile(`^[1-9]\d{0,2},\d{3}$`)
)

// plainNumber undoes a spreadsheet's ways with a number: the apostrophe or the
// ="..." that keeps it as text, and the decimal comma. It refuses what a
// spreadsheet has spoilt.
func plainNumber(text string, delimiter rune) (string, error) {
	if inner, marked := strings.CutPrefix(text, `="`); marked {
		text = strings.TrimSuffix(inner, `"`)
	}
	switch text = strings.TrimPrefix(text, "'"); {
	case !strings.ContainsAny(text, ",-/E"):
	case date.MatchString(text):
		return "", fault.Invalid("%s looks like a date; if it is a number, write it out", fault.Quote(text))
	case rounded.MatchString(text):
		return "", fault.Invalid("%s looks rounded by a spreadsheet; keep the cell as text or, if it is exact, write it with a small e", fault.Quote(text))
	case commaThousands.MatchString(text):
		if delimiter == ';' {
			return "", fault.Invalid("%s is ambiguous, as files with semicolons often use a decimal comma; write the number without it", fault.Quote(text))
		}
	case decimalComma.MatchString(text):
		return strings.Replace(text, ",", ".", 1), nil
	}
	return text, nil
}

// echo returns a cell of the input for the output. Our own numbers come out the
// same however they were written, unless that would make them much longer.
func (b *batch) echo(r sheet.Row, column int) output.Cell {
	text := r.Cell(column)
	if b.numeric(column) && text != "" && len(text) < 100 {
		if value, err := expr.Parse(text); err == nil && value.Bits() <= 64 {
			return output.Number(value)
		}
	}
	return output.Text(text)
}
