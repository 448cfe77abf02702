package cli

import (
	"errors"
	"runtime/debug"
	"testing"

	"example.com/josephus/internal/core/fault"
)

func TestListsAreHeldToTheFreeMemory(t *testing.T) {
	const mebibyte = 1 << 20
	realMemory, heapLimit := freeMemory, debug.SetMemoryLimit(-1)
	t.Cleanup(func() {
		freeMemory = realMemory
		debug.SetMemoryLimit(heapLimit)
	})
	freeMemory = func() float64 { return 100 * mebibyte }
	in := &invocation{app: new(app)}
	budget := &in.settings.Budget.Memory
	*budget = 10 * mebibyte

	if err := in.reserve(50 * mebibyte); err != nil || *budget != 10*mebibyte {
		t.Errorf("a list that is larger than the budget gives %v, and leaves a budget of %g", err, *budget)
	}
	if err := in.reserve(45 * mebibyte); err != nil || *budget > 5*mebibyte {
		t.Errorf("a list that just fits gives %v, and leaves a budget of %g", err, *budget)
	}
	if err := in.reserve(6 * mebibyte); !errors.Is(err, fault.ErrLimit) {
		t.Errorf("a list that does not fit gives %v", err)
	}
}
