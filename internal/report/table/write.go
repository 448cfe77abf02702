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
	// A b-file has one index, which is whatever varies if n does not.
	omitted := 0
	if format == output.BFile {
		if err := s.checkBFile(); err != nil {
			return err
		}
		if s.isReadByRows() {
			return s.writeByRows(ctx, w)
		}
		omitted = len(s.columns()) - 2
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

func (s *Sweep) checkBFile() error {
	varying := len(s.Axes)
	if s.subjects != nil {
		varying++
	}
	if !s.IsTriangle() && !s.Sizes.Len().Is(1) {
		varying++
	}
	switch {
	case varying > 1 || (len(s.Axes) > 0 && s.Axes[0].Endless):
		return fault.Invalid(
			"a bfile holds one sequence, so just one of n and the parameters may vary, through numbers").
			Hint("use csv, or for a triangle one range that ends at a formula in n")
	case s.Earlier > 0:
		return fault.Invalid("a bfile holds one sequence, so it has no room for %v", fault.Option("last")).
			Hint("use %v n-1 for the last but one, or csv", fault.Option("who"))
	}
	return nil
}

// isReadByRows reports whether a b-file needs an index of its own. A fixed list of
// places or soldiers in one game is an index already.
func (s *Sweep) isReadByRows() bool {
	oneList := s.subjects != nil && !s.subjects.DependsOnSize() && s.Sizes.Len().Is(1)
	return s.IsTriangle() && !oneList
}

// writeByRows writes a triangle as a b-file, with one index from 1.
func (s *Sweep) writeByRows(ctx context.Context, w io.Writer) error {
	t := output.NewTable(output.BFile, output.Column{}, output.Column{})
	stream := t.Stream(w)
	var index uint64
	var text []byte
	collect := func(b *Block) (terms []output.Cell) {
		s.eachRow(b, func(row []output.Cell) { terms = append(terms, row[len(row)-1]) })
		return terms
	}
	refused, err := Run(ctx, s, collect, func(terms []output.Cell) error {
		text = text[:0]
		for _, term := range terms {
			index++
			text = t.AppendRow(text, output.Word(index), term)
		}
		return stream.Rows(text)
	})
	if err != nil {
		return err
	}
	return cmp.Or(stream.Close(), refused.Err())
}

// BFileWarning says why the OEIS would reject the sweep as a b-file, or returns nil.
func (s *Sweep) BFileWarning() *fault.Warning {
	switch {
	case s.isReadByRows():
		return output.BFileWarning(nil, s.Sizes.Bounds().To, s.named())
	case s.subjects != nil:
		subjects, _ := s.subjectsIn(s.Sizes[0].From) // Write reports any error
		return output.BFileWarning(subjects, s.Sizes[0].From, s.Labels.Names != nil)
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
	switch {
	case s.subjects != nil && s.asked == who:
		columns = append(columns, output.Column{Name: "place", Width: sizes})
	case s.subjects != nil:
		columns = append(columns, output.Column{Name: "soldier", Width: sizes, Left: s.Labels.Names != nil})
	case s.AnswersCanExceedSize():
		sizes *= 4 // enough for most; a longer answer juts out
	}
	for fromLast := s.Earlier + 1; fromLast > 1; fromLast-- {
		columns = append(columns, output.Column{Name: fmt.Sprint("last", fromLast), Width: sizes, Left: s.named()})
	}
	return append(columns, output.Column{Name: s.answerName(), Width: sizes, Left: s.named()})
}

func (s *Sweep) named() bool { return s.Labels.Names != nil && s.AnswersWithSoldiers() }

func (s *Sweep) appendRows(t *output.Table, text []byte, b *Block, omitted int) []byte {
	if len(s.Axes) == 0 && b.words[0] != nil && !s.named() {
		return t.AppendCounted(text, b.First.ClampUint64(), b.words[0])
	}
	s.eachRow(b, func(row []output.Cell) { text = t.AppendRow(text, row[omitted:]...) })
	return text
}

// eachRow calls write with the cells of each row of a block, which it must not keep.
func (s *Sweep) eachRow(b *Block, write func(row []output.Cell)) {
	cells := make([]output.Cell, 0, 3+len(s.Axes)+s.Earlier)
	for i := range b.Count {
		for v, variant := range b.Variants {
			cells = append(cells[:0], output.Number(b.First.Add(num.I(i))))
			for _, value := range variant.Values {
				cells = append(cells, value.Cell())
			}
			if answer := b.Answer(i, v); s.subjects != nil {
				s.eachSubjectRow(cells, answer, write)
			} else if !answer.LeftOut {
				write(s.appendAnswer(cells, answer))
			}
		}
	}
}

// eachSubjectRow calls write for each place or soldier of a list, after the cells of the game.
func (s *Sweep) eachSubjectRow(game []output.Cell, answer Answer, write func(row []output.Cell)) {
	i := 0
	for subject := range answer.subjects.All() {
		subjectCell, answerCell := output.Number(subject), output.BeyondReach
		if s.asked == when {
			subjectCell = output.Soldier(&s.Labels, subject)
		}
		if !answer.Refused {
			answerCell = s.cell(answer.Others[i])
		}
		write(append(game, subjectCell, answerCell))
		i++
	}
}

func (s *Sweep) appendAnswer(cells []output.Cell, answer Answer) []output.Cell {
	if answer.Refused {
		return append(cells, slices.Repeat([]output.Cell{output.BeyondReach}, s.Earlier+1)...)
	}
	for _, soldier := range answer.Others {
		cells = append(cells, s.cell(soldier))
	}
	return append(cells, s.cell(answer.Value))
}

func (s *Sweep) cell(answer num.Int) output.Cell {
	if s.AnswersWithSoldiers() {
		return output.Soldier(&s.Labels, answer)
	}
	return output.Number(answer)
}
