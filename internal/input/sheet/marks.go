package sheet

import (
	"slices"
	"strings"
	"unicode"
)

// MergedMark begins a cell that only repeats the merged cell above it, in the text
// of a workbook. It is invisible, and Trim drops it.
const MergedMark = "\u2063"

// isSeparatorLine reports whether a line is a rule, as under a Markdown header, a
// fence round pasted code, or the hint by which Excel learns the delimiter.
func isSeparatorLine(line string) bool {
	if line == "" || (line[0] >= '0' && line[0] <= '9') {
		return false
	}
	if hint, is := strings.CutPrefix(strings.TrimPrefix(line, `"`), "sep="); is {
		return strings.Trim(hint, Delimiters+` "`) == ""
	}
	if strings.Trim(line, "-=+:| \t") != "" {
		return IsFence(line)
	}
	return strings.Contains(line, "---") || strings.Contains(line, "===") ||
		(strings.Contains(line, "|") && strings.Contains(line, "-"))
}

// IsFence reports whether text begins with the line that Markdown puts round code.
func IsFence(text string) bool {
	rest, fenced := strings.CutPrefix(text, "```")
	if !fenced {
		return false
	}
	language, _, _ := strings.Cut(rest, "\n")
	return !strings.ContainsAny(language, Delimiters)
}

// IsComment reports whether text plainly begins a comment: "#1" and "#tag" may be data.
func IsComment(text string) bool {
	text = strings.TrimLeft(text, " \t")
	rest := strings.TrimLeft(text, "#")
	return strings.HasPrefix(text, "//") || (rest != text && (rest == "" || rest[0] == ' '))
}

// IsError reports whether a cell is what a spreadsheet shows for a failed
// formula, in any language: #N/A, #REF!, #NAME?, #¡VALOR!, #NV.
func IsError(cell string) bool {
	code, marked := strings.CutPrefix(cell, "#")
	if !marked {
		return false
	}
	inCapitals := strings.ContainsFunc(code, unicode.IsUpper) && !strings.ContainsFunc(code, unicode.IsLower)
	if !inCapitals || strings.Contains(code, " ") {
		return strings.EqualFold(cell, "#n/a")
	}
	return strings.ContainsAny(code, "/!?") || slices.Contains([]string{"NV", "NB", "YOK", "GETTING_DATA"}, code)
}

// LettersAndDigits counts each in a cell, which tells words from numbers and codes.
func LettersAndDigits(cell string) (letters, digits int) {
	for _, r := range cell {
		if unicode.IsLetter(r) {
			letters++
		} else if unicode.IsDigit(r) {
			digits++
		}
	}
	return letters, digits
}
