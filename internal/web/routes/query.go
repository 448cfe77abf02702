package routes

import (
	"cmp"
	"context"
	"maps"
	"net/url"
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// query is the parameters of a request, known to be within its Limits.
type query struct {
	// given has numbers for soldiers, even where the request had names.
	given    map[string]string
	settings engine.Settings
	last     bool // see Limits
	screen   *screen
	players
}

func newQuery(ctx context.Context, raw string, r Route, limits Limits) (*query, error) {
	values, err := url.ParseQuery(raw)
	if err != nil {
		return nil, fault.Invalid("the address cannot be read: %v", err)
	}
	q := &query{
		given:    map[string]string{},
		settings: engine.Settings{Budget: limits.Budget},
		last:     limits.Last,
		screen:   &screen{ctx: ctx, Limits: limits},
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		switch _, isOption := request.Lookup(name); {
		case name == "k":
			return nil, request.AmbiguousK()
		case !isOption && name != "n" && !slices.Contains(r.parameters, name):
			return nil, fault.Invalid("this route has no parameter %s", fault.Quote(name))
		case len(values[name]) > 1:
			return nil, fault.Invalid("%v is given more than once", fault.Option(name))
		}
		q.given[name] = values.Get(name)
		kind := name
		if name == "remove" || name == "restore" {
			kind = "names" // they hold names, not numbers
		}
		if err := q.screen.check(kind, q.given[name]); err != nil {
			return nil, about(name, err)
		}
	}
	if err := q.readPlayers(ctx); err != nil {
		return nil, err
	}
	if _, has := q.given["n"]; !has {
		return nil, fault.Invalid("n, the number of soldiers, is missing")
	}
	return q, nil
}

// about names the parameter at fault. As on the command line, n goes unnamed.
func about(name string, err error) error {
	if name == "n" {
		return err
	}
	return fault.InOption(err, fault.Option(name))
}

// number reads a parameter, which must be given unless there is a fallback.
func (q *query) number(name string, fallback ...num.Int) (num.Int, error) {
	text, has := q.given[name]
	switch {
	case has:
		value, err := expr.Parse(text)
		return value, about(name, err)
	case len(fallback) > 0:
		return fallback[0], nil
	}
	return num.Zero, fault.Invalid("%v is missing", fault.Option(name))
}

// toggle reads a switch as the rule's own switches are read.
func (q *query) toggle(name string) (bool, error) {
	text, has := q.given[name]
	if !has {
		return false, nil
	}
	on, err := request.ParseSwitch(strings.TrimSpace(text))
	return on, about(name, err)
}

func (q *query) game() (*engine.Game, error) {
	n, err := q.number("n")
	if err != nil {
		return nil, err
	}
	spec, err := q.spec()
	if err != nil {
		return nil, err
	}
	return spec.Game(n, q.settings)
}

func (q *query) spec() (engine.Spec, error) { return q.screen.reader().Spec(q.given) }

// gameAnd returns the game and one more number.
func (q *query) gameAnd(name string) (*engine.Game, num.Int, error) {
	g, errGame := q.game()
	value, errValue := q.number(name)
	return g, value, cmp.Or(errGame, errValue)
}

// command returns the command line that asks for the same survivor.
func (q *query) command() string {
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	words := []string{"josephus", "survivor", oneLine(q.given["n"])}
	for _, option := range request.Options {
		switch text, has := q.given[option.Name()]; {
		case has && option.Kind != request.Switch:
			words = append(words, "--"+option.Name(), oneLine(text))
		case has && request.IsOn(text):
			words = append(words, "--"+option.Name())
		}
	}
	return output.ShellCommand(words...)
}
