package fault

import (
	"context"
	"errors"
	"fmt"
	"testing"
)

// sparse is a front end that offers only the step, and has its own words.
var sparse = Vocabulary{
	Option:     func(option Option) (string, bool) { return "<" + string(option) + ">", option == "step" },
	Phrases:    map[Phrase]string{BeyondReach: "too large"},
	OmitDetail: true,
}

func TestEachFrontEndWritesItsOwnText(t *testing.T) {
	refusal := Limit("%v", BeyondReach).Detail("a is slow; b is large").
		Hint("Raise %v", Option("max-work")).Hint("shorten %v", Option("step"))
	err := From(Within(Within(refusal, "line %d", 3), "%s", "games.csv"))
	for got, want := range map[string]string{
		err.Error(): "games.csv: line 3: this game is beyond reach: a is slow; b is large. " +
			"Raise MaxWork; shorten Step",
		err.Text(sparse): "games.csv: line 3: too large. shorten <step>",
		WithFlags(refusal): "this game is beyond reach: a is slow; b is large. " +
			"Raise --max-work; shorten --step",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if !errors.Is(err, ErrLimit) || Subject(err) != "max-work" {
		t.Errorf("%v lost its kind or its subject", err)
	}
}

func TestUsersTextIsNeverReworded(t *testing.T) {
	warning := Warn("%s is taken as a name", Quote("--max-work; this game is beyond reach")).Within("line 2")
	got, want := warning.Text(sparse), `line 2: "--max-work; this game is beyond reach" is taken as a name`
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestForeignErrorsKeepTheirTextAndIdentity(t *testing.T) {
	err := Within(context.Canceled, "n = 5")
	if !errors.Is(err, context.Canceled) || WithFlags(err) != "n = 5: context canceled" {
		t.Errorf("got %v", err)
	}
	outer := fmt.Errorf("cannot write: %w", Invalid("no room"))
	if got := WithFlags(outer); got != "cannot write: no room" {
		t.Errorf("got %q", got)
	}
}
