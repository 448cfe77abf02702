package table

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/output"
)

// maxExplained is the most rows of an explained table, which is kept until it is complete.
const maxExplained = 10_000

// WriteExplained is Write for a question whose last column is an explanation, with a line
// for each paragraph. Those come first, as prose, and then the table of the other columns.
func (s *Sweep) WriteExplained(ctx context.Context, w io.Writer, format output.Format) error {
	found, err := s.check()
	if err != nil {
		return err
	}
	var all [][]output.Cell
	refused, err := s.Run(ctx, func() Collector { return &keptRows{all: &all} })
	if err != nil {
		return err
	}
	columns := s.columns(found)
	last := len(columns) - 1
	var document prose.Document
	for i, row := range all {
		if explanation, isText := row[last].Text(); isText {
			for paragraph := range strings.SplitSeq(explanation, "\n") {
				document = append(document, prose.Block{Line: prose.Words(paragraph)})
			}
		}
		all[i] = row[:last]
	}
	if document != nil {
		_, err = io.WriteString(w, output.Typeset(format, document)+"\n")
	}
	return cmp.Or(err, output.Write(w, format, columns[:last], all), refused.Err())
}

// keptRows adds the rows of a block to all those before.
type keptRows struct {
	all   *[][]output.Cell
	block [][]output.Cell
}

func (k *keptRows) Add(row []output.Cell) { k.block = append(k.block, slices.Clone(row)) }

func (k *keptRows) Flush() error {
	if *k.all = append(*k.all, k.block...); len(*k.all) > maxExplained {
		return fault.Limit("%v has a limit of %d games", fault.Option("explain"), maxExplained)
	}
	return nil
}
