package expr

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
)

// Linear returns ranges that hold all the numbers of the list at every n, given the values of the
// user's variables. They ignore strides. It returns nil unless all their ends are linear in n.
func (l *List) Linear(scope counts.Scope) (ranges []counts.LinearRange) {
	for _, r := range l.ranges {
		ranges = append(ranges, counts.LinearRange{From: counts.Fixed(r.From), To: counts.Fixed(r.To)})
	}
	for _, item := range l.items {
		var parts []counts.Linear
		for _, f := range item.parts {
			part, isLinear := f.linear(scope)
			if !isLinear {
				return nil
			}
			parts = append(parts, part)
		}
		r := counts.LinearRange{From: parts[0], To: parts[min(1, len(parts)-1)]}
		if len(parts) == 3 {
			stride := parts[2]
			if !stride.Slope.Is(0) {
				return nil
			}
			if stride.Offset.Negative() {
				r.From, r.To = r.To, r.From
			}
		}
		ranges = append(ranges, r)
	}
	return ranges
}

// line is (slope n + offset) / divisor, with a positive divisor. It is rounded down only if floored.
type line struct {
	slope, offset, divisor num.Int
	floored                bool
}

func constantLine(f fraction) line { return line{offset: f.top, divisor: f.bottom} }

// constant returns the value of a line that is the same for every n.
func (l line) constant() (value fraction, is bool) {
	return fraction{l.offset, l.divisor}, l.slope.Is(0) && !l.floored
}

// isWhole reports whether the line is a whole number at every n, with no rounding.
func (l line) isWhole() bool { return l.slope.Mod(l.divisor).Is(0) && l.offset.Mod(l.divisor).Is(0) }

// linear runs the program on lines in the place of numbers.
func (f *Formula) linear(scope counts.Scope) (_ counts.Linear, isLinear bool) {
	c := calculator{Digits: MaxDigits}
	var stack []line
	for _, in := range f.program {
		result, first := line{slope: num.One, divisor: num.One}, len(stack)-in.op.operands()
		switch {
		case in.op.operands() > 0:
			if result, isLinear = c.applyToLines(in.op, stack[first], stack[len(stack)-1]); !isLinear || c.err != nil {
				return counts.Linear{}, false
			}
		case in.name != counts.N:
			result = constantLine(in.load(scope))
		}
		stack = append(stack[:first], result)
	}
	l := stack[0]
	return counts.Linear{Slope: l.slope, Offset: l.offset, Divisor: l.divisor}, l.floored || l.isWhole()
}

// applyToLines is apply, and reports whether the result is a line.
func (c *calculator) applyToLines(op operation, a, b line) (_ line, isLine bool) {
	first, firstIsConstant := a.constant()
	second, secondIsConstant := b.constant()
	switch {
	case firstIsConstant && secondIsConstant:
		return constantLine(c.apply(op, first, second)), true
	case op == negate:
		return a.negated(), true
	case op == add:
		return c.addLines(a, b)
	case op == subtract:
		return c.addLines(a, b.negated())
	case op == multiply && firstIsConstant:
		return c.scale(b, first), !b.floored
	case op == multiply && secondIsConstant:
		return c.scale(a, second), !a.floored
	case op == divide && secondIsConstant:
		return c.scale(a, c.invert(second)), !a.floored
	case op == floorDivide && secondIsConstant:
		quotient := c.scale(a, c.invert(second))
		quotient.floored = true
		return quotient, !a.floored
	}
	return line{}, false
}

func (l line) negated() line {
	l.slope, l.offset = num.Zero.Sub(l.slope), num.Zero.Sub(l.offset)
	if l.floored { // rounding down has become rounding up
		l.offset = l.offset.Add(l.divisor.Dec())
	}
	return l
}

// addLines can move only whole numbers inside a rounding.
func (c *calculator) addLines(a, b line) (_ line, isLine bool) {
	sum := func(x, y num.Int) num.Int { return c.add(fraction{x, a.divisor}, fraction{y, b.divisor}).top }
	return line{sum(a.slope, b.slope), sum(a.offset, b.offset), c.times(a.divisor, b.divisor), a.floored || b.floored},
		(!a.floored || b.isWhole()) && (!b.floored || a.isWhole())
}

func (c *calculator) scale(l line, by fraction) line {
	return line{c.times(l.slope, by.top), c.times(l.offset, by.top), c.times(l.divisor, by.bottom), false}
}
