// Package expr reads whole numbers, lists of them and formulas, as people type them.
//
//	sum     = product {("+" | "-") product}
//	product = signed {("*" | "/" | "//" | "%") signed}
//	signed  = {"+" | "-"} power
//	power   = atom ["!"] [("^" | "**") signed]
//	atom    = literal | name | ["prime"] "(" sum ")"
//
// Arithmetic is exact, and only the result must be whole: 1.5*10^9 is, 7/2 is not.
package expr

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// The limits on one number, or one list.
const (
	MaxDigits  = 2_000_000
	MaxNesting = 100
	// MaxOperations counts those of a formula that depend on a name, and their operands.
	MaxOperations = 1000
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
func (d Digits) Parse(text string) (num.Int, error) {
	if value, is := plainNumber(text); is {
		return value, nil
	}
	return (&parser{calculator: calculator{Digits: d}}).parse(text)
}

// plainNumber reads the commonest form without a parser.
func plainNumber(text string) (value num.Int, is bool) {
	digits, negative := strings.CutPrefix(text, "-")
	if digits == "" || len(digits) > 18 {
		return value, false
	}
	var word int64
	for i := range len(digits) {
		if !isDigit(rune(digits[i])) {
			return value, false
		}
		word = 10*word + int64(digits[i]-'0')
	}
	if negative {
		word = -word
	}
	return num.I(word), true
}

type parser struct {
	calculator
	syntax  Syntax
	unknown string // the name at which parsing stopped, if it did
	rest    string
	depth   int
	program program
}

// plain undoes what word processors and East Asian keyboards do to arithmetic.
func plain(text string) string {
	if utf8.RuneCountInString(text) == len(text) {
		return text
	}
	return strings.Map(plainForm, text)
}

func plainForm(r rune) rune {
	switch {
	case strings.ContainsRune("−‐‑‒–—", r):
		return '-'
	case r == '×' || r == '·':
		return '*'
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	}
	return r
}

// parse leaves the program of text in p, and returns its value if it is constant.
func (p *parser) parse(text string) (value num.Int, err error) {
	p.program = p.program[:0]
	if value, is := plainNumber(text); is {
		return value, nil
	}
	p.rest = plain(text)
	p.sum()
	if p.err == nil && p.program.uses() == 0 {
		value = p.result(p.program[0].value)
	}
	if strings.TrimSpace(p.rest) != "" && (p.err == nil || errors.Is(p.err, errFraction)) {
		p.err = errSyntax
	}
	switch {
	case p.err == nil:
		return value, nil
	case errors.Is(p.err, errSyntax):
		return num.Zero, p.syntaxError(text)
	case errors.Is(p.err, errFraction):
		return num.Zero, fault.Invalid("%s is not a whole number, and nothing is rounded", fault.Quote(text))
	}
	return num.Zero, fault.Within(p.err, "%s", fault.Quote(text))
}

func (p *parser) syntaxError(text string) error {
	switch {
	case p.unknown != "" && p.syntax.Names&counts.Variables != 0:
		return p.unknownName(text)
	case len(p.syntax.Variables) > 0:
		return fault.Invalid("%s is not a number or a formula", fault.Quote(text)).
			Hint("write one such as 2*%s+1", p.syntax.Variables[0])
	case p.syntax.Names&AnyName == AnyName:
		return fault.Invalid("%s is not a number or a formula", fault.Quote(text)).
			Hint("write one such as 3 or 2*i+1, with n, i, left, out, next and prime(i)")
	case p.syntax.Names&counts.N != 0:
		return fault.Invalid("%s is not a number", fault.Quote(text)).
			Hint("write a whole number such as 41, or a formula in n such as n//2+1")
	}
	return fault.Invalid("%s is not a number", fault.Quote(text)).
		Hint("write a whole number such as 41, 1e18, 2^64-1 or 1,000,000")
}

// accept takes the token if it comes next.
func (p *parser) accept(token string) bool {
	rest := strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	if p.err != nil || len(rest) < len(token) || !strings.EqualFold(rest[:len(token)], token) {
		return false
	}
	p.rest = rest[len(token):]
	return true
}

// emit adds an instruction, or works it out if its operands are constant.
func (p *parser) emit(in instruction) {
	if p.err != nil {
		return
	}
	first := len(p.program) - in.op.operands()
	operands := p.program[first:]
	if len(operands) > 0 && !slices.ContainsFunc(operands, func(in instruction) bool { return in.op != constant }) {
		in = instruction{value: p.apply(in.op, operands[0].value, operands[len(operands)-1].value)}
		p.program = p.program[:first]
	}
	p.program = append(p.program, in)
	if len(p.program) > MaxOperations {
		p.fail(fault.Limit("it has more than the limit of %d operations", MaxOperations))
	}
}

// then reads an operand, and applies op.
func (p *parser) then(operand func(), op operation) {
	operand()
	p.emit(instruction{op: op})
}

func (p *parser) sum() {
	for p.product(); ; {
		switch {
		case p.accept("+"):
			p.then(p.product, add)
		case p.accept("-"):
			p.then(p.product, subtract)
		default:
			return
		}
	}
}

func (p *parser) product() {
	for p.signed(); ; {
		switch {
		case p.accept("*"):
			p.then(p.signed, multiply)
		case p.accept("//"):
			p.then(p.signed, floorDivide)
		case p.accept("/"):
			p.then(p.signed, divide)
		case p.accept("%"):
			p.then(p.signed, remainder)
		default:
			return
		}
	}
}

// signed is on every path by which the grammar recurs, so it guards the depth.
func (p *parser) signed() {
	p.depth++
	switch {
	case p.depth > MaxNesting+1:
		p.fail(fault.Limit("it is nested more than %d deep", MaxNesting))
	case p.accept("-"):
		p.then(p.signed, negate)
	case p.accept("+"):
		p.signed()
	default:
		p.power()
	}
	p.depth--
}

func (p *parser) power() {
	p.atom()
	if p.accept("!") {
		if p.accept("!") {
			p.fail(fault.Invalid("!! could be the double factorial").
				Hint("for the factorial of a factorial write (3!)!"))
		}
		p.emit(instruction{op: factorial})
	}
	if p.accept("^") || p.accept("**") {
		p.then(p.signed, raise)
	}
}

func (p *parser) atom() {
	if p.name() {
		return
	}
	switch isPrime := p.accept("prime"); {
	case p.accept("("):
		p.sum()
		if !p.accept(")") {
			p.fail(errSyntax)
		}
		if isPrime {
			p.emit(instruction{op: prime})
		}
	case isPrime:
		p.fail(errSyntax)
	default:
		p.emit(instruction{value: p.literal()})
	}
}
