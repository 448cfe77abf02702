package output

import (
	"encoding/json"
	"fmt"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/lazy"
)

// unsafe reports whether a terminal would obey r, or reorder or break the text
// around it, rather than show it. The two noncharacters are illegal in XML.
func unsafe(r rune) bool {
	return unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == 0xfffe ||
		r == 0xffff
}

func replaceRunes(text string, needed func(rune) bool, with func(rune) string) string {
	text = strings.ToValidUTF8(text, "\ufffd")
	if !strings.ContainsFunc(text, needed) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if needed(r) {
			out.WriteString(with(r))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func spelledOut(r rune) string { return fmt.Sprintf(`\u%04x`, r) }

// Printable spells out the control codes in text, as \u001b.
func Printable(text string) string { return replaceRunes(text, unsafe, spelledOut) }

// SafeJSON spells out the control codes that encoding/json leaves in its output.
func SafeJSON(encoded []byte) string {
	return replaceRunes(string(encoded), func(r rune) bool { return r != '\n' && unsafe(r) }, spelledOut)
}

func jsonText(text string) string {
	encoded, _ := json.Marshal(text) // a string always encodes
	return SafeJSON(encoded)
}

var plainNumber = lazy.Regexp(`^[-+]?\d+([.,]\d+)*([eE][-+]?\d+)?%?$`)

// csvText quotes a cell. Text that a spreadsheet would run as a formula gets the
// leading apostrophe that marks it as text.
func csvText(text string) string {
	text = replaceRunes(text, func(r rune) bool { return r != '\n' && r != '\t' && unsafe(r) }, spelledOut)
	bare := strings.TrimSpace(text)
	if len(bare) > 1 && strings.ContainsAny(bare[:1], "=+-@") && !plainNumber().MatchString(bare) {
		text = "'" + text
	}
	// Some spreadsheets split at semicolons and tabs too.
	if strings.ContainsAny(text, ",;\"\n\t") {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// markdownText escapes a cell, whose lines HTML breaks must part.
func markdownText(text string) string {
	special := func(r rune) bool { return strings.ContainsRune("\\`*_[]<>|&~$!#:@", r) }
	lines := cellLines(text)
	for i, line := range lines {
		lines[i] = replaceRunes(Printable(line), special, func(r rune) string { return `\` + string(r) })
	}
	return strings.Join(lines, "<br>")
}

// cellLines returns the lines of a cell that will be typeset, where a tab is a space.
func cellLines(text string) []string { return strings.Split(strings.ReplaceAll(text, "\t", " "), "\n") }
