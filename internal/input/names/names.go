// Package names lets names or playing cards stand for the soldiers' labels.
package names

import (
	"iter"
	"slices"
	"strings"
	"sync"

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

// Find returns the position of a name. Case matters only where it tells names apart.
func (l List) Find(name string) (int, error) {
	return l.findAmong(name, func(yield func(int) bool) {
		for i := range l {
			if !yield(i) {
				return
			}
		}
	})
}

// findAmong is Find for positions that include all those at which the name may be.
func (l List) findAmong(name string, positions iter.Seq[int]) (int, error) {
	name = norm.NFC.String(strings.TrimSpace(name))
	for _, equal := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		found := -1
		for i := range positions {
			if !equal(l[i], name) {
				continue
			}
			if found >= 0 {
				return 0, fault.Invalid("the name %s is ambiguous: it is both number %d and number %d in the list",
					fault.Quote(name), found+1, i+1)
			}
			found = i
		}
		if found >= 0 {
			return found, nil
		}
	}
	return 0, fault.Invalid("nobody is called %s", fault.Quote(name)).
		Hint("the names run from %s to %s", fault.Quote(l[0]), fault.Quote(l[len(l)-1]))
}

// Finder returns Find for many names. Its first call builds an index, and the
// later ones take constant time. Several goroutines may call it at once.
func (l List) Finder() func(name string) (int, error) {
	key := func(name string) string {
		return strings.ToLower(strings.ToUpper(norm.NFC.String(strings.TrimSpace(name))))
	}
	index := sync.OnceValue(func() map[string][]int {
		positions := make(map[string][]int, len(l))
		for i, name := range l {
			k := key(name)
			positions[k] = append(positions[k], i)
		}
		return positions
	})
	return func(name string) (int, error) { return l.findAmong(name, slices.Values(index()[key(name)])) }
}
