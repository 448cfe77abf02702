// Package expr reads whole numbers, and lists of them, as people type them.
//
//	sum     = product {("+" | "-") product}
//	product = signed {("*" | "/") signed}
//	signed  = {"+" | "-"} power
//	power   = (literal | "(" sum ")") [("^" | "**") signed]
//
// Arithmetic is exact, and only the result must be whole: 1.5*10^9 is, 7/2 is not.
package expr

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// The limits on one number, or one list.
const (
	MaxDigits  = 2_000_000
	MaxNesting = 100
)

// Digits reads numbers of at most so many digits.
type Digits int

var (
	errSyntax   = errors.New("syntax")
	errFraction = errors.New("fraction")
)

// Parse reads one number, which may be negative.
func Parse(text string) (num.Int, error) { return Digits(MaxDigits).Parse(text) }

// Parse is the function Parse with a lower limit.
func (d Digits) Parse(text string) (num.Int, error) { return (&parser{Digits: d}).parse(text) }

type parser struct {
	Digits
	rest  string
	depth int
	steps float64
	err   error // the first; once set, values are void
}

var typography = strings.NewReplacer("−", "-", "×", "*", "·", "*")

func (p *parser) parse(text string) (num.Int, error) {
	if plain, err := strconv.ParseUint(text, 10, 64); err == nil {
		return num.U(plain), nil
	}
	p.rest = typography.Replace(text)
	value := p.whole(p.sum())
	if strings.TrimSpace(p.rest) != "" && (p.err == nil || errors.Is(p.err, errFraction)) {
		p.err = errSyntax
	}
	if p.err == nil && p.tooLong(value) {
		p.err = p.exceeded()
	}
	switch {
	case p.err == nil:
		return value, nil
	case errors.Is(p.err, errSyntax):
		return num.Zero, fault.Invalid("%s is not a number; write a whole number such as 41, 1e18, 2^64-1 or 1,000,000", fault.Quote(text))
	case errors.Is(p.err, errFraction):
		return num.Zero, fault.Invalid("%s is not a whole number, and nothing is rounded", fault.Quote(text))
	}
	return num.Zero, fault.Within(p.err, "%s", fault.Quote(text))
}

func (p *parser) fail(err error) fraction {
	if p.err == nil {
		p.err = err
	}
	return integer(num.One)
}

// accept takes the token if it comes next.
func (p *parser) accept(token string) bool {
	rest, found := strings.CutPrefix(strings.TrimLeftFunc(p.rest, unicode.IsSpace), token)
	if found && p.err == nil {
		p.rest = rest
		return true
	}
	return false
}

func (p *parser) sum() fraction {
	for value := p.product(); ; {
		switch {
		case p.accept("+"):
			value = p.add(value, p.product())
		case p.accept("-"):
			value = p.add(value, p.product().negated())
		default:
			return value
		}
	}
}

func (p *parser) product() fraction {
	for value := p.signed(); ; {
		switch {
		case p.accept("*"):
			value = p.multiply(value, p.signed())
		case p.accept("/"):
			value = p.multiply(value, p.invert(p.signed()))
		default:
			return value
		}
	}
}

// signed is on every path by which the grammar recurs, so it guards the depth.
func (p *parser) signed() fraction {
	if p.depth > MaxNesting {
		return p.fail(fault.Limit("it is nested more than %d deep", MaxNesting))
	}
	p.depth++
	defer func() { p.depth-- }()
	switch {
	case p.accept("-"):
		return p.signed().negated()
	case p.accept("+"):
		return p.signed()
	}
	return p.power()
}

func (p *parser) power() (base fraction) {
	if !p.accept("(") {
		base = p.literal()
	} else if base = p.sum(); !p.accept(")") {
		return p.fail(errSyntax)
	}
	if p.accept("^") || p.accept("**") {
		return p.raise(base, p.whole(p.signed()))
	}
	return base
}
