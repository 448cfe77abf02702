package counts

import (
	"math"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Turn is what a count may depend on.
type Turn struct {
	N    num.Int // soldiers at the start
	I    num.Int // the number of this removal, or lap of a sieve, from 1
	Left num.Int // soldiers standing
	Out  num.Int // held by the last to leave
	Next num.Int // held by the soldier just ahead of the gap
}

// Names is a set of the fields of a Turn.
type Names uint8

// The fields of a Turn.
const (
	N Names = 1 << iota
	I
	Left
	Out
	Next
	// Variables stands for any of the user's own variables, which are no part of a Turn.
	Variables
)

// Scope has the values of the names that are settled before a game begins.
type Scope struct {
	N         num.Int
	Variables []num.Int // in the order in which the user gave them
}

// A Formula gives a number for each Turn. It never changes.
type Formula interface {
	// String returns the formula as it was written.
	String() string
	Uses() Names
	// Subtracts reports whether the formula has a subtraction or a negative number in it.
	Subtracts() bool
	// Price returns the steps that a value takes in machine words.
	Price() float64
	// Begin prepares to evaluate. Work beyond the Price is reported to spend
	// before it is done.
	Begin(spend func(steps float64) error) Evaluator
}

// An Evaluator works out a Formula. It is not safe for concurrent use.
type Evaluator interface {
	Value(Turn) (num.Int, error)
	// Words fills in the values for this turn and the removals after it, and
	// reports whether it could. If not, Value will give them or tell why.
	Words(first Turn, values []int64) bool
}

// Constant is the formula that is just a number.
type Constant struct{ num.Int }

func (c Constant) String() string                      { return c.Short() }
func (Constant) Uses() Names                           { return 0 }
func (c Constant) Subtracts() bool                     { return c.Negative() }
func (Constant) Price() float64                        { return 1 }
func (c Constant) Begin(func(float64) error) Evaluator { return c }
func (c Constant) Value(Turn) (num.Int, error)         { return c.Int, nil }
func (Constant) Words(Turn, []int64) bool              { return false }

// Func is a formula written in Go, for games whose numbers fit in its arguments.
// It may use the held numbers, if there are any, but does not need them.
type Func func(n, i, left, out, next int64) int64

func (Func) String() string                        { return "a function" }
func (Func) Uses() Names                           { return N | I | Left }
func (Func) Subtracts() bool                       { return false }
func (Func) Price() float64                        { return 5 }
func (f Func) Begin(func(float64) error) Evaluator { return f }

// Value fails if the turn does not fit in the function's arguments.
func (f Func) Value(t Turn) (num.Int, error) {
	var value [1]int64
	if !f.Words(t, value[:]) {
		return num.Zero, fault.Limit("a function can count only while the soldiers and their numbers stay within %d",
			int64(math.MaxInt64))
	}
	return num.I(value[0]), nil
}

// Words calls the function for each value.
func (f Func) Words(t Turn, values []int64) bool {
	var args [5]int64
	for i, value := range [...]num.Int{t.N, t.I, t.Left, t.Out, t.Next} {
		var fits bool
		args[i], fits = value.Int64()
		if !fits {
			return false
		}
	}
	for i := range values {
		values[i] = f(args[0], args[1]+int64(i), args[2]-int64(i), args[3], args[4])
	}
	return true
}
