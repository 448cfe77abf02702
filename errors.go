package josephus

import "example.com/josephus/internal/core/fault"

var (
	// ErrInvalid matches bad input, such as a place outside the order or two
	// options that contradict each other.
	ErrInvalid = fault.ErrInvalid
	// ErrLimit matches valid input that cannot be answered within the budgets;
	// see [MaxWork] and [MaxMemory].
	ErrLimit = fault.ErrLimit
	// ErrNotFound matches a search that ended without an answer.
	ErrNotFound = fault.ErrNotFound
)
