package request

import (
	"maps"
	"slices"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

type options = map[string]string

// eachOption calls check for each option in turn, with what it needs and then with the option too, for 7 soldiers.
func eachOption(check func(without, with options)) {
	values := options{
		"hit": "3", "skip": "3", "step": "3", "steps": "3,-2", "rhyme": "one two three", "opening": "5",
		"held": "7,6,5,4,3,2,1", "sieve": "on", "hit-first": "on", "pattern": "DDU", "skips": "2,3",
		"spell": "one three", "on-last": "on", "lives": "2", "lives-each": "3,1,1,2,1,1,1", "one-based": "on",
		"start": "2", "reverse": "on", "line": "on",
	}
	needs := map[string]options{
		"held": {"step": "next", "held": "1..7"}, "on-last": {"spell": "one three"}, "lives": {"hit": "3"},
	}
	for _, option := range Options {
		with := options{}
		maps.Copy(with, needs[option.Name()])
		with[option.Name()] = values[option.Name()]
		check(needs[option.Name()], with)
	}
}

var simulated = engine.Settings{Budget: solve.DefaultBudget, Simulate: true}

// An option that is read but never reaches the game would give a wrong answer in silence.
func TestEveryOptionChangesTheGame(t *testing.T) {
	order := func(given options) (labels []num.Int) {
		g, err := Game(num.U(7), given, Labels{}, simulated)
		if err == nil {
			labels, err = g.Slice(t.Context(), num.One, 7)
		}
		if err != nil {
			t.Fatal(given, err)
		}
		return labels
	}
	eachOption(func(without, with options) {
		if slices.EqualFunc(order(with), order(without), num.Int.Eq) {
			t.Errorf("%v changes nothing", with)
		}
	})
}

// So would a fast path that does not know the option. Each base rule has a shortcut of its own.
func TestEveryOptionOnEveryFastPath(t *testing.T) {
	series := 0
	eachOption(func(_, with options) {
		for _, base := range []options{{}, {"step": "4"}, {"hit": "4", "lives": "2"}} {
			given := maps.Clone(base)
			maps.Copy(given, with)
			spec, _ := Spec(given, Labels{})
			if _, err := spec.Game(num.U(7), simulated); err != nil {
				continue // the option contradicts this base
			}
			template, _ := spec.Template()
			survivors := make([]uint64, 20)
			s := template.Series(engine.Defaults)
			if s != nil && s.Fill(t.Context(), 7, survivors) == nil {
				series++
			}
			quick := make([]uint64, len(survivors))
			isQuick := template.QuickSurvivors(7, quick, &engine.Defaults)
			for i := range survivors {
				order := checkShortcuts(t, &spec, 7+i)
				if (s != nil && !order[6+i].Is(survivors[i])) || (isQuick && !order[6+i].Is(quick[i])) {
					t.Errorf("%v: in bulk the survivor is %d or %d, but the order is %v",
						given, survivors[i], quick[i], order)
				}
			}
		}
	})
	if series == 0 {
		t.Error("no rule had a series")
	}
}

// checkShortcuts compares single questions and the short order with the simulator's order, and returns that.
func checkShortcuts(t *testing.T, spec *engine.Spec, n int) []num.Int {
	judge, err := spec.Game(num.I(n), simulated)
	if err != nil {
		return nil // its lists are for another number of soldiers
	}
	want, _ := judge.Slice(t.Context(), num.One, n)
	g, _ := spec.Game(num.I(n), engine.Defaults)
	order, _ := g.Slice(t.Context(), num.One, n)
	for i, soldier := range want {
		who, _ := g.Who(t.Context(), num.I(i+1))
		place, _ := g.Place(t.Context(), soldier)
		if !who.Eq(soldier) || !place.Eq(num.I(i+1)) || !slices.EqualFunc(order, want, num.Int.Eq) {
			t.Fatalf("%v with %d soldiers: place %d has %v, who leaves at %v, in %v; want %v",
				g.Rule, n, i+1, who, place, order, want)
		}
	}
	return want
}
