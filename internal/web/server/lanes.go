package web

import (
	"context"
	"errors"
	"net/http"
	"runtime"
	"sync/atomic"
	"time"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
)

// A request is first tried with a tiny budget. Only if that is not enough does it
// queue for one of the few places with a real one, so heavy requests never hold
// up light ones, and memory is bounded by the places times their budgets.
type lanes struct{ quick, heavy *lane }

type lane struct {
	budget solve.Budget
	digits expr.Digits
	time   time.Duration

	places  chan struct{}
	queue   int64 // the most requests working or waiting
	present atomic.Int64
}

func newLanes() lanes {
	heavy := min(max(runtime.GOMAXPROCS(0)/2, 1), 4)
	return lanes{
		quick: &lane{budget: solve.Budget{Work: 2e7, Memory: 4 << 20}, digits: 1000, time: 250 * time.Millisecond, places: make(chan struct{}, 4), queue: 512},
		heavy: &lane{budget: solve.Budget{Work: 5e9, Memory: 128 << 20}, digits: 100_000, time: 8 * time.Second, places: make(chan struct{}, heavy), queue: int64(heavy + 8)},
	}
}

// maxWait is the longest that a request waits for a place.
const maxWait = 8 * time.Second

var errBusy = errors.New("the explorer is busy; try again in a moment")

// run waits for a place, and does the work in it.
func (l *lane) run(ctx context.Context, work func(context.Context, *lane) (reply, error)) (reply, error) {
	defer l.present.Add(-1)
	if l.present.Add(1) > l.queue {
		return reply{}, errBusy
	}
	select {
	case l.places <- struct{}{}:
		defer func() { <-l.places }()
	case <-time.After(maxWait):
		return reply{}, errBusy
	case <-ctx.Done():
		return reply{}, ctx.Err()
	}
	ctx, cancel := context.WithTimeout(ctx, l.time)
	defer cancel()
	result, err := work(ctx, l)
	if errors.Is(err, context.DeadlineExceeded) {
		err = fault.Limit("this takes longer than the limit of %v", l.time)
	}
	return result, err
}

func (all lanes) handler(r route) http.HandlerFunc {
	return func(w http.ResponseWriter, request *http.Request) {
		work := func(ctx context.Context, l *lane) (reply, error) {
			q, err := newQuery(request.URL.RawQuery, r, l)
			if err != nil {
				return reply{}, err
			}
			q.last = l == all.heavy
			return r.answer(ctx, q)
		}
		result, err := all.quick.run(request.Context(), work)
		if errors.Is(err, fault.ErrLimit) {
			result, err = all.heavy.run(request.Context(), work)
		}
		if err != nil {
			fail(w, err)
			return
		}
		result.write(w, http.StatusOK)
	}
}
