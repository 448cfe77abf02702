package cli

import (
	"runtime/debug"
	"sync"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
)

// freeMemory returns the bytes that were left for files and lists before the first was read.
// Their sizes are known, so they need less of a margin than availableMemory leaves for the solvers.
var freeMemory = sync.OnceValue(inputMemory)

// reserve sets memory aside for a list, or refuses one that the machine cannot hold. The
// budget is for the solvers, and shrinks only if the list leaves too little for it.
func (in *invocation) reserve(need float64) error {
	const small = 1 << 20 // always fits
	if need <= small {
		return nil
	}
	left := freeMemory() - in.reserved
	if need > left {
		return fault.Limit("the list would need about %s of memory, and only %s is left",
			solve.Bytes(need), solve.Bytes(max(left, 0)))
	}
	in.reserved += need
	budget := &in.settings.Budget
	budget.Memory = min(budget.Memory, max((left-need)/solve.GateSlack, small))
	// Without room for the list under the heap's limit, the collector would never rest.
	heapLimit := float64(debug.SetMemoryLimit(-1))
	debug.SetMemoryLimit(int64(min(heapLimit+need, freeMemory())))
	return nil
}
