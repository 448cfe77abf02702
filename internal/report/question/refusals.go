package question

import (
	"cmp"
	"errors"

	"example.com/josephus/internal/core/fault"
)

// Refusals keeps track of the games whose rows are marked: beyond reach, or with no answer.
type Refusals struct {
	count           int // of those beyond reach
	first, notFound error
}

func hasNoAnswer(err error) bool {
	return errors.Is(err, fault.ErrNotFound) || errors.Is(err, fault.ErrUnsettled)
}

// Count counts err if it is marked in a row, and otherwise returns it.
func (r *Refusals) Count(err error, where string, args ...any) error {
	switch {
	case errors.Is(err, fault.ErrLimit):
		r.Add(Refusals{count: 1, first: fault.Within(err, where, args...)})
	case hasNoAnswer(err):
		r.Add(Refusals{notFound: fault.Within(err, where, args...)})
	default:
		return err
	}
	return nil
}

// Add counts later refusals too.
func (r *Refusals) Add(later Refusals) {
	r.count += later.count
	r.first, r.notFound = cmp.Or(r.first, later.first), cmp.Or(r.notFound, later.notFound)
}

// Err sums them up, or returns nil if there were none.
func (r *Refusals) Err() error {
	switch r.count {
	case 0:
		return r.notFound
	case 1:
		return fault.Within(r.first, "1 game is beyond reach and marked so")
	}
	return fault.Within(r.first, "%d games are beyond reach and marked so; the first", r.count)
}
