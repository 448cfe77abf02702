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

// LimitError is what [errors.As] finds in every error that matches [ErrLimit]. Its two
// fields, both of type float64, are the budgets that the question would need:
//
//   - Work, the steps for [MaxWork];
//   - Memory, the bytes for [MaxMemory].
//
// Each is 0 if that budget was large enough, or if no amount is known that would do, as
// for a search or a fixed limit. They are estimates, and may be far beyond any machine and
// any int64, or infinite. A game whose length cannot be foreseen may be refused again.
type LimitError = fault.LimitError
