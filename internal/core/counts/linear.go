package counts

import "example.com/josephus/internal/core/num"

// Linear is the formula (Slope n + Offset) / Divisor, rounded down. The Divisor is positive.
type Linear struct{ Slope, Offset, Divisor num.Int }

// Fixed returns the Linear that is one number for every n.
func Fixed(value num.Int) Linear { return Linear{Offset: value, Divisor: num.One} }

// At returns the value for n soldiers.
func (l Linear) At(n num.Int) num.Int { return l.Slope.Mul(n).Add(l.Offset).Div(l.Divisor) }

// LinearRange is the numbers From..To, of which there may be none.
type LinearRange struct{ From, To Linear }
