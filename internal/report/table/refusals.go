package table

import (
	"errors"

	"example.com/josephus/internal/core/fault"
)

// Refusals counts the games that were beyond reach.
type Refusals struct {
	count int
	first error
}

// Count counts err if it is a refusal, and otherwise returns it.
func (r *Refusals) Count(err error, where string, args ...any) error {
	if !errors.Is(err, fault.ErrLimit) {
		return err
	}
	r.Add(Refusals{1, fault.Within(err, where, args...)})
	return nil
}

// Add counts later refusals too.
func (r *Refusals) Add(later Refusals) {
	r.count += later.count
	if r.first == nil {
		r.first = later.first
	}
}

// Err sums them up, or returns nil if there were none.
func (r *Refusals) Err() error {
	if r.count == 1 {
		return fault.Within(r.first, "1 game is beyond reach and marked so")
	}
	return fault.Within(r.first, "%d games are beyond reach and marked so; the first", r.count)
}
