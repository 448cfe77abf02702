package table

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"
	"sync"
	"time"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

// runPicker is Run for a question that picks its sizes itself.
func (s *Sweep) runPicker(ctx context.Context, newCollector func() Collector) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	p := &picker{walker: s.newWalker(), out: trickle{newCollector: newCollector, failed: cancel}}
	err := p.nest(s.variables(), func() error { return p.pick(ctx) })
	if err == nil && !p.foundAny {
		err = cmp.Or[error](p.none, fault.NotFound("there are no sizes to search"))
	}
	return cmp.Or(p.out.flush(), err)
}

// trickleDelay is the longest that a row waits for others to be written with.
const trickleDelay = 10 * time.Millisecond

// trickle writes rows that may come a minute apart, or millions in a second.
type trickle struct {
	newCollector func() Collector
	failed       func() // is told that a write has failed

	mutex   sync.Mutex
	waiting Collector // nil if there are no rows
	err     error
}

func (t *trickle) add(row []output.Cell) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.waiting == nil {
		t.waiting = t.newCollector()
		time.AfterFunc(trickleDelay, func() { _ = t.flush() }) // the last flush returns the error
	}
	t.waiting.Add(row)
}

func (t *trickle) flush() error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.waiting != nil && t.err == nil {
		if t.err = t.waiting.Flush(); t.err != nil {
			t.failed()
		}
	}
	t.waiting = nil
	return t.err
}

// picker runs a search for sizes for each value of the variables and the parameters.
type picker struct {
	*walker
	out       trickle
	foundAny  bool
	idleSteps float64 // since there last were sizes
	none      error   // of the last search that found nothing
}

// sizeStream is the search for one value of the parameters.
type sizeStream struct {
	row  []output.Cell
	next func() (num.Int, error, bool)
	n    num.Int // found, and yet to be written
}

// pick merges the searches for all the parameters, since their loops lie within that of n.
func (p *picker) pick(ctx context.Context) error {
	sizes, err := p.begin(p.sizes)
	if err != nil {
		return err
	}
	if len(sizes) == 0 {
		return cmp.Or(ctx.Err(), p.passOver())
	}
	p.idleSteps = 0
	rows, err := p.parameterRows()
	if err != nil {
		return err
	}
	var streams []*sizeStream
	for _, row := range rows {
		spec := p.specFor(row)
		if err := spec.Bind(^spec.Using(counts.N), p.scope); err != nil {
			return p.within(err, row)
		}
		next, stop := iter.Pull2(p.Question.PickSizes(ctx, spec, p.scope.Variables, p.searchSettings(), sizes))
		defer stop()
		if streams, err = p.advance(append(streams, &sizeStream{row: row, next: next}), len(streams)); err != nil {
			return err
		}
	}
	for len(streams) > 0 && err == nil {
		least := slices.MinFunc(streams, func(a, b *sizeStream) int { return a.n.Cmp(b.n) })
		least.row[p.sizes.column] = output.Number(least.n)
		p.out.add(least.row)
		least.row[p.sizes.column] = output.Empty // an error of the search names its own n
		p.foundAny = true
		streams, err = p.advance(streams, slices.Index(streams, least))
	}
	return err
}

// passOver ends a sweep that runs on through values of the variables that give no sizes.
func (p *picker) passOver() error {
	if p.idleSteps += stepsPerVisit; !p.Settings.Budget.TrialOver(p.idleSteps) {
		return nil
	}
	return tooLongIdle(p.noValues(p.sizes, p.row))
}

// advance finds the next size of one stream, or else takes that stream out.
func (p *picker) advance(streams []*sizeStream, i int) ([]*sizeStream, error) {
	n, err, more := streams[i].next()
	switch {
	case errors.Is(err, fault.ErrNotFound):
		p.none = err
	case err != nil:
		return nil, p.within(err, streams[i].row)
	case more:
		streams[i].n = n
		return streams, nil
	}
	return slices.Delete(streams, i, i+1), nil
}

// parameterRows returns the row at hand with each value of the parameters.
func (p *picker) parameterRows() (rows [][]output.Cell, err error) {
	for _, l := range p.parameters() {
		if p.uses(l, p.sizes) {
			return nil, fault.Invalid("%v: a list cannot depend on n here, since n is sought", l.label()).
				Hint("use one formula, or table")
		}
	}
	err = p.nest(p.parameters(), func() error {
		if rows = append(rows, slices.Clone(p.row)); len(rows) > maxKeptVariants {
			return fault.Limit("the parameters make more than the limit of %d rules for each size", maxKeptVariants).
				Hint("give their values with %v", fault.Option("for"))
		}
		return nil
	})
	return rows, err
}

// searchSettings has the progress of one search count as its part of the whole.
func (p *picker) searchSettings() engine.Settings {
	settings, before, width := p.Settings, 0.0, 1.0
	for _, l := range p.variables() {
		state := &p.states[l.column]
		width /= max(state.values.Len().Float(), 1)
		before += width * state.done
	}
	if progress := settings.Progress; progress != nil {
		settings.Progress = func(share float64) { progress(before + width*share) }
	}
	return settings
}
