// Package parallel runs tasks on several cores and keeps their results in order.
package parallel

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

// Task computes one result. With an error it may still return a partial one.
type Task[Result any] func(context.Context) (Result, error)

// Ordered runs the tasks that produce submits, so many at a time, and passes
// their results to consume in the order submitted. Only a few results wait at
// any time. An error of a task or of produce takes effect in its turn, after all
// earlier results.
func Ordered[Result any](
	ctx context.Context, workers int,
	produce func(ctx context.Context, submit func(Task[Result]) error) error,
	consume func(Result) error,
) error {
	type outcome struct {
		result Result
		err    error
	}
	ctx, cancel := context.WithCancel(ctx)
	var running errgroup.Group
	running.SetLimit(workers + 1) // with the producer
	queue := make(chan chan outcome, 2*workers)

	running.Go(func() error {
		defer close(queue)
		return produce(ctx, func(task Task[Result]) error {
			done := make(chan outcome, 1)
			select {
			case queue <- done:
			case <-ctx.Done():
				return ctx.Err()
			}
			running.Go(func() error {
				result, err := task(ctx)
				done <- outcome{result, err}
				return nil
			})
			return nil
		})
	})

	var err error
	for done := range queue {
		o := <-done
		if err = consume(o.result); err == nil {
			err = o.err
		}
		if err != nil {
			break
		}
	}
	cancel()
	if produced := running.Wait(); err == nil {
		return produced
	}
	return err
}

// Pace sizes tasks so that each takes a few milliseconds: slow rows then appear
// one by one, and quick ones share the cost of a task. The zero Pace starts at 1.
type Pace struct{ size atomic.Int64 }

// Size returns how many rows the next task should have, at most limit.
func (p *Pace) Size(limit int) int { return max(min(int(p.size.Load()), limit), 1) }

// Record notes that so many rows were done since start.
func (p *Pace) Record(rows int, start time.Time) {
	const aim = 10 * time.Millisecond
	p.size.Store(int64(float64(rows) * min(4, float64(aim)/float64(max(time.Since(start), 1)))))
}

// Pool recycles slices between tasks. The zero Pool is ready.
type Pool[T any] struct{ free sync.Pool }

// Get returns an empty slice, perhaps with room.
func (p *Pool[T]) Get() []T {
	if slice, ok := p.free.Get().(*[]T); ok {
		return (*slice)[:0]
	}
	return nil
}

// Put hands back a slice that is no longer used.
func (p *Pool[T]) Put(slice []T) { p.free.Put(&slice) }
