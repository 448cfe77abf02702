// Package order streams the order of one game in any format.
package order

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"slices"
	"time"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/parallel"
)

const (
	// chunk is the rows formatted at a time: with their text they stay in a
	// core's own cache.
	chunk = 1 << 15
	// formatters is enough to keep up with the quickest solver.
	formatters = 4
	// maxDelay is how long a row may wait for others before it is printed.
	maxDelay = 50 * time.Millisecond
)

// Columns are the columns of an order.
var Columns = []output.Column{{Name: "place"}, {Name: "soldier"}}

// Write streams count places of the order from place from on. One core
// solves while the others format.
func Write(
	ctx context.Context, w io.Writer, format output.Format, g *engine.Game, labels request.Labels, from, count num.Int,
) error {
	o := &writer{table: output.NewTable(format, Columns...), labels: labels, place: from}
	stream := o.table.Stream(w)
	err := parallel.Ordered(ctx, min(runtime.GOMAXPROCS(0), formatters),
		func(ctx context.Context, submit func(parallel.Task[[]byte]) error) error {
			o.submit = submit
			err := g.Order(ctx, from, count, solve.Sink{One: o.addOne, Words: o.addWords})
			return cmp.Or(err, o.flush())
		},
		func(text []byte) error {
			defer o.texts.Put(text)
			return stream.Rows(text)
		})
	if err != nil {
		return err
	}
	return stream.Close()
}

// writer gathers soldiers into chunks: of words, or else of larger numbers.
type writer struct {
	table  *output.Table
	labels request.Labels
	submit func(parallel.Task[[]byte]) error

	place   num.Int // of the first soldier gathered
	words   []uint64
	large   []num.Int
	weight  int // of what is gathered, in words
	flushed time.Time

	chunks parallel.Pool[uint64]
	texts  parallel.Pool[byte]
}

func (o *writer) addWords(batch []uint64) error {
	for part := range slices.Chunk(batch, chunk) {
		if len(o.large) > 0 || o.weight+len(part) > chunk {
			if err := o.flush(); err != nil {
				return err
			}
		}
		o.words, o.weight = append(o.words, part...), o.weight+len(part)
	}
	return o.flushIfDue()
}

func (o *writer) addOne(label num.Int) error {
	if word, fits := label.Word(); fits && len(o.large) == 0 {
		o.words = append(o.words, word)
	} else {
		o.large = append(o.large, label)
	}
	o.weight += 1 + (label.Bits()+o.place.Bits())/64
	return o.flushIfDue()
}

func (o *writer) flushIfDue() error {
	if o.weight >= chunk || time.Since(o.flushed) > maxDelay {
		return o.flush()
	}
	return nil
}

func (o *writer) flush() error {
	place, words, large := o.place, o.words, o.large
	o.place = place.Add(num.I(len(words) + len(large)))
	o.words = o.chunks.Get()
	o.large = nil
	o.weight = 0
	o.flushed = time.Now()
	_, small := o.place.Word()
	return o.submit(func(context.Context) ([]byte, error) {
		defer o.chunks.Put(words)
		text := o.texts.Get()
		row := func(label num.Int) {
			text = o.table.AppendRow(text, output.Number(place), output.Soldier(o.labels, label))
			place = place.Inc()
		}
		if small && o.labels.Names == nil {
			text = o.table.AppendCounted(text, place.ClampUint64(), words)
			place = place.Add(num.I(len(words)))
		} else {
			for _, word := range words {
				row(num.U(word))
			}
		}
		for _, label := range large {
			row(label)
		}
		return text, nil
	})
}
