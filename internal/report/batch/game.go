package batch

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/numbers"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/report/question"
)

// reader turns the rows of one piece into games. Most files repeat a few
// rules, so it remembers them by the text of their cells.
type reader struct {
	*batch
	rules     map[string]*engine.Template
	mostRules int
	key       []byte
	settings  engine.Settings
	// These are of the latest row.
	game     question.Game
	subjects num.List
}

func (b *batch) newReader() *reader {
	r := &reader{batch: b, rules: map[string]*engine.Template{}, mostRules: 64, settings: b.Settings.Quiet()}
	r.game = question.Game{Game: new(engine.Game), Labels: b.Labels}
	mayBeLarge := func(c optionColumn) bool { return !b.numeric[c.column] && c.Kind != request.Switch }
	if slices.ContainsFunc(b.options, mayBeLarge) {
		r.mostRules = 1 // a short list can make a large rule
	}
	return r
}

func (b *reader) read(r sheet.Row) error {
	if err := b.checkWidth(r); err != nil {
		return err
	}
	rule, err := b.rule(r)
	if err != nil {
		return err
	}
	n, err := b.sizeOf(&r)
	if err != nil {
		return b.at(r, b.size, err)
	}
	if err := rule.Reset(b.game.Game, counts.Scope{N: n}, &b.settings); err != nil {
		return b.at(r, b.column(cmp.Or(fault.Subject(err), sizeColumn), r), err)
	}
	if b.subject < 0 {
		return b.at(r, b.size, b.question.Check(b.game.Game, nil))
	}
	subject, err := b.subjectIn(r.Cell(b.subject))
	b.subjects = append(b.subjects[:0], num.Range{From: subject, To: subject})
	if err == nil {
		err = b.question.Check(b.game.Game, b.subjects)
	}
	return b.at(r, b.subject, err)
}

func (b *reader) subjectIn(cell string) (num.Int, error) {
	if b.soldier >= 0 && b.named && cell != "" {
		return b.Labels.Under(b.game.Rule.OneBased).Parse(withoutGuard(cell))
	}
	return b.number(cell)
}

func (l *layout) sizeOf(r *sheet.Row) (num.Int, error) {
	if l.size < 0 {
		return num.I(len(l.labels.Names)), nil
	}
	return l.number(r.Cell(l.size))
}

// at says where in a row an error lies; the column may be -1.
func (l *layout) at(r sheet.Row, column int, err error) error {
	if err == nil {
		return nil
	}
	return fault.Within(err, "%s", l.where(r.Line, column))
}

// where names a cell, or its line if the column is negative.
func (l *layout) where(line, column int) string {
	if column < 0 {
		return fmt.Sprintf("line %d", line)
	}
	return fmt.Sprintf("line %d, column %d (%s)", line, column+1, l.roles[column])
}

func (b *batch) checkWidth(r sheet.Row) error {
	switch {
	case b.Judge && len(r.Cells) != len(b.roles):
		return fault.Invalid("line %d, %s, is not one case with a value for each of the %d columns",
			r.Line, fault.Quote(r.Text), len(b.roles))
	case len(r.Cells) > len(b.roles):
		return fault.Invalid("line %d has %d cells, more than the header's %d", r.Line, len(r.Cells), len(b.roles)).
			Hint("put quotes round a cell with a separator in it")
	case r.Width > 1 || !b.numeric[0] || !strings.ContainsAny(r.Text, " ,"):
	case strings.Contains(r.Text, " 0"), strings.Contains(r.Text, ",0"): // nobody writes a cell as 000
	case (b.Judge || (len(b.roles) > 1 && b.roles[1] != "")) && numbers.IsGrouped(r.Text):
		return fault.Invalid("line %d: %s could be one number or several cells", r.Line, fault.Quote(r.Text)).
			Hint("separate the cells as on the other lines, or write the number without gaps")
	}
	return nil
}

// rule returns the rule that a row and the flags give.
func (b *reader) rule(r sheet.Row) (*engine.Template, error) {
	b.key = b.key[:0]
	for _, c := range b.options {
		b.key = append(append(b.key, r.Cell(c.column)...), 0)
	}
	if rule, known := b.rules[string(b.key)]; known {
		return rule, nil
	}
	spec, err := b.specOf(r, ^engine.Options(0))
	if err != nil {
		return nil, err
	}
	rule, err := spec.Template()
	if err != nil {
		return nil, b.at(r, b.column(fault.Subject(err), r), err)
	}
	if len(b.rules) == b.mostRules {
		clear(b.rules)
	}
	b.rules[string(b.key)] = &rule
	return &rule, nil
}

// specOf returns the flags, overruled by a row's cells for some of the options.
func (b *batch) specOf(r sheet.Row, some engine.Options) (engine.Spec, error) {
	spec := b.spec
	spec.MakeRoomFor(b.optionsIn(r) & some)
	for _, c := range b.options {
		text := r.Cell(c.column)
		if text == "" || !c.ID.Has(some) {
			continue
		}
		option := c.Option
		if b.isStepsList(c.column, text) {
			option, _ = request.Lookup("steps")
		}
		if err := b.set(&spec, option, text); err != nil {
			return spec, b.at(r, c.column, err)
		}
	}
	return spec, nil
}

// set reads a cell into an option.
func (b *batch) set(spec *engine.Spec, option request.Option, text string) (err error) {
	if b.takesNumber(option) {
		text, err = numbers.Cell(text, b.Delimiter)
		if err != nil {
			return err
		}
	}
	err = request.Reader{Labels: b.Labels}.Set(spec, option, withoutGuard(text))
	// Under a heading such as Skip, the cell n is more likely to mean no.
	if err == nil && spec.Using(counts.N).Has(option.ID&^(engine.Step|engine.Start|engine.Opening)) {
		return fault.Invalid("%s is not a number", fault.Quote(text)).
			Hint("give a formula in n to %v", option.ID.Name())
	}
	return err
}

// column returns the column in which the row gives a role, or -1.
func (l *layout) column(role string, r sheet.Row) int {
	if i := slices.Index(l.roles, role); role != "" && i >= 0 && r.Cell(i) != "" {
		return i
	}
	return -1
}

// optionsIn returns the options that a row gives.
func (l *layout) optionsIn(r sheet.Row) (given engine.Options) {
	for _, c := range l.options {
		if r.Cell(c.column) != "" {
			given |= c.ID
		}
	}
	return given
}
