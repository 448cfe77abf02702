package request

import (
	"slices"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// Word is a word to spell.
type Word struct {
	Text    string
	Letters []string
}

func betweenWords(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' }

// Words counts letters as a reader does: an accent is part of its letter,
// however it is encoded, and hyphens and apostrophes are not letters.
func Words(text string) (words []Word, err error) {
	for word := range strings.FieldsFuncSeq(text, betweenWords) {
		var letters []string
		for clusters := uniseg.NewGraphemes(word); clusters.Next(); {
			switch first := clusters.Runes()[0]; {
			case unicode.IsLetter(first):
				letters = append(letters, clusters.Str())
			case unicode.IsNumber(first):
				return nil, fault.Invalid("%s has a digit", fault.Quote(word)).Hint("write it out in letters")
			}
		}
		if letters != nil {
			words = append(words, Word{word, letters})
		}
	}
	if words == nil {
		return nil, fault.Invalid("%s has no letters to spell", fault.Quote(text))
	}
	return words, nil
}

func readSpell(_ Reader, spec *engine.Spec, option engine.Options, text string) error {
	words, err := Words(text)
	letters := make([]num.Int, len(words))
	for i, word := range words {
		letters[i] = num.I(len(word.Letters))
	}
	spec.SetList(option, letters)
	return err
}

// Beats splits a rhyme into words, and those further at hyphens. Punctuation that
// stands alone is not spoken.
func Beats(rhyme string) []string {
	beats := strings.FieldsFunc(rhyme, func(r rune) bool {
		return betweenWords(r) || unicode.Is(unicode.Dash, r) || r == '，' || r == '、'
	})
	return slices.DeleteFunc(beats, func(beat string) bool {
		return !strings.ContainsFunc(beat, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
	})
}

func readRhyme(_ Reader, spec *engine.Spec, option engine.Options, text string) error {
	beats := len(Beats(text))
	if beats == 0 {
		return fault.Invalid("%s has no words to count", fault.Quote(text))
	}
	spec.SetNumber(option, num.I(beats))
	return nil
}
