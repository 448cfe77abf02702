package sheet

import (
	"slices"
	"strings"
	"unicode"
)

// isFurniture reports whether a line is a rule, as under a Markdown header, a
// fence round pasted code, or the hint by which Excel learns the delimiter.
func isFurniture(line string) bool {
	if line == "" || (line[0] >= '0' && line[0] <= '9') {
		return false
	}
	if hint, is := strings.CutPrefix(strings.TrimPrefix(line, `"`), "sep="); is {
		return strings.Trim(hint, Delimiters+` "`) == ""
	}
	return IsFence(line) || strings.Trim(line, "-=+:| \t") == "" &&
		(strings.Contains(line, "---") || strings.Contains(line, "===") || (strings.Contains(line, "|") && strings.Contains(line, "-")))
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
	if !marked || !strings.ContainsFunc(code, unicode.IsUpper) || strings.ContainsFunc(code, unicode.IsLower) || strings.Contains(code, " ") {
		return strings.EqualFold(cell, "#n/a")
	}
	return strings.ContainsAny(code, "/!?") || slices.Contains([]string{"NV", "NB", "YOK", "GETTING_DATA"}, code)
}

// IsSummary reports whether a cell labels a row that sums up the others, as
// "Total" and "Average: 12" do.
func IsSummary(cell string) bool {
	const longest = 30
	if len(cell) > longest {
		return false
	}
	switch strings.ToLower(strings.TrimRight(cell, "0123456789.,:= ")) {
	case "total", "totals", "subtotal", "grand total", "total students", "average", "class average", "points possible",
		"gesamt", "summe", "totale", "totaal", "итого", "всего", "合计", "合計":
		return true
	}
	return false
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
