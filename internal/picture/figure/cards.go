package figure

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/input/names"
)

// Faces gives playing cards, such as QH, the signs of their suits.
func Faces(cards names.List) (faces names.List) {
	suits := strings.NewReplacer("C", "♣", "D", "♦", "H", "♥", "S", "♠")
	for _, card := range cards {
		faces = append(faces, suits.Replace(card))
	}
	return faces
}

// areCards reports whether every name is a playing card. AS, JD and KH alone may be initials.
func areCards(all names.List) bool {
	deck := names.Deck()
	isOther := func(name string) bool { return !slices.Contains(deck, name) }
	hasPips := func(name string) bool { return strings.ContainsFunc(name, unicode.IsDigit) }
	return !slices.ContainsFunc(all, isOther) && slices.ContainsFunc(all, hasPips)
}

// isRed reports whether a label has the face of a heart or a diamond.
func isRed(label string) bool { return strings.ContainsAny(label, "♥♦") }
