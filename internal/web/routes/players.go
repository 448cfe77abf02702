package routes

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/picture/figure"
)

// players is who the soldiers are, if they are more than numbers. Their labels
// stay numbers all the same, since two may have one name.
type players struct {
	names    names.List
	roster   *names.Reading // nil unless the names were read from a text
	deck     bool
	oneBased bool
}

// withPlayers adds the parameters that say who plays to a route's own.
func withPlayers(own ...string) []string {
	return append(own, "names", "column", "whole", "remove", "restore", "deck", "stacked")
}

// readPlayers also puts numbers in place of the names among the other parameters.
func (q *query) readPlayers(ctx context.Context) error {
	_, named := q.given["names"]
	for _, parameter := range []string{"column", "whole", "remove", "restore"} {
		if _, has := q.given[parameter]; has && !named {
			return fault.Invalid("%v needs %v", fault.Option(parameter), fault.Option("names"))
		}
	}
	deck, errDeck := q.toggle("deck")
	stacked, errStacked := q.toggle("stacked")
	q.deck, q.oneBased = deck, request.IsOn(q.given["one-based"])
	err := cmp.Or(errDeck, errStacked)
	switch {
	case err != nil:
	case named && deck:
		err = fault.Contradiction("names", "deck", "each says who the soldiers are")
	case stacked && !deck:
		err = fault.Invalid("%v needs %v", fault.Option("stacked"), fault.Option("deck"))
	case named:
		err = q.readNames()
	case deck:
		err = q.takeCards()
	}
	switch {
	case err != nil || q.names == nil:
		return err
	case stacked:
		// Where a card lies depends on the start, so the start cannot be a card.
		err = q.stack(ctx)
	default:
		err = q.findName("start")
	}
	return cmp.Or(err, q.findName("soldier"))
}

// listText evens out the line ends of a pasted text, as package decode does those of a file.
func (q *query) listText() string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(q.given["names"])
}

func (q *query) readNames() error {
	whole, err := q.toggle("whole")
	if err != nil {
		return err
	}
	read := names.Read
	if whole {
		read = readWhole
	}
	roster, err := read(q.listText(), q.given["column"])
	if err != nil {
		return about("names", err)
	}
	roster.Choose(strings.Split(q.given["remove"], "\n"), strings.Split(q.given["restore"], "\n"))
	q.roster, q.names = roster, roster.Names()
	count := num.I(len(q.names))
	n, err := q.number("n", count)
	switch {
	case err != nil:
		return err
	case len(q.names) == 0:
		return about("names", fault.Invalid("everybody has been removed"))
	case len(q.names) > maxEntries:
		return about("names", fault.Limit("the list has more than the limit of %d names", maxEntries))
	case !n.Eq(count):
		return fault.Invalid("%v has %v names, but n is %v", fault.Option("names"), count, n)
	}
	q.given["n"] = count.String()
	return nil
}

// takeCards takes the first n cards of a new deck.
func (q *query) takeCards() error {
	deck := names.Deck()
	n, err := q.number("n", num.I(len(deck)))
	if err != nil {
		return err
	}
	if n.Less(num.One) || num.I(len(deck)).Less(n) {
		return fault.Invalid("take from 1 to %d cards, not %v", len(deck), n)
	}
	q.names, q.given["n"] = deck[:n.ClampUint64()], n.String()
	return nil
}

// stack arranges the cards so that they are dealt as they are spelled, or else in the order of a new deck.
func (q *query) stack(ctx context.Context) error {
	g, err := q.game()
	if err != nil {
		return err
	}
	crib, err := q.crib(ctx, g)
	if err == nil {
		q.names, _ = crib.Stack()
	}
	return err
}

// findName replaces a parameter that is a soldier's name by his label.
func (q *query) findName(parameter string) error {
	text, has := q.given[parameter]
	_, errNumber := expr.ParseFormula(text, counts.N)
	if !has || errNumber == nil {
		return nil
	}
	index, err := q.faces().Find(text)
	if err != nil {
		if plain, errPlain := q.names.Find(text); errPlain == nil {
			index, err = plain, nil
		}
	}
	if q.oneBased {
		index++
	}
	q.given[parameter] = strconv.Itoa(index)
	return about(parameter, err)
}

// faces returns the names as they are shown: cards get the signs of their suits.
func (p players) faces() names.List {
	if p.deck {
		return figure.Faces(p.names)
	}
	return p.names
}

// labels writes soldiers for a program, and prose for people.
func (p players) labels() request.Labels { return request.Labels{Names: p.names}.Under(p.oneBased) }

func (p players) prose() request.Labels { return request.Labels{Names: p.faces()}.Under(p.oneBased) }

// name returns what the page calls a soldier, or "" if he has just his label.
func (p players) name(label num.Int) string {
	if p.names == nil {
		return ""
	}
	return output.Name(p.prose(), label)
}
