package order

import (
	"context"
	"io"
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// flushBytes is the text that is gathered before it is written.
const flushBytes = 1 << 16

// WriteCycles streams the cycles of the order. The Bare format has a line for each
// cycle, and the others a row for each soldier, with the number of the cycle.
func WriteCycles(
	ctx context.Context, w io.Writer, format output.Format, g *engine.Game, labels request.Labels, faceDown bool,
) error {
	table := output.NewTable(format, output.Column{Name: "cycle"}, output.Column{Name: "soldier"})
	stream := table.Stream(w)
	separator := byte(' ')
	if slices.ContainsFunc(labels.Names, func(name string) bool { return strings.Contains(name, " ") }) {
		separator = '\t'
	}
	var text []byte
	var cycle uint64
	err := g.WalkCycles(ctx, faceDown, func(index uint32, first bool) error {
		if first {
			cycle++
		} else if format == output.Bare {
			text[len(text)-1] = separator // in place of the end of the line
		}
		if len(text) >= flushBytes {
			if err := stream.Rows(text); err != nil {
				return err
			}
			text = text[:0]
		}
		label := num.U(uint64(index)).Add(g.Rule.FirstLabel())
		text = table.AppendRow(text, output.Word(cycle), output.Soldier(&labels, label))
		return nil
	})
	if err == nil {
		err = stream.Rows(text)
	}
	if err != nil {
		return err
	}
	return stream.Close()
}
