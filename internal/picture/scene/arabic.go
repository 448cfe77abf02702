package scene

import (
	"strings"
	"unicode"
)

// Arabic is not in Liberation Sans, so the viewer draws it in a font of its own. These
// widths, in hundredths of an em, are near those of DejaVu Sans, which is among the widest.
const (
	narrowArabic, usualArabic, wideArabic = 32, 58, 92
	// arabicTail is what a letter gains at the end of a word, where it joins no other.
	arabicTail = 45
)

func isArabicLetter(r rune) bool { return r >= 0x620 && r <= 0x6d3 && unicode.IsLetter(r) }

// arabicWidth returns the width of a letter that is joined to its neighbours.
func arabicWidth(r rune) int {
	switch {
	case strings.ContainsRune("اأإآلبتثنيئپی", r):
		return narrowArabic
	case strings.ContainsRune("سشصضطظ", r):
		return wideArabic
	}
	return usualArabic
}
