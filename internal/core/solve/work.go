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

// Work is the state of one question being answered. It is not safe for concurrent use.
//
// A method reports its steps to Spend and its memory to Hold, and returns any error
// that they give. Poll, SpendUnplanned and CheckMemory are for the exceptions that
// their comments name.
type Work struct {
	Methods []Method
	Budget  Budget
	// Progress, if set, is told now and then what share of the work is done.
	Progress func(share float64)
	// Log, if set, is called when a method begins, with gaveUp nil, and if it gives up.
	Log func(method string, gaveUp *Shortfall)
	// Gate, if set, is shared with the other questions that run meanwhile.
	Gate *Gate
	// Explain makes the methods record their reasoning in Facts. It is for questions with one answer.
	Explain bool
	// ExplainAll keeps the middle of a long run of facts too.
	ExplainAll bool
	Facts      []fact.Fact

	ctx      context.Context
	stopped  error // from ctx; it stays set, so code that cannot fail may leave it for its caller
	depth    int   // of the methods that are running within one another
	admitted bool  // at the Gate

	wholeOrder bool // see UseWholeOrder

	done       float64 // all the steps so far
	expected   float64 // what done is likely to reach, for Progress
	nextPoll   float64 // the value of done at the next look at ctx
	trialSteps float64 // the steps that methods on trial have spent
	trialLimit float64 // the value of trialSteps at which the running method gives up; infinite if it is sure
	unplanned  float64 // the steps reported to SpendUnplanned
	delivered  uint64  // answers sent
	held       float64 // bytes
}

// NewWork prepares to answer one question by the best of these methods.
func NewWork(ctx context.Context, budget Budget, methods []Method) *Work {
	// An address space of 32 bits has no room for more.
	budget.Memory = min(budget.Memory, 1<<(bits.UintSize-2))
	return &Work{
		Methods: methods, Budget: budget,
		ctx: ctx, stopped: ctx.Err(), nextPoll: pollEvery, trialLimit: math.Inf(1),
	}
}

// Spend records steps of solving. It fails once the context has ended, or a method
// on trial has used up its allowance.
func (w *Work) Spend(steps float64) error {
	if !math.IsInf(w.trialLimit, 1) {
		w.trialSteps += steps
		if w.trialSteps > w.trialLimit {
			return &Shortfall{}
		}
	}
	return w.Poll(steps)
}

// Poll is Spend for steps that must not end a trial, such as those that deliver an
// answer already found. It fails only once the context has ended.
func (w *Work) Poll(steps float64) error {
	w.done += steps
	if w.done >= w.nextPoll {
		w.nextPoll = w.done + pollEvery
		w.stopped = w.ctx.Err()
		if w.Progress != nil {
			w.Progress(min(w.done/w.expected, 0.99))
		}
	}
	return w.stopped
}

// SpendUnplanned is Spend for steps that no estimate could foresee, such as a formula's
// long arithmetic. Even within a sure method they have a cap, as large as all the trials', and
// a little more for each answer delivered.
func (w *Work) SpendUnplanned(steps float64) error {
	w.unplanned += steps
	if w.Budget.TrialOver(w.unplanned - w.Budget.Work*w.earnedShare(float64(w.delivered))) {
		// Every method needs the same counts, so no other is tried.
		return &Refusal{Task: "working out the counts", Shortfalls: []Shortfall{{}}}
	}
	return w.Poll(steps)
}

// StepsDone returns the steps recorded so far.
func (w *Work) StepsDone() float64 { return w.done }

// Hold records memory that the method keeps until it ends, and fails past the budget.
func (w *Work) Hold(bytes float64) error {
	w.held += bytes
	return w.CheckMemory(0)
}

// CheckMemory is Hold for memory that is needed only for a while, and so is not recorded.
// Either may wait at the Gate.
func (w *Work) CheckMemory(bytes float64) error {
	if w.held+bytes > w.Budget.Memory {
		return OutOfMemory()
	}
	return w.enterGate(w.held + bytes)
}
