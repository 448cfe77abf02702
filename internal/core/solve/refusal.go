package solve

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/josephus/internal/core/num"
)

// Shortfall tells why one method cannot answer.
type Shortfall struct {
	Method string
	Memory bool    // rather than work
	Need   float64 // the estimate that ruled the method out; 0 if it ran and gave up
	Final  bool    // more time would not help, so the method is not tried again
}

// GiveUp returns the error of a method that has found that it cannot finish within the work budget.
func GiveUp() error { return &Shortfall{Final: true} }

// OutOfMemory returns the error of a method that has outgrown the memory budget.
func OutOfMemory() error { return &Shortfall{Memory: true, Final: true} }

func (s *Shortfall) Error() string {
	switch {
	case s.Need == 0 && s.Memory:
		return s.Method + " outgrew the memory budget"
	case s.Need == 0:
		return s.Method + " had not finished when its share of the work budget ran out"
	case s.Memory:
		return s.Method + " would need " + about(s.Need, Bytes) + " of memory"
	}
	return s.Method + " would need a work budget of " + about(s.Need, Round)
}

func about(amount float64, format func(float64) string) string {
	if amount > 1e300 {
		return "more than " + format(1e300)
	}
	return "about " + format(amount)
}

// Refusal is the final word that no method can answer within the budget.
type Refusal struct{ Shortfalls []Shortfall }

// Error names each method that ran, and of the others the one that came closest
// in work and the one that came closest in memory.
func (r *Refusal) Error() string {
	var reasons []string
	for _, s := range r.Shortfalls {
		closer := func(other Shortfall) bool {
			return other.Memory == s.Memory && other.Need > 0 && other.Need < s.Need
		}
		if !slices.ContainsFunc(r.Shortfalls, closer) && !slices.Contains(reasons, s.Error()) {
			reasons = append(reasons, s.Error())
		}
	}
	if reasons == nil {
		return "no method applies to a game of this kind and size"
	}
	return strings.Join(reasons, "; ")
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
