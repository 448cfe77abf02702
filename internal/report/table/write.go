package table

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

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
		omitted = 1
		if len(s.Axes) > 1 || !s.Sizes.Len().Is(1) || s.Axes[0].Endless {
			return fault.Invalid(
				"a bfile holds one sequence, so just one of n and the parameters may vary, through numbers").
				Hint("use csv")
		}
	}
	if format == output.BFile && s.Earlier > 0 {
		return fault.Invalid("a bfile holds one sequence, so it has no room for %v", fault.Option("last")).
			Hint("use %v n-1 for the last but one, or csv", fault.Option("who"))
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

// BFileWarning says why the OEIS would reject the sweep as a b-file, or returns nil.
func (s *Sweep) BFileWarning() *fault.Warning {
	switch {
	case len(s.Axes) == 0:
		return output.BFileWarning(s.Sizes, s.Sizes.Bounds().To, s.named())
	case len(s.Axes) == 1 && s.Sizes.Len().Is(1):
		return output.BFileWarning(s.Axes[0].Values, s.Sizes.Bounds().To, s.named())
	}
	return nil // Write refuses it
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
	for fromLast := s.Earlier + 1; fromLast > 1; fromLast-- {
		columns = append(columns, output.Column{Name: fmt.Sprint("last", fromLast), Width: sizes, Left: s.named()})
	}
	return append(columns, output.Column{Name: s.AnswerName(), Width: sizes, Left: s.named()})
}

func (s *Sweep) named() bool { return s.Labels.Names != nil && s.soldier == nil }

func (s *Sweep) appendRows(t *output.Table, text []byte, b *Block, omitted int) []byte {
	if len(s.Axes) == 0 && b.words[0] != nil && !s.named() {
		return t.AppendCounted(text, b.First.ClampUint64(), b.words[0])
	}
	cells := make([]output.Cell, 0, 2+len(s.Axes)+s.Earlier)
	for i := range b.Count {
		for v, variant := range b.Variants {
			answer := b.Answer(i, v)
			if answer.LeftOut {
				continue
			}
			cells = append(cells[:0], output.Number(b.First.Add(num.I(i))))
			for _, value := range variant.Values {
				cells = append(cells, value.Cell())
			}
			text = t.AppendRow(text, s.appendAnswer(cells, answer)[omitted:]...)
		}
	}
	return text
}

func (s *Sweep) appendAnswer(cells []output.Cell, answer Answer) []output.Cell {
	switch {
	case answer.Refused:
		return append(cells, slices.Repeat([]output.Cell{output.BeyondReach}, s.Earlier+1)...)
	case s.soldier != nil:
		return append(cells, output.Number(answer.Value))
	}
	for _, soldier := range answer.Earlier {
		cells = append(cells, output.Soldier(&s.Labels, soldier))
	}
	return append(cells, output.Soldier(&s.Labels, answer.Value))
}
