// Package names lets names or playing cards stand for the soldiers' labels.
package names

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/core/fault"
)

// MaxNames is the longest list.
const MaxNames = 5_000_000

// List is names in the order in which the soldiers stand. Names may repeat.
type List []string

// Deck returns the 52 cards: AC..KC, AD..KD, AH..KH, AS..KS.
func Deck() (deck List) {
	for _, suit := range strings.Fields("C D H S") {
		for _, rank := range strings.Fields("A 2 3 4 5 6 7 8 9 10 J Q K") {
			deck = append(deck, rank+suit)
		}
	}
	return deck
}

// Find returns the index of a name. Case matters only where it tells names apart.
func (l List) Find(name string) (int, error) {
	name = norm.NFC.String(strings.TrimSpace(name))
	for _, matches := range []func(string) bool{
		func(other string) bool { return other == name },
		func(other string) bool { return strings.EqualFold(other, name) },
	} {
		if first := slices.IndexFunc(l, matches); first >= 0 {
			if gap := slices.IndexFunc(l[first+1:], matches); gap >= 0 {
				return 0, fault.Invalid("the name %s is ambiguous: it is both number %d and number %d in the list", fault.Quote(name), first+1, first+gap+2)
			}
			return first, nil
		}
	}
	return 0, fault.Invalid("nobody is called %s", fault.Quote(name)).
		Hint("the names run from %s to %s", fault.Quote(l[0]), fault.Quote(l[len(l)-1]))
}
