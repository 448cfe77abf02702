package explain

import (
	"math/big"
	"strings"

	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
)

// Wording is how the user speaks of a game.
type Wording struct {
	// Name writes a label, if the soldiers have names.
	Name func(label num.Int) string
	// Typed maps the decimal digits of a number to the text that gave it, such as 2^64-1.
	Typed map[string]string
	// AllSteps asks for long runs of like steps in full, and for every digit of a long number.
	AllSteps bool
	// AllStepsOption is what the user would give for that, if anything.
	AllStepsOption string
}

var (
	playingCard = lazy.Regexp(`^(?:[2-9AJQK]|10)[CDHS♣♦♥♠]$`)
	// shortSum matches up to three numbers or powers, joined by +, - or *.
	shortSum = lazy.Regexp(`^\d+(?:[e^]\d+)?(?:[-+*]\d+(?:[e^]\d+)?){0,2}$`)
	// longNumber matches what num.Int.Short writes for eight digits or more.
	longNumber = lazy.Regexp(`\d{8,}(?:\.\.\.\d+ \(\d+ digits\))?`)
)

// Noun returns what to call one of the n whose labels begin at first: "soldier" if they
// have no names, "card" if every name is a playing card, and otherwise "player".
func (w Wording) Noun(first, n num.Int) string {
	if w.Name == nil || w.Name(first) == first.Short() {
		return "soldier"
	}
	for i := range n.ClampUint64() {
		if !playingCard().MatchString(w.Name(first.Add(num.U(i)))) {
			return "player"
		}
	}
	return "card"
}

// NameOf returns the name of the soldier with this label, or else the label.
func (w Wording) NameOf(label num.Int) string {
	if w.Name == nil {
		return label.Short()
	}
	return w.Name(label)
}

// asTyped returns the text that gave a number, if that is simple and shorter than its digits.
func (w Wording) asTyped(value num.Int) (text string, ok bool) {
	const leastBits, mostBits = 24, 40_000
	if len(w.Typed) == 0 || value.Bits() < leastBits || value.Bits() > mostBits {
		return "", false
	}
	digits := value.String()
	text = strings.NewReplacer("**", "^", " ", "", "E", "e").Replace(w.Typed[digits])
	return text, len(text) < len(digits) && shortSum().MatchString(text)
}

// Retype puts the numbers of a sentence back as they were typed.
func (w Wording) Retype(sentence string) string {
	return longNumber().ReplaceAllStringFunc(sentence, func(shown string) string {
		for digits := range w.Typed {
			parsed, isNumber := new(big.Int).SetString(digits, 10)
			if !isNumber || num.FromBig(parsed).Short() != shown {
				continue
			}
			if typed, ok := w.asTyped(num.FromBig(parsed)); ok {
				return typed
			}
		}
		return shown
	})
}
