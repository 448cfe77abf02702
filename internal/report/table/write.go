package table

import (
	"cmp"
	"context"
	"io"
	"slices"

	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
	"example.com/josephus/internal/report/question"
)

// Write streams the sweep as a table. Games beyond reach are marked in their
// rows, and reported once the table is complete.
func (s *Sweep) Write(ctx context.Context, w io.Writer, format output.Format) error {
	found, err := s.check()
	if err != nil {
		return err
	}
	columns := s.columns(found)
	var out writer
	switch {
	case s.across != nil:
		out, err = s.newTwoWay(ctx, w, format, columns)
	case format == output.BFile:
		out, err = s.newBFile(w)
	case format == output.Bare:
		out = newRows(w, format, columns[:s.termColumn()+1])
	default:
		out = newRows(w, format, columns)
	}
	if err != nil {
		return err
	}
	refused, err := s.Run(ctx, out.newCollector)
	if err != nil {
		return err
	}
	if out.IsEmpty() && s.Question.NoRows != nil {
		return s.Question.NoRows
	}
	return cmp.Or(out.Close(), refused.Err())
}

// A writer is one way to lay out the rows of a sweep.
type writer interface {
	newCollector() Collector
	IsEmpty() bool
	Close() error
}

// columns are as wide as the largest values can be, since rows cannot wait.
func (s *Sweep) columns(found corners) (columns []output.Column) {
	for _, l := range s.loops {
		columns = append(columns, output.Column{Name: l.name, Width: found.widths[l.column]})
	}
	for _, column := range s.Question.Columns() {
		width := found.widths[s.sizes.column]
		if column.Holds == question.Unbounded {
			width *= 4 // enough for most; a longer answer juts out
		}
		isNamed := column.Holds == question.Label && s.Reader.Labels.Names != nil
		columns = append(columns, output.Column{Name: column.Name, Width: cmp.Or(column.Digits, width), Left: isNamed})
	}
	return columns
}

// termColumn returns the column that is kept where a row has room for one number: the last
// that is no remark. A filter that only remarks on its games keeps n.
func (s *Sweep) termColumn() int {
	for i, column := range slices.Backward(s.Question.Columns()) {
		if !column.Remark {
			return len(s.loops) + i
		}
	}
	return s.sizes.column
}

// rows writes the first so many cells of each row as they are.
type rows struct {
	*output.Stream
	table   *output.Table
	columns []output.Column
	texts   parallel.Pool[byte]
}

func newRows(w io.Writer, format output.Format, columns []output.Column) *rows {
	t := output.NewTable(format, columns...)
	return &rows{Stream: t.Stream(w), table: t, columns: columns}
}

func (r *rows) newCollector() Collector { return &rowText{r, r.texts.Get()} }

// rowText formats rows on the core that has solved them.
type rowText struct {
	*rows
	text []byte
}

func (t *rowText) Add(row []output.Cell) { t.text = t.table.AppendRow(t.text, row[:len(t.columns)]...) }

func (t *rowText) addPairs(firstSize uint64, survivors []uint64) {
	t.text = t.table.AppendCounted(t.text, firstSize, survivors)
}

func (t *rowText) Flush() error {
	defer t.texts.Put(t.text)
	return t.Rows(t.text)
}
