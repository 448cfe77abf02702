package expr

import "example.com/josephus/internal/core/counts"

// A program is an expression in postfix order. Whatever is constant has been
// worked out already, so that of a plain number is a single instruction.
type program []instruction

type instruction struct {
	op    operation
	value fraction     // of a constant
	name  counts.Names // of a variable
	index int          // of one of the user's variables
}

type operation uint8

const (
	constant operation = iota
	variable

	negate
	factorial
	prime

	add
	subtract
	multiply
	divide
	floorDivide
	remainder
	raise
)

func (op operation) operands() int {
	switch {
	case op >= add:
		return 2
	case op >= negate:
		return 1
	}
	return 0
}

// apply works out an operation. One with a single operand ignores b.
func (c *calculator) apply(op operation, a, b fraction) fraction {
	if c.err != nil {
		return a
	}
	switch op {
	case negate:
		return a.negated()
	case factorial:
		return integer(c.factorial(c.whole(a)))
	case prime:
		return integer(c.prime(c.whole(a)))
	case add:
		return c.add(a, b)
	case subtract:
		return c.add(a, b.negated())
	case multiply:
		return c.multiply(a, b)
	case divide:
		return c.multiply(a, c.invert(b))
	case floorDivide:
		return integer(c.floor(c.multiply(a, c.invert(b))))
	case remainder:
		return c.add(a, c.multiply(b, c.apply(floorDivide, a, b)).negated())
	}
	return c.raise(a, c.whole(b))
}

func (p program) uses() (names counts.Names) {
	for _, in := range p {
		names |= in.name
	}
	return names
}
