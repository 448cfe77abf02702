package explain_test

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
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
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/solvetest"
)

// question is Who, Place or Clock.
type question func(*engine.Game, context.Context, num.Int) (num.Int, error)

// derive returns the answer to a question, and its derivation.
func derive(g *engine.Game, w explain.Wording, ask question, about num.Int) (num.Int, explain.Derivation, error) {
	var derivation explain.Derivation
	answer, err := ask(g.Derived(w, func(d explain.Derivation) { derivation = d }), context.Background(), about)
	return answer, derivation, err
}

func text(d explain.Derivation) string { return strings.Join(d.Lines(), "\n") }

// unwantedWords are the program's own jargon, and words that suit no card or no girl.
var unwantedWords = strings.Fields(`bit bits byte bytes row rows tree trees word words phase rank stage roster
	he him his who whom whoever nobody everyone somebody`)

// unwantedMarks are what a bad format leaves, and a step that does nothing.
var unwantedMarks = []string{"%v", "%!", "$", "block of 1 "}

// pluralOfOne matches the likes of "1 rounds".
var pluralOfOne = regexp.MustCompile(`(?:[:,=]|\b[a-z]+) 1 (?:whole |more |other )?` +
	`(?:rounds|laps|passes|cycles|blocks|soldiers|lives|others|times|skips|hits|visits)\b`)

// checkDerivation returns how many equations it has checked.
func checkDerivation(d explain.Derivation, answer num.Int) (equations int, err error) {
	all := text(d)
	if !strings.HasSuffix(all, " "+answer.Short()+".") {
		return 0, fmt.Errorf("the last line is not the answer, %v", answer)
	}
	for word := range strings.FieldsFuncSeq(strings.ToLower(all), func(r rune) bool { return r < 'a' || r > 'z' }) {
		if slices.Contains(unwantedWords, word) {
			return 0, fmt.Errorf("it says %q", word)
		}
	}
	for _, mark := range unwantedMarks {
		if strings.Contains(all, mark) {
			return 0, fmt.Errorf("it contains %q", mark)
		}
	}
	if mistake := pluralOfOne.FindString(all); mistake != "" {
		return 0, fmt.Errorf("it says %q", mistake)
	}
	if err := xml.Unmarshal([]byte("<div>"+d.HTML()+"</div>"), new(struct{})); err != nil {
		return 0, err
	}
	return checkFormulas(d)
}

func drawBareGame(t *rapid.T) solve.Game {
	switch kind := rapid.IntRange(0, 10).Draw(t, "kind"); kind {
	case 0, 1:
		return solvetest.Counts(t, rapid.SampledFrom([]int{9, 200}).Draw(t, "most"), kind == 0)
	case 2, 3:
		return solvetest.Game(t, solvetest.Shape{N: 20, Lives: 500, Run: 5, Line: true, Own: kind == 2})
	case 4, 5:
		return solvetest.Game(t, solvetest.Shape{N: 2000, Lives: 1, Run: 9, Line: true})
	case 6:
		return solvetest.Game(t, solvetest.Shape{N: 400, Lives: 9, Run: 6, Line: true})
	case 7: // a tame game, in which nobody has two lives or some do
		n := 4*rapid.IntRange(0, 99).Draw(t, "n") + 2
		lives := rapid.SampledFrom([]int{5, 23}).Draw(t, "lives")
		return solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.One, num.U(7)), Lives: num.I(lives)}
	}
	mostLives := rapid.SampledFrom([]int{1, 12}).Draw(t, "most")
	g := solvetest.Game(t, solvetest.Shape{N: 400, Lives: mostLives, Run: 9, Line: true})
	if !g.Lives.Is(1) {
		k := rapid.SampledFrom([]int{2, 3, 4, 5, 7, 8, 4095}).Draw(t, "k")
		g.Pattern = pattern.SkipHit(num.One, num.I(k))
		g.Line = false
	}
	exponent := rapid.SampledFrom([]uint64{0, 0, 30, 1300}).Draw(t, "exponent")
	if exponent < 100 || g.Lives.Is(1) {
		g.N = g.N.Add(num.U(10).Pow(exponent))
	}
	return g
}

func drawGame(t *rapid.T) *engine.Game {
	bare := drawBareGame(t)
	rule := engine.Rule{Pattern: bare.Pattern, Counts: bare.Counts, Lives: bare.Lives, Line: bare.Line}
	rule.OneBased = rapid.Bool().Draw(t, "one-based")
	if bare.Own != nil {
		rule.Lives = num.One
		rule.LivesEach = bare.Own
	}
	if !rule.Line && rapid.Bool().Draw(t, "turned") {
		rule.Start = new(bare.N.Div(num.U(3)).Add(rule.FirstLabel()))
		rule.Reverse = rapid.Bool().Draw(t, "reverse")
	}
	g, err := engine.New(bare.N, rule, engine.Settings{Budget: solve.Budget{Work: 3e8, Memory: 1e7}})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// arguments has a phrase from each way of deriving an answer that random games reach.
var arguments = []string{
	"2L + 1", "J(m)", "Go lap by lap, with", "Go pass by pass, with", "S(t)", "With the count q",
	"Each count depends", "as a queue", "too many passes", "would start just as", "played out", "in blocks",
	"Theorem 1", "Theorem 3", "Lemma 5", "Lemma 6", "section 3.1", "Only one soldier in g",
	"Theorem A1", "the two rules", "each leg is one lap", "In the list above",
}

func TestEquationsHoldAndTheLastLineIsTheAnswer(t *testing.T) {
	equations, all := 0, new(strings.Builder)
	// check returns the answer, unless the question is beyond the budget.
	check := func(t *rapid.T, g *engine.Game, ask question, about num.Int) (answer num.Int, answered bool) {
		want, errWant := ask(g, t.Context(), about)
		got, derivation, err := derive(g, explain.Wording{}, ask, about)
		if errors.Is(errWant, fault.ErrLimit) || errors.Is(err, fault.ErrLimit) {
			return want, false
		}
		checked, errText := checkDerivation(derivation, want)
		if err := errors.Join(err, errText); err != nil || !got.Eq(want) {
			t.Fatalf("n = %v, %v, about %v: got %v, want %v (%v)\n%s",
				g.N(), g.Rule, about, got, want, err, text(derivation))
		}
		equations += checked
		all.WriteString(text(derivation))
		return want, true
	}
	solvetest.Property(t, func(t *rapid.T) {
		for range 3 {
			g := drawGame(t)
			percent := num.I(rapid.IntRange(1, 100).Draw(t, "percent"))
			for _, place := range []num.Int{g.N(), g.N().Mul(percent).CeilDiv(num.U(100))} {
				if soldier, answered := check(t, g, (*engine.Game).Who, place); answered {
					check(t, g, (*engine.Game).Place, soldier)
					check(t, g, (*engine.Game).Clock, soldier)
				}
			}
		}
	})
	if equations < 10_000 {
		t.Errorf("only %d equations were checked", equations)
	}
	for _, argument := range arguments {
		if !strings.Contains(all.String(), argument) {
			t.Errorf("no derivation has %q", argument)
		}
	}
}
