package solve

import (
	"errors"
	"math"
)

// Search runs a search that holds memory, as a method does. The search ends itself by
// SearchOver; if it gives up or outgrows the memory, the error is a Refusal in its name.
func (w *Work) Search(name string, run func() error) error {
	w.log(name, nil)
	err := w.attempt(plan{}, math.Inf(1), func(*Method) error { return run() })
	if shortfall, gaveUp := errors.AsType[*Shortfall](err); gaveUp {
		shortfall.Method = name
		w.log(name, shortfall)
		return &Refusal{Task: name, Shortfalls: []Shortfall{*shortfall}, budget: w.Budget}
	}
	return err
}
