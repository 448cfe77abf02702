package solve

import (
	"context"
	"math"
	"math/bits"

	"example.com/josephus/internal/core/fact"
)

// Budget limits one question: Work in steps before an answer, Memory in bytes.
type Budget struct{ Work, Memory float64 }

// DefaultBudget is about half a minute and one GiB.
var DefaultBudget = Budget{Work: 3e10, Memory: 1 << 30}

// pollEvery is the number of steps between looks at the context.
const pollEvery = 1e6

// Work is the state of one question being answered. It is not safe for
// concurrent use.
type Work struct {
	Methods []Method
	Budget  Budget
	// Progress, if set, hears now and then what share of the work is done.
	Progress func(share float64)
	// Gate, if set, is shared with the other questions that run meanwhile.
	Gate *Gate
	// Explain makes the methods record their reasoning in Facts. It is for questions with one answer.
	Explain bool
	Facts   []fact.Fact

	ctx      context.Context
	stopped  error // from ctx; it sticks, so code that cannot fail may leave it for its caller
	depth    int   // of the methods that are running within one another
	admitted bool  // at the Gate

	done, expected, nextPoll float64
	risked, allowed          float64 // steps spent on trial, and the most there may be
	gambled                  float64
	delivered                uint64
	held                     float64
}

// NewWork prepares to answer one question by the best of these methods.
func NewWork(ctx context.Context, budget Budget, methods []Method) *Work {
	// An address space of 32 bits has no room for more.
	budget.Memory = min(budget.Memory, 1<<(bits.UintSize-2))
	return &Work{Methods: methods, Budget: budget, ctx: ctx, stopped: ctx.Err(), nextPoll: pollEvery, allowed: math.Inf(1)}
}

// Poll records steps that went into delivering answers, and fails once the
// context has ended.
func (w *Work) Poll(steps float64) error {
	if w.done += steps; w.done >= w.nextPoll {
		w.nextPoll, w.stopped = w.done+pollEvery, w.ctx.Err()
		if w.Progress != nil {
			w.Progress(min(w.done/w.expected, 0.99))
		}
	}
	return w.stopped
}

// Spend records steps of solving. It also fails once a method on trial has used
// up its allowance.
func (w *Work) Spend(steps float64) error {
	if !math.IsInf(w.allowed, 1) {
		if w.risked += steps; w.risked > w.allowed {
			return &Shortfall{}
		}
	}
	return w.Poll(steps)
}

// SpendUnplanned records steps that no estimate could foresee, such as a formula's long
// arithmetic. They have the share of a trial even within a sure method, and more
// for each answer delivered.
func (w *Work) SpendUnplanned(steps float64) error {
	if w.gambled += steps; w.gambled > w.Budget.Trial()+w.Budget.pace(float64(w.delivered)) {
		// Every method needs the same counts, so no other is tried.
		return &Refusal{[]Shortfall{{Method: "working out the counts"}}}
	}
	return w.Poll(steps)
}

// Done returns the steps recorded so far.
func (w *Work) Done() float64 { return w.done }

// Hold records memory that the method keeps, and fails past the budget.
func (w *Work) Hold(bytes float64) error {
	w.held += bytes
	return w.Room(0)
}

// Room fails unless so many more bytes would fit in the budget.
func (w *Work) Room(bytes float64) error {
	if w.held+bytes > w.Budget.Memory {
		return &Shortfall{Memory: true}
	}
	return w.admit(w.held + bytes)
}
