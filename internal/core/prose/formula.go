package prose

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
)

// Formula is a sequence of terms, written as on a calculator: 2^a + floor(n/2).
type Formula []Term

// Term is a symbol or a bracketed formula, with any power or index.
type Term struct {
	Kind   Kind
	Symbol string  // of a Group, the function that brackets it: "", "floor" or "ceil"
	Inside Formula // of a Group
	// Value is what a Number or a Letter stands for, if that is known.
	Value        *num.Int
	Power, Index *Term
}

// Kind is the kind of a Term.
type Kind int

// The kinds. A Name has several letters, as gcd does.
const (
	Number Kind = iota
	Letter
	Name
	Operator
	Relation
	Group
)

var token = lazy.Regexp(`%v|\d+(?:e\d+)?|floor|ceil|gcd|mod|<=|>=|\S`)

// Parse reads a formula that the program itself has written. Each %v in it stands
// for the next formula from fill, which gets brackets where it needs them.
func Parse(source string, fill func() Formula) Formula {
	p := parser{token().FindAllString(source, -1), fill}
	return p.formula()
}

type parser struct {
	tokens []string
	fill   func() Formula
}

func (p *parser) accept(token string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != token {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *parser) formula() (f Formula) {
	var filled []int // the indexes of the groups that came from fill
	for len(p.tokens) > 0 && !p.accept(")") {
		isFill := p.tokens[0] == "%v"
		t := p.atom()
		if p.accept("_") {
			t.Index = new(p.atom())
		}
		if p.accept("^") {
			if t.Power != nil {
				t = Term{Kind: Group, Inside: Formula{t}}
			}
			t.Power = new(p.atom())
		} else if isFill && t.Kind == Group {
			filled = append(filled, len(f))
		}
		f = append(f, t)
	}
	// What was filled in needs no brackets if it stands alone.
	alone := func(i int) bool { return i < 0 || i >= len(f) || f[i].Kind == Relation || f[i].Symbol == "," }
	for _, i := range slices.Backward(filled) {
		if alone(i-1) && alone(i+1) {
			f = slices.Replace(f, i, i+1, f[i].Inside...)
		}
	}
	return f
}

func (p *parser) atom() Term {
	symbol := p.tokens[0]
	p.tokens = p.tokens[1:]
	switch first := rune(symbol[0]); {
	case symbol == "%v":
		f := p.fill()
		if len(f) == 1 {
			return f[0]
		}
		return Term{Kind: Group, Inside: f}
	case symbol == "(":
		return Term{Kind: Group, Inside: p.formula()}
	case (symbol == "floor" || symbol == "ceil") && p.accept("("):
		return Term{Kind: Group, Symbol: symbol, Inside: p.formula()}
	case unicode.IsDigit(first):
		return Term{Kind: Number, Symbol: symbol}
	case strings.ContainsRune("=<>", first):
		return Term{Kind: Relation, Symbol: symbol}
	case symbol == "mod" || !unicode.IsLetter(first):
		return Term{Kind: Operator, Symbol: symbol}
	case len(symbol) == 1:
		return Term{Kind: Letter, Symbol: symbol}
	}
	return Term{Kind: Name, Symbol: symbol}
}

// String writes the formula as plain text.
func (f Formula) String() string {
	var text strings.Builder
	for i, t := range f {
		subtracts := t.Symbol == "-" && i > 0 && f[i-1].Kind != Relation
		switch {
		case t.Kind == Relation || t.Symbol == "mod" || t.Symbol == "+" || subtracts:
			text.WriteString(" " + t.Symbol + " ")
		case t.Symbol == ",":
			text.WriteString(", ")
		default:
			text.WriteString(t.String())
		}
	}
	return text.String()
}

func (t Term) String() string {
	text := t.Symbol
	if t.Kind == Group {
		text += "(" + t.Inside.String() + ")"
	}
	if t.Index != nil {
		text += t.Index.String()
	}
	if t.Power != nil {
		text += "^" + t.Power.String()
	}
	return text
}

// raised returns a power or an index without the brackets that only plain text needs.
func (t *Term) raised() Formula {
	if t.Kind == Group && t.Symbol == "" && t.Power == nil {
		return t.Inside
	}
	return Formula{*t}
}
