package figure

import (
	"slices"
	"strings"

	"example.com/josephus/internal/input/names"
)

// Faces returns the labels to show. If every name is a playing card, such as QH,
// they get the signs of their suits.
func Faces(all []string) (labels []string, cards bool) {
	deck := names.Deck()
	suits := strings.NewReplacer("C", "♣", "D", "♦", "H", "♥", "S", "♠")
	for _, name := range all {
		if !slices.Contains(deck, name) {
			return all, false
		}
		labels = append(labels, suits.Replace(name))
	}
	return labels, true
}

// IsRed reports whether a label is the face of a heart or a diamond.
func IsRed(label string) bool {
	return strings.HasSuffix(label, "♥") || strings.HasSuffix(label, "♦")
}
