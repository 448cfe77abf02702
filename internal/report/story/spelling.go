package story

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/input/names"
)

// ranks are the English words for the cards of a suit, in the order of a new deck.
var ranks = strings.Fields("ACE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN JACK QUEEN KING")

// Spelled returns, for each position, the word on which its card is dealt, or "" for a
// card that an opening count deals. It returns nil if words do not bring up cards: with
// more lives than one, a word need not end with a card being dealt.
func (c Crib) Spelled() []string {
	if c.Words == nil || !c.Game.Bare.Lives.Is(1) {
		return nil
	}
	dealt := make([]string, len(c.Order))
	unspelled := len(c.openingCounts())
	for i := unspelled; i < len(dealt); i++ {
		dealt[i] = spoken(c.Words[(i-unspelled)%len(c.Words)])
	}
	return engine.Stack(dealt, c.Order)
}

// Stack returns the cards from the top, arranged so that each word brings up a card of
// the rank that it names. If the deal has no such words, or one deck has too few cards
// for them, bySpelling is false, and the cards come out in the order of a new deck.
func (c Crib) Stack() (stack names.List, bySpelling bool) {
	inOrder := engine.Stack(names.Deck()[:len(c.Order)], c.Order)
	spelled := c.Spelled()
	if spelled == nil {
		return inOrder, false
	}
	stack = make(names.List, len(c.Order))
	deck := names.Deck()
	// The words choose first, and an opening count gets what they leave.
	unspelled := len(c.openingCounts())
	for _, position := range slices.Concat(c.Order[unspelled:], c.Order[:unspelled]) {
		for i, card := range deck {
			if word := spelled[position]; card != "" && (word == "" || word == ranks[i%len(ranks)]) {
				stack[position], deck[i] = card, ""
				break
			}
		}
		if stack[position] == "" {
			return inOrder, false
		}
	}
	return stack, true
}
