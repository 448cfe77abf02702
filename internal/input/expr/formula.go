package expr

import (
	"errors"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// AnyName is all the names that a formula may use.
const AnyName = counts.N | counts.I | counts.Left | counts.Out | counts.Next

type name struct {
	text string
	counts.Names
}

var names = []name{{"n", counts.N}, {"i", counts.I}, {"left", counts.Left}, {"out", counts.Out}, {"next", counts.Next}}

// ParseFormula reads a number that may depend on these names. One that uses none
// of them is a counts.Constant.
func ParseFormula(text string, allowed counts.Names) (counts.Formula, error) {
	return Digits(MaxDigits).ParseFormula(text, allowed)
}

// ParseFormula is the function ParseFormula with a lower limit, which also holds
// for the formula's values.
func (d Digits) ParseFormula(text string, allowed counts.Names) (counts.Formula, error) {
	return (&parser{calculator: calculator{Digits: d}, allowed: allowed}).formula(text)
}

func (p *parser) formula(text string) (counts.Formula, error) {
	value, err := p.parse(text)
	if err != nil || p.program.uses() == 0 {
		return counts.Constant{Int: value}, err
	}
	return &formula{
		text: strings.Join(strings.Fields(text), " "), program: slices.Clone(p.program), digits: p.Digits,
	}, nil
}

type formula struct {
	text    string
	program program
	digits  Digits
}

func (f *formula) String() string { return f.text }

func (f *formula) Uses() counts.Names { return f.program.uses() }

func (f *formula) Subtracts() bool {
	return slices.ContainsFunc(f.program, func(in instruction) bool {
		return in.op == negate || in.op == subtract || (in.op == constant && in.value.top.Negative())
	})
}

func (f *formula) Price() (steps float64) {
	for _, in := range f.program {
		steps += 0.6
		if in.op > multiply || in.op == prime || in.op == factorial {
			steps += 3
		}
	}
	return steps
}

func (f *formula) Begin(spend func(steps float64) error) counts.Evaluator {
	return &evaluator{program: f.program, calculator: calculator{Digits: f.digits, meter: spend}}
}

type evaluator struct {
	program
	calculator
	stack   []fraction
	columns [][]int64 // the stack of Words
}

// exactCost is the steps that an instruction takes outside machine words, apart
// from the length of its numbers.
const exactCost = 60

func (e *evaluator) Value(t counts.Turn) (num.Int, error) {
	var word [1]int64
	if e.Words(t, word[:]) {
		return num.I(word[0]), nil
	}
	e.stack, e.steps, e.err = e.stack[:0], 0, nil
	e.spend(exactCost * float64(len(e.program)))
	for _, in := range e.program {
		switch first := len(e.stack) - in.op.operands(); in.op {
		case constant:
			e.stack = append(e.stack, in.value)
		case variable:
			e.stack = append(e.stack, integer(valueOf(in.name, t)))
		default:
			e.stack = append(e.stack[:first], e.apply(in.op, e.stack[first], e.stack[len(e.stack)-1]))
		}
	}
	value := e.result(e.stack[0])
	if errors.Is(e.err, errFraction) {
		return value, fault.Invalid("it is not a whole number, and nothing is rounded").Hint("// rounds down")
	}
	return value, e.err
}

func valueOf(name counts.Names, t counts.Turn) num.Int {
	switch name {
	case counts.N:
		return t.N
	case counts.I:
		return t.I
	case counts.Left:
		return t.Left
	case counts.Out:
		return t.Out
	}
	return t.Next
}
