package engine

import (
	"slices"

	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/chainsaw"
	"example.com/josephus/internal/core/solve/circle"
	"example.com/josephus/internal/core/solve/counted"
	"example.com/josephus/internal/core/solve/laps"
	"example.com/josephus/internal/core/solve/line"
	"example.com/josephus/internal/core/solve/minima"
	"example.com/josephus/internal/core/solve/onelife"
	"example.com/josephus/internal/core/solve/period"
	"example.com/josephus/internal/core/solve/reduce"
)

// Methods is every method but the simulator. Of two that cost the same, the
// earlier is used.
var Methods = slices.Concat(
	[]solve.Method{chainsaw.Method},
	reduce.Methods,
	[]solve.Method{onelife.Method, line.Method, laps.Method},
	circle.Methods,
	[]solve.Method{minima.Method, period.Method},
	counted.Methods,
)
