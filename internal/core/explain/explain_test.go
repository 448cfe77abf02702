package explain_test

import (
	"context"
	"encoding/xml"
	"errors"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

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

// checkEquations returns how many equations between numbers the derivation has.
func checkEquations(t *rapid.T, d explain.Derivation) (checked int) {
	for _, block := range d.Document {
		for _, span := range block.Line {
			var earlier *big.Rat
			for rest := span.Formula; len(rest) > 0; {
				end := slices.IndexFunc(rest, func(t prose.Term) bool { return t.Kind == prose.Relation })
				if end < 0 {
					end = len(rest)
				} else if rest[end].Symbol != "=" {
					break
				}
				if side := value(rest[:end]); side != nil {
					if earlier != nil {
						if checked++; side.Cmp(earlier) != 0 {
							t.Fatalf("%v is false in\n%s", span.Formula, strings.Join(d.Lines(), "\n"))
						}
					}
					earlier = side
				}
				rest = rest[min(end+1, len(rest)):]
			}
		}
	}
	return checked
}

func drawGame(t *rapid.T) (num.Int, engine.Rule) {
	var bare solve.Game
	switch kind := rapid.IntRange(0, 10).Draw(t, "kind"); kind {
	case 0, 1:
		bare = solvetest.Counts(t, rapid.SampledFrom([]int{9, 200}).Draw(t, "most"), kind == 0)
	case 2, 3:
		bare = solvetest.Game(t, solvetest.Shape{N: 20, Lives: 500, Run: 5, Line: true, Own: kind == 2})
	case 4, 5:
		bare = solvetest.Game(t, solvetest.Shape{N: 2000, Lives: 1, Run: 9, Line: true})
	case 10: // a tame game in which nobody has two lives
		bare = solve.Game{N: num.I(4*rapid.IntRange(0, 99).Draw(t, "n") + 2), Pattern: pattern.SkipHit(num.One, num.U(7)), Lives: num.U(5)}
	case 6:
		bare = solvetest.Game(t, solvetest.Shape{N: 400, Lives: 9, Run: 6, Line: true})
	default:
		bare = solvetest.Game(t, solvetest.Shape{N: 400, Lives: rapid.SampledFrom([]int{1, 12}).Draw(t, "most"), Run: 9, Line: true})
		if bare.Lives.ClampUint64() > 1 {
			bare.Line, bare.Pattern = false, pattern.SkipHit(num.One, num.I(rapid.SampledFrom([]int{2, 3, 4, 5, 7, 8, 4095}).Draw(t, "k")))
		}
		if exponent := rapid.SampledFrom([]uint64{0, 0, 30, 1300}).Draw(t, "exponent"); exponent < 100 || bare.Lives.Is(1) {
			bare.N = bare.N.Add(num.U(10).Pow(exponent))
		}
	}
	rule := engine.Rule{Pattern: bare.Pattern, Counts: bare.Counts, Lives: bare.Lives, Line: bare.Line, OneBased: rapid.Bool().Draw(t, "one-based")}
	if bare.Own != nil {
		rule.Lives, rule.LivesEach = num.One, bare.Own
	}
	if !rule.Line && rapid.Bool().Draw(t, "turned") {
		rule.Start, rule.Reverse = new(bare.N.Div(num.U(3)).Add(rule.FirstLabel())), rapid.Bool().Draw(t, "reverse")
	}
	return bare.N, rule
}

var jargon = regexp.MustCompile(`(?i)\b(bits?|bytes?|rows?|trees?|words?|phase|rank|stage)\b|%[v!]`)

func TestEquationsHoldAndTheLastLineIsTheAnswer(t *testing.T) {
	equations, all := 0, new(strings.Builder)
	solvetest.Property(t, func(t *rapid.T) {
		for range 6 {
			n, rule := drawGame(t)
			plain, err := engine.New(n, rule, engine.Settings{Budget: solve.Budget{Work: 3e8, Memory: 1e7}})
			if err != nil {
				t.Fatal(err)
			}
			var derivation explain.Derivation
			g := plain.Derived(explain.Wording{}, func(d explain.Derivation) { derivation = d })
			ask := func(question func(*engine.Game, context.Context, num.Int) (num.Int, error), about num.Int) (num.Int, bool) {
				want, errWant := question(plain, t.Context(), about)
				got, err := question(g, t.Context(), about)
				if errors.Is(errWant, fault.ErrLimit) || errors.Is(err, fault.ErrLimit) {
					return want, false
				}
				lines := derivation.Lines()
				text := strings.Join(lines, "\n")
				if err != nil || !got.Eq(want) || !strings.HasSuffix(text, " "+want.Short()+".") || jargon.MatchString(text) {
					t.Fatalf("n = %v, %v, about %v: got %v (%v), want %v, without %q\n%s", n, rule, about, got, err, want, jargon.FindString(text), text)
				}
				if err := xml.Unmarshal([]byte("<div>"+derivation.HTML()+"</div>"), new(struct{})); err != nil {
					t.Fatal(err)
				}
				equations += checkEquations(t, derivation)
				all.WriteString(text)
				return want, true
			}
			for _, place := range []num.Int{n, n.Mul(num.I(rapid.IntRange(1, 100).Draw(t, "percent"))).CeilDiv(num.U(100))} {
				if soldier, answered := ask((*engine.Game).Who, place); answered {
					ask((*engine.Game).Place, soldier)
					ask((*engine.Game).Clock, soldier)
				}
			}
		}
	})
	if equations < 10_000 {
		t.Errorf("only %d equations were checked", equations)
	}
	for _, argument := range []string{
		"2L + 1", "J(m)", "Go lap by lap, with", "Go pass by pass, with", "S(t)", "With the count q", "Each count depends", "as a queue", "too many passes",
		"Theorem 1", "Theorem 3", "Lemma 5", "Lemma 6", "Theorem 7", "section 3.1", "Only one soldier in g", "would start just as", "played out",
		"Theorem A1", "Corollary A2", "from there", "in blocks",
	} {
		if !strings.Contains(all.String(), argument) {
			t.Errorf("no derivation has %q", argument)
		}
	}
}
