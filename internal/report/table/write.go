package table

import (
	"cmp"
	"context"
	"io"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
)

// Write streams the sweep as a table. Games beyond reach are marked in their
// rows, and reported once the table is complete.
func (s *Sweep) Write(ctx context.Context, w io.Writer, format output.Format) error {
	// A b-file has one index, which is a parameter if that varies and n does not.
	omitted := 0
	if format == output.BFile && len(s.Axes) > 0 {
		if omitted = 1; len(s.Axes) > 1 || !s.Sizes.Len().Is(1) || s.Axes[0].Endless {
			return fault.Invalid("a bfile holds one sequence, so just one of n and the parameters may vary, through numbers; use csv")
		}
	}
	t := output.NewTable(format, s.columns()[omitted:]...)
	stream := t.Stream(w)
	var texts parallel.Pool[byte]
	refused, err := Run(ctx, s,
		func(b *Block) []byte { return s.appendRows(t, texts.Get(), b, omitted) },
		func(text []byte) error { defer texts.Put(text); return stream.Rows(text) })
	if err != nil {
		return err
	}
	return cmp.Or(stream.Close(), refused.Err())
}

// columns are as wide as the largest values can be, since rows cannot wait.
func (s *Sweep) columns() []output.Column {
	width := func(largest num.Int) int {
		if largest.Bits() > 1000 {
			return 0
		}
		return len(largest.String())
	}
	sizes := width(s.Sizes.Bounds().To)
	columns := []output.Column{{Name: "n", Width: sizes}}
	for _, axis := range s.Axes {
		columns = append(columns, output.Column{Name: axis.Name, Width: width(axis.Values.Bounds().To)})
	}
	return append(columns, output.Column{Name: s.AnswerName(), Width: sizes, Left: s.named()})
}

func (s *Sweep) named() bool { return s.Labels.Names != nil && s.When == nil }

func (s *Sweep) appendRows(t *output.Table, text []byte, b *Block, omitted int) []byte {
	if len(s.Axes) == 0 && b.words[0] != nil && !s.named() {
		return t.AppendCounted(text, b.First.Sat(), b.words[0])
	}
	var cells []output.Cell
	for i := range b.Count {
		for v, variant := range b.Variants {
			cells = append(cells[:0], output.Number(b.First.Add(num.I(i))))
			for _, value := range variant.Values {
				cells = append(cells, value.Cell())
			}
			switch answer := b.Answer(i, v); {
			case answer.Refused:
				cells = append(cells, output.BeyondReach)
			case s.named():
				cells = append(cells, output.Soldier(s.Labels, answer.Value))
			default:
				cells = append(cells, output.Number(answer.Value))
			}
			text = t.AppendRow(text, cells[omitted:]...)
		}
	}
	return text
}
