package explain_test

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/prose"
)

// checkFormulas works out every equation between numbers, and returns how many there are.
func checkFormulas(d explain.Derivation) (equations int, err error) {
	for _, block := range d.Document {
		for _, span := range block.Line {
			if hasBareRemainder(span.Formula) {
				return 0, fmt.Errorf("the remainder in %v needs brackets", span.Formula)
			}
			values := equalValues(span.Formula)
			for i := 1; i < len(values); i++ {
				if values[i].Cmp(values[0]) != 0 {
					return 0, fmt.Errorf("%v is false", span.Formula)
				}
				equations++
			}
		}
	}
	return equations, nil
}

// sides splits a formula at its relations.
func sides(f prose.Formula) []prose.Formula {
	end := slices.IndexFunc(f, func(t prose.Term) bool { return t.Kind == prose.Relation })
	if end < 0 {
		return []prose.Formula{f}
	}
	return append([]prose.Formula{f[:end]}, sides(f[end+1:])...)
}

// equalValues returns the values of those sides of an equation that have only numbers.
func equalValues(f prose.Formula) (values []*big.Rat) {
	if slices.ContainsFunc(f, func(t prose.Term) bool { return t.Kind == prose.Relation && t.Symbol != "=" }) {
		return nil
	}
	for _, side := range sides(f) {
		if v := value(side); v != nil {
			values = append(values, v)
		}
	}
	return values
}

// hasBareRemainder reports whether a remainder stands beside another operator with no
// brackets between them, as in "5 mod 7 + 1", which is read as "mod 8".
func hasBareRemainder(f prose.Formula) bool {
	for _, side := range sides(f) {
		var operators []string
		for _, t := range side {
			if t.Inside != nil && hasBareRemainder(t.Inside) {
				return true
			}
			if t.Kind == prose.Operator {
				operators = append(operators, t.Symbol)
			}
		}
		if len(operators) > 1 && slices.Contains(operators, "mod") {
			return true
		}
	}
	return false
}

// value works out a side of an equation, if it has only numbers.
func value(f prose.Formula) (result *big.Rat) {
	if at := slices.IndexFunc(f, func(t prose.Term) bool { return t.Symbol == "," }); at >= 0 || len(f) == 0 {
		return nil
	}
	// The last operator of the weakest kind is applied last.
	for _, operators := range [][]string{{"+", "-"}, {"*", "/", "mod"}} {
		for i, t := range slices.Backward(f) {
			if slices.Contains(operators, t.Symbol) {
				left := value(f[:i])
				if i == 0 {
					left = new(big.Rat)
				}
				return apply(t.Symbol, left, value(f[i+1:]))
			}
		}
	}
	switch t := f[0]; {
	case len(f) == 2 && t.Symbol == "gcd":
		comma := slices.IndexFunc(f[1].Inside, func(t prose.Term) bool { return t.Symbol == "," })
		return apply("gcd", value(f[1].Inside[:comma]), value(f[1].Inside[comma+1:]))
	case len(f) > 1:
	case t.Power != nil:
		exponent := value(prose.Formula{*t.Power})
		t.Power = nil
		return apply("^", value(prose.Formula{t}), exponent)
	case t.Kind == prose.Group:
		return apply(t.Symbol, value(t.Inside), big.NewRat(1, 1))
	case t.Kind == prose.Letter && t.Value != nil:
		return new(big.Rat).SetInt(t.Value.Big())
	case t.Kind == prose.Number:
		result, _ = new(big.Rat).SetString(t.Symbol)
	}
	return result
}

func apply(operator string, a, b *big.Rat) *big.Rat {
	if a == nil || b == nil {
		return nil
	}
	r, whole := new(big.Rat), new(big.Int)
	switch operator {
	case "+":
		return r.Add(a, b)
	case "-":
		return r.Sub(a, b)
	case "*":
		return r.Mul(a, b)
	case "/":
		return r.Quo(a, b)
	case "mod":
		return r.SetInt(whole.Mod(a.Num(), b.Num()))
	case "gcd":
		return r.SetInt(whole.GCD(nil, nil, a.Num(), b.Num()))
	case "^":
		return r.SetInt(whole.Exp(a.Num(), b.Num(), nil))
	case "floor":
		return r.SetInt(whole.Div(a.Num(), a.Denom()))
	case "ceil":
		return r.Neg(apply("floor", r.Neg(a), b))
	}
	return a
}
