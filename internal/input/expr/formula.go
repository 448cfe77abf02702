package expr

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Syntax says what formulas and lists may contain.
type Syntax struct {
	Names     counts.Names
	Variables []string // the names that counts.Variables stands for
	// OnVariable, if set, is told of each use of a variable, by its index.
	OnVariable func(index int)
	// Digits, if set, lowers the limit on numbers, those that a formula works out included.
	Digits Digits
	// Spend, if set, is told of the work that formulas do before a game begins.
	Spend func(steps float64) error
}

// With returns the syntax with more names.
func (s Syntax) With(names counts.Names) Syntax {
	s.Names |= names
	return s
}

func (s Syntax) parser() *parser {
	return &parser{calculator: calculator{Digits: cmp.Or(s.Digits, MaxDigits)}, syntax: s}
}

// Formula reads a number that may depend on the names.
func (s Syntax) Formula(text string) (*Formula, error) { return s.parser().formula(text) }

// ParseFormula reads a number that may depend on these names.
func ParseFormula(text string, allowed counts.Names) (*Formula, error) {
	return Syntax{Names: allowed}.Formula(text)
}

func (p *parser) formula(text string) (*Formula, error) {
	value, err := p.parse(text)
	if err != nil || p.program.uses() == 0 {
		return &Formula{program: program{{value: integer(value)}}}, err
	}
	return &Formula{strings.Join(strings.Fields(text), " "), slices.Clone(p.program), p.Digits, p.syntax.Spend}, nil
}

// Formula is a number that may depend on names. It is a counts.Formula too, once
// Bind has put values in the place of the user's variables.
type Formula struct {
	text    string
	program program
	digits  Digits
	spend   func(steps float64) error
}

// Fixed returns the value of a formula that uses no name.
func (f *Formula) Fixed() (value num.Int, is bool) {
	return f.program[0].value.top, len(f.program) == 1 && f.program[0].op == constant
}

// Bind returns the formula with these values in the place of the user's variables.
func (f *Formula) Bind(scope counts.Scope) *Formula {
	bound := *f
	bound.program = slices.Clone(f.program)
	for i, in := range bound.program {
		if in.name == counts.Variables {
			bound.program[i] = instruction{value: integer(scope.Variables[in.index])}
		}
	}
	return &bound
}

// At works out a formula that uses only n and the user's variables.
func (f *Formula) At(scope counts.Scope) (num.Int, error) {
	if len(f.program) == 1 {
		return f.program[0].load(scope).top, nil
	}
	if word, fits := f.program.wordAt(scope); fits {
		return num.I(word), nil
	}
	spend := f.spend
	if spend == nil {
		spend = func(float64) error { return nil }
	}
	return f.Bind(scope).Begin(spend).Value(counts.Turn{N: scope.N})
}

// load returns the value of a constant, of n, or of one of the user's variables.
func (in *instruction) load(scope counts.Scope) fraction {
	switch in.name {
	case counts.N:
		return integer(scope.N)
	case counts.Variables:
		return integer(scope.Variables[in.index])
	}
	return in.value
}

// wordAt is At for the usual short formula, which it works out without allocating.
func (p program) wordAt(scope counts.Scope) (value int64, fits bool) {
	var stack [8]int64
	depth := 0
	for i := range p {
		switch in := &p[i]; {
		case in.op.operands() == 2:
			depth--
			fits = binary(in.op, stack[depth-1:depth], stack[depth:depth+1])
		case in.op.operands() == 0 && depth < len(stack):
			operand := in.load(scope)
			stack[depth], fits = operand.top.Int64()
			fits = fits && operand.bottom.Is(1) && inRange(stack[depth])
			depth++
		default:
			fits = false
		}
		if !fits {
			return 0, false
		}
	}
	return stack[0], true
}

func (f *Formula) String() string {
	if value, is := f.Fixed(); is {
		return value.Short()
	}
	return f.text
}

func (f *Formula) Uses() counts.Names { return f.program.uses() }

func (f *Formula) Subtracts() bool {
	return slices.ContainsFunc(f.program, func(in instruction) bool {
		return in.op == negate || in.op == subtract || (in.op == constant && in.value.top.Negative())
	})
}

func (f *Formula) Price() (steps float64) {
	for _, in := range f.program {
		steps += 0.6
		if in.op > multiply || in.op == prime || in.op == factorial {
			steps += 3
		}
	}
	return steps
}

func (f *Formula) Begin(spend func(steps float64) error) counts.Evaluator {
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
