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

// An option that is read but never reaches the game would give a wrong answer in silence.
func TestEveryOptionChangesTheGame(t *testing.T) {
	values := options{
		"hit": "3", "skip": "3", "step": "3", "steps": "3,-2", "rhyme": "one two three", "opening": "5",
		"held": "7,6,5,4,3,2,1", "sieve": "on", "hit-first": "on", "pattern": "DDU", "skips": "2,3",
		"spell": "one three", "on-last": "on", "lives": "2", "lives-each": "3,1,1,2,1,1,1", "one-based": "on",
		"start": "2", "reverse": "on", "line": "on",
	}
	needs := map[string]options{
		"held": {"step": "next", "held": "1..7"}, "on-last": {"spell": "one three"}, "lives": {"hit": "3"},
	}
	order := func(given options) (labels []num.Int) {
		g, err := Game(num.U(7), given, Labels{}, engine.Settings{Budget: solve.DefaultBudget, Simulate: true})
		if err == nil {
			labels, err = g.Slice(t.Context(), num.One, 7)
		}
		if err != nil {
			t.Fatal(given, err)
		}
		return labels
	}
	for _, option := range Options {
		with := options{}
		maps.Copy(with, needs[option.Name()])
		with[option.Name()] = values[option.Name()]
		if slices.EqualFunc(order(with), order(needs[option.Name()]), num.Int.Eq) {
			t.Errorf("%v changes nothing", with)
		}
	}
}
