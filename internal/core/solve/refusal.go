package solve

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Shortfall tells why one method cannot answer.
type Shortfall struct {
	Method string
	Need   fault.Need // the estimate that ruled the method out; zero if it ran and gave up
	Memory bool       // it gave up for lack of memory rather than work
	Final  bool       // more time would not help, so the method is not tried again
}

// GiveUp returns the error of a method that has found that it cannot finish within the work budget.
func GiveUp() error { return &Shortfall{Final: true} }

// OutOfMemory returns the error of a method that has outgrown the memory budget.
func OutOfMemory() error { return &Shortfall{Memory: true, Final: true} }

func (s *Shortfall) Error() string { return s.Method + " " + s.outcome() }

// outcome says what happened or would happen, in a clause that lacks only its subject.
func (s *Shortfall) outcome() string {
	var needs []string
	if s.Need.Work > 0 {
		needs = append(needs, "a work budget of "+about(s.Need.Work, Round))
	}
	if s.Need.Memory > 0 {
		needs = append(needs, about(s.Need.Memory, Bytes)+" of memory")
	}
	switch {
	case needs != nil:
		return "would need " + strings.Join(needs, " and ")
	case s.Memory:
		return "outgrew the memory budget"
	}
	return "had not finished when its share of the work budget ran out"
}

func about(amount float64, format func(float64) string) string {
	if amount > 1e300 {
		return "more than " + format(1e300)
	}
	return "about " + format(amount)
}

// Refusal is the final word that no method can answer within the budget.
type Refusal struct {
	// Task names the work that was refused, if that is more than solving the game.
	Task       string
	Shortfalls []Shortfall
	budget     Budget
}

// closest returns the shortfall whose estimate lies beyond the budgets by the least factor, and
// the same among those that need no more memory. Either is zero if there is none.
func (r *Refusal) closest() (ofAll, inMemory Shortfall) {
	excess := func(s Shortfall) float64 {
		return max(s.Need.Work/r.budget.Work, 1) * max(s.Need.Memory/r.budget.Memory, 1)
	}
	closer := func(s, best Shortfall) bool { return best.Need == fault.Need{} || excess(s) < excess(best) }
	for _, s := range r.Shortfalls {
		if s.Need != (fault.Need{}) && closer(s, ofAll) {
			ofAll = s
		}
		if s.Need.Work > 0 && s.Need.Memory == 0 && closer(s, inMemory) {
			inMemory = s
		}
	}
	return ofAll, inMemory
}

// Need returns the nearest budgets with which the question would be taken up, if any are known.
func (r *Refusal) Need() fault.Need {
	closest, _ := r.closest()
	return closest.Need
}

// Error tells what became of the attempts, and what more would be needed. It names no method.
func (r *Refusal) Error() string {
	closest, inMemory := r.closest()
	var outcomes []string
	for _, s := range r.Shortfalls {
		told := s.Need == fault.Need{} || s == closest || s == inMemory
		if told && !slices.Contains(outcomes, s.outcome()) {
			outcomes = append(outcomes, s.outcome())
		}
	}
	switch len(outcomes) {
	case 0:
		return "no way is known to solve one of this kind and size"
	case 1:
		return cmp.Or(r.Task, "it") + " " + outcomes[0]
	}
	return "one way to solve it " + strings.Join(outcomes, "; another ")
}

// Round writes an estimate with two digits.
func Round(amount float64) string { return num.Rounded(amount, 2) }

// Bytes writes an amount of memory in binary units.
func Bytes(amount float64) string {
	for i, unit := range []string{"B", "KiB", "MiB", "GiB", "TiB"} {
		if scaled := math.Ldexp(amount, -10*i); scaled < 1024 {
			return strings.TrimSuffix(fmt.Sprintf("%.1f", scaled), ".0") + unit
		}
	}
	return Round(amount) + " bytes"
}
