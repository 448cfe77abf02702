//go:build js && wasm

// Engine is the explorer's routes as WebAssembly, for js/worker.js to call.
package main

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/web/routes"
	"example.com/josephus/internal/web/site/bridge"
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

func main() { bridge.Serve(answer) }

func answer(route, query string, _ []byte) (routes.Reply, error) {
	i := slices.IndexFunc(routes.All, func(r routes.Route) bool { return r.Path == route })
	if i < 0 {
		return routes.Reply{}, fault.NotFound("there is no such route")
	}
	return routes.All[i].Answer(context.Background(), query, limits(route))
}
