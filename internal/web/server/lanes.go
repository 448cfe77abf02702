package server

import (
	"context"
	"errors"
	"net/http"
	"runtime"
	"sync/atomic"
	"time"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/web/routes"
	"example.com/josephus/internal/web/upload"
)

// A request is first tried with a tiny budget. Only if that is not enough does it
// queue for one of the few places with a real one, so heavy requests never hold
// up light ones, and memory is bounded by the places times their budgets.
type lanes struct{ quick, heavy *lane }

type lane struct {
	routes.Limits
	time time.Duration

	places  chan struct{}
	queue   int64 // the most requests working or waiting
	present atomic.Int64
}

func newLanes() lanes {
	heavy := min(max(runtime.GOMAXPROCS(0)/2, 1), 4)
	return lanes{
		quick: &lane{
			Limits: routes.Limits{Budget: solve.Budget{Work: 2e7, Memory: 4 << 20}, Digits: 1000},
			time:   250 * time.Millisecond,
			places: make(chan struct{}, 4),
			queue:  512,
		},
		heavy: &lane{
			Limits: routes.Limits{Budget: solve.Budget{Work: 5e9, Memory: 128 << 20}, Digits: 100_000, Last: true},
			time:   8 * time.Second,
			places: make(chan struct{}, heavy),
			queue:  int64(heavy + 8),
		},
	}
}

// maxWait is the longest that a request waits for a place.
const maxWait = 8 * time.Second

var errBusy = errors.New("the explorer is busy; try again in a moment")

// job answers one request, within limits.
type job func(context.Context, routes.Limits) (routes.Reply, error)

// run waits for a place, and answers in it.
func (l *lane) run(ctx context.Context, answer job) (routes.Reply, error) {
	defer l.present.Add(-1)
	if l.present.Add(1) > l.queue {
		return routes.Reply{}, errBusy
	}
	select {
	case l.places <- struct{}{}:
		defer func() { <-l.places }()
	case <-time.After(maxWait):
		return routes.Reply{}, errBusy
	case <-ctx.Done():
		return routes.Reply{}, ctx.Err()
	}
	ctx, cancel := context.WithTimeout(ctx, l.time)
	defer cancel()
	result, err := answer(ctx, l.Limits)
	if errors.Is(err, context.DeadlineExceeded) {
		err = fault.Limit("this takes longer than the limit of %v", l.time)
	}
	return result, err
}

func (all lanes) handler(r routes.Route) http.HandlerFunc {
	return func(w http.ResponseWriter, request *http.Request) {
		answer := func(ctx context.Context, limits routes.Limits) (routes.Reply, error) {
			return r.Answer(ctx, request.URL.RawQuery, limits)
		}
		result, err := all.quick.run(request.Context(), answer)
		if errors.Is(err, fault.ErrLimit) {
			result, err = all.heavy.run(request.Context(), answer)
		}
		respond(w, result, err)
	}
}

// readFile is always heavy, since a small workbook may unpack to a large one.
func (all lanes) readFile(w http.ResponseWriter, request *http.Request) {
	result, err := all.heavy.run(request.Context(), func(context.Context, routes.Limits) (routes.Reply, error) {
		return upload.Answer(request.Body, request.URL.RawQuery)
	})
	respond(w, result, err)
}
