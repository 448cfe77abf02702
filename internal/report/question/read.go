package question

import (
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
)

// Flag is the way to ask a table one question rather than for the survivor.
type Flag struct {
	Name string
	Help string // back quotes mark the name of the value
	// A flag has a value to read, or else it is a switch that asks about a deal.
	read   func(request.Reader, string) (Question, error)
	ofDeal func(faceDown bool) Question
}

// Flags is all those questions.
var Flags = []Flag{
	{Name: "who", Help: "ask who leaves at place `P`: a number, a formula, or a list", read: readWho},
	{Name: "when", Help: "ask at which place soldier `X` leaves: a number, a formula, or a list", read: readWhen},
	{Name: "last", Help: "give the last `M` in leaving order, a column each", read: readLast},
	{Name: "restore", Help: "ask how many deals bring the deck back to its first order", ofDeal: Restore},
	{Name: "cycles", Help: "ask how many cycles the order has, as a permutation", ofDeal: Cycles},
}

// IsSwitch reports whether the flag takes no value.
func (f Flag) IsSwitch() bool { return f.read == nil }

// Read returns the question of the flags that were given, by name.
func Read(r request.Reader, given map[string]string, faceDown bool) (Question, error) {
	var chosen Flag
	for _, f := range Flags {
		if _, is := given[f.Name]; is && chosen.Name != "" {
			return Question{}, fault.Contradiction(fault.Option(chosen.Name), fault.Option(f.Name),
				"there is one question for all the games")
		} else if is {
			chosen = f
		}
	}
	switch {
	case chosen.ofDeal != nil:
		return chosen.ofDeal(faceDown), nil
	case faceDown:
		return Question{}, fault.Invalid("%v needs %v or %v",
			fault.Option("face-down"), fault.Option("restore"), fault.Option("cycles"))
	case chosen.read == nil:
		return Survivor(), nil
	}
	q, err := chosen.read(r.In(fault.Option(chosen.Name)), given[chosen.Name])
	// A formula may be meant for other sizes than those of this table.
	q.mayLack = err == nil && q.Subjects.List != nil && !q.Subjects.Listed && q.Subjects.Uses() != 0
	return q, fault.InOption(err, fault.Option(chosen.Name))
}

func readWho(r request.Reader, text string) (Question, error) {
	places, err := r.Places(text)
	return Who(places), err
}

func readWhen(r request.Reader, text string) (Question, error) {
	soldiers, err := r.Soldiers(text)
	return When(soldiers), err
}

// maxLast is the most soldiers that a row of a table lists.
const maxLast = 1000

func readLast(_ request.Reader, text string) (Question, error) {
	count, err := expr.Parse(text)
	switch {
	case err != nil:
		return Question{}, err
	case count.Less(num.One):
		return Question{}, fault.Invalid("it must be at least 1, not %v", count)
	case count.ClampUint64() > maxLast:
		return Question{}, fault.Limit("a row lists at most %d soldiers", maxLast).
			Hint("use survivor or order for more")
	}
	return Last(int(count.ClampUint64())), nil
}
