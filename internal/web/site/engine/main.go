//go:build js && wasm

// Engine is the explorer's routes as WebAssembly, for js/worker.js to call.
package main

import (
	"context"
	"slices"
	"syscall/js"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/web/routes"
)

// limits are lower than the server's: a phone is slower, and ends a page that takes
// much memory. Nothing here can watch the time, so the page does.
func limits(route string) routes.Limits {
	budget := solve.Budget{Work: 1e9, Memory: 64 << 20}
	if route == "table" {
		budget.Work /= 10 // nobody asked for the chart, so it should not drain a battery
	}
	return routes.Limits{Budget: budget, Digits: 100_000, Last: true}
}

func main() {
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		route, query, done := args[0].String(), args[1].String(), args[2]
		// A call from JavaScript may not block, as the routes' own goroutines would make it.
		go func() {
			reply, err := answer(route, query)
			if err != nil {
				reply = routes.Failure(err)
			}
			done.Invoke(err == nil, reply.ContentType, string(reply.Body))
		}()
		return nil
	}))
	select {}
}

func answer(route, query string) (routes.Reply, error) {
	i := slices.IndexFunc(routes.All, func(r routes.Route) bool { return r.Path == route })
	if i < 0 {
		return routes.Reply{}, fault.NotFound("there is no such route")
	}
	return routes.All[i].Answer(context.Background(), query, limits(route))
}
