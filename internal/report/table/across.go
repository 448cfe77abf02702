package table

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
)

// A two-way table has a column for each value of one loop. That loop is moved inwards, so that a
// line is complete, and is written, as soon as the loops outside it go on. Lines wait for each other
// only if the lists of other loops depend on it, which keeps those inside.

const (
	maxAcross = 1000
	// bytesPerCell is what an answer takes while it waits, with its share of its line.
	bytesPerCell = 128
)

// Across makes the table two-way, with a column for each value of a parameter, a variable or n.
func (s *Sweep) Across(name string) error {
	s.across = s.loopCalled(strings.TrimLeft(strings.TrimSpace(name), "-"))
	if s.across == nil {
		var names []string
		for _, l := range s.loops {
			names = append(names, l.name)
		}
		err := fault.Invalid("%v: %s is no variable, and no parameter with a list",
			fault.Option("across"), fault.Quote(name)).
			Hint("choose from %s", strings.Join(names, ", "))
		if s.Question.Subjects.Listed {
			return err.Hint("for a column to each %s, give that as a variable with %v",
				s.Question.About.Name, fault.Option("for"))
		}
		return err
	}
	// What depends on it goes along. Parameters stay inside n, and everything else in its order.
	var outer, inner []*loop
	for _, l := range s.nesting {
		follows := func(moved *loop) bool { return s.uses(l, moved) || (moved == s.sizes && l.option != 0) }
		if l == s.across || slices.ContainsFunc(inner, follows) {
			inner = append(inner, l)
		} else {
			outer = append(outer, l)
		}
	}
	s.nesting = slices.Concat(outer, inner)
	return nil
}

// twoWay gathers rows into lines.
type twoWay struct {
	*rows
	sweep *Sweep
	// keys are the columns of a row that say which line it is in. Of those, outer are of loops outside the one across.
	keys, outer []int
	// sorted says that waiting lines come in no order of the user's, and so are sorted.
	sorted   bool
	position map[string]int // in a line, of each value across

	group   []output.Cell // the row with which the waiting lines began
	waiting [][]output.Cell
	lines   map[string]int // indexes of waiting, by their keys
	key     []byte
}

func (s *Sweep) newTwoWay(
	ctx context.Context, w io.Writer, format output.Format, all []output.Column,
) (*twoWay, error) {
	across := fault.Option("across")
	switch {
	case format == output.BFile:
		return nil, fault.Invalid("a bfile holds one sequence, so it has no room for %v", across)
	case len(s.Question.Answers) != 1:
		return nil, fault.Invalid("%v has room for one answer to each game, not %d", across, len(s.Question.Answers))
	}
	values, err := s.valuesAcross(ctx)
	if err != nil {
		return nil, err
	}
	t := &twoWay{sweep: s, position: map[string]int{}, lines: map[string]int{}}
	t.chooseKeys()
	var columns []output.Column
	for _, key := range t.keys {
		columns = append(columns, all[key])
	}
	for i, value := range values {
		column := all[len(all)-1]
		column.Name, column.BeginsGroup = s.across.name+"="+value.Short(), i == 0 && len(t.keys) > 0
		t.position[string(value.Append(nil))] = len(columns)
		columns = append(columns, column)
	}
	// As in a paper, a wide table names what varies only once.
	if format == output.LaTeX && !output.FitsPage(columns) {
		for i := 1; i < len(values); i++ {
			columns[len(t.keys)+i].Name = values[i].Short()
		}
	}
	t.rows = newRows(w, format, columns)
	return t, nil
}

func (t *twoWay) chooseKeys() {
	s := t.sweep
	depth := slices.Index(s.nesting, s.across)
	for _, l := range s.loops {
		switch at := slices.Index(s.nesting, l); {
		case at < depth:
			t.keys, t.outer = append(t.keys, l.column), append(t.outer, l.column)
		case at == depth, l.isSingle() && !l.isFixed(): // its value differs from column to column
		default:
			t.keys, t.sorted = append(t.keys, l.column), t.sorted || !l.isFixed()
		}
	}
	if s.Question.Subjects.Listed {
		t.keys = append(t.keys, len(s.loops))
	}
}

// valuesAcross returns each value of the loop once: in the user's order, or if it depends on others, from the least.
func (s *Sweep) valuesAcross(ctx context.Context) (values []output.Cell, err error) {
	w, seen, steps := s.newWalker(), map[string]bool{}, 0.0
	visit := func(*loop) error {
		if steps += stepsPerVisit; s.Settings.Budget.TrialOver(steps) {
			return fault.Limit("%v: finding the columns takes too long", fault.Option("across")).
				Hint("give %s a list that uses no other values, or raise %v", s.across.name, fault.Option("max-work"))
		}
		return ctx.Err()
	}
	w.onEmpty = visit
	loops := s.nesting[:slices.Index(s.nesting, s.across)+1]
	if s.across.isFixed() {
		loops = []*loop{s.across}
	}
	err = w.nest(loops, func() error {
		value := w.row[s.across.column]
		if text := string(value.Append(nil)); !seen[text] {
			seen[text], values = true, append(values, value)
		}
		if len(values) > maxAcross {
			return fault.Limit("%v gives more than the limit of %d columns", fault.Option("across"), maxAcross)
		}
		return visit(nil)
	})
	if !s.across.isFixed() {
		slices.SortFunc(values, compareValues)
	}
	return values, err
}

// compareValues puts numbers in order, and before anything else.
func compareValues(a, b output.Cell) int {
	x, aIsNumber := a.Number()
	y, bIsNumber := b.Number()
	switch {
	case aIsNumber == bIsNumber:
		return x.Cmp(y)
	case aIsNumber:
		return -1
	}
	return 1
}

func (t *twoWay) newCollector() Collector { return &twoWayRows{table: t} }

type twoWayRows struct {
	table *twoWay
	cells []output.Cell
	width int
}

func (r *twoWayRows) Add(row []output.Cell) { r.cells, r.width = append(r.cells, row...), len(row) }

func (r *twoWayRows) Flush() error {
	t := r.table
	text := t.texts.Get()
	for row := range slices.Chunk(r.cells, max(r.width, 1)) {
		hasGoneOn := func(column int) bool { return compareValues(row[column], t.group[column]) != 0 }
		if t.group == nil || slices.ContainsFunc(t.outer, hasGoneOn) {
			text, t.group = t.appendWaiting(text), row
		}
		t.lineOf(row)[t.position[string(row[t.sweep.across.column].Append(t.key[:0]))]] = row[len(row)-1]
		if bytesPerCell*float64(len(t.waiting)*len(t.columns)) > t.sweep.Settings.Budget.Memory {
			return fault.Limit("%v: this table's lines wait for each other, and do not fit the memory budget",
				fault.Option("across")).Hint("raise %v", fault.Option("max-memory"))
		}
	}
	defer t.texts.Put(text)
	return t.Rows(text)
}

// lineOf returns the waiting line to which a row belongs.
func (t *twoWay) lineOf(row []output.Cell) []output.Cell {
	t.key = t.key[:0]
	for _, column := range t.keys {
		if !slices.Contains(t.outer, column) {
			t.key = append(row[column].Append(t.key), 0)
		}
	}
	if i, known := t.lines[string(t.key)]; known {
		return t.waiting[i]
	}
	line := slices.Repeat([]output.Cell{output.Empty}, len(t.columns))
	for i, column := range t.keys {
		line[i] = row[column]
	}
	t.lines[string(t.key)] = len(t.waiting)
	t.waiting = append(t.waiting, line)
	return line
}

func (t *twoWay) appendWaiting(text []byte) []byte {
	if t.sorted {
		slices.SortStableFunc(t.waiting, func(a, b []output.Cell) int {
			return slices.CompareFunc(a[:len(t.keys)], b[:len(t.keys)], compareValues)
		})
	}
	for _, line := range t.waiting {
		text = t.table.AppendRow(text, line...)
	}
	t.waiting = t.waiting[:0]
	clear(t.lines)
	return text
}

func (t *twoWay) IsEmpty() bool { return t.group == nil }

func (t *twoWay) Close() error { return cmp.Or(t.Rows(t.appendWaiting(nil)), t.rows.Close()) }
