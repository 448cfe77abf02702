package request

import (
	"slices"
	"strings"
	"unicode"
)

// Beats splits a rhyme into words, and those further at hyphens. Punctuation that
// stands alone is not spoken.
func Beats(rhyme string) []string {
	beats := strings.FieldsFunc(rhyme, func(r rune) bool { return betweenWords(r) || unicode.Is(unicode.Dash, r) || r == '，' || r == '、' })
	return slices.DeleteFunc(beats, func(beat string) bool {
		return !strings.ContainsFunc(beat, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
	})
}
