package output

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// TeXText returns LaTeX source that typesets text as it is, on one line.
func TeXText(text string) string {
	var source strings.Builder
	for text = norm.NFC.String(Printable(strings.Join(cellLines(text), " "))); text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		if word := len(text) - len(strings.TrimLeftFunc(text, isCased)); word > 0 {
			source.WriteString(inItsEncoding(text[:word]))
			text = text[word:]
			continue
		}
		source.WriteString(texRune(r))
		text = text[size:]
		if strings.ContainsRune("-,'", r) && strings.HasPrefix(text, string(r)) {
			source.WriteString("{}") // or the two would join into a dash or a quotation mark
		}
	}
	return source.String()
}

func isCased(r rune) bool { return unicode.IsLower(r) || unicode.IsUpper(r) }

func texRune(r rune) string {
	switch r {
	case '{', '}', '$', '&', '#', '%', '_':
		return `\` + string(r)
	case '[', ']', '*', '`':
		return "{" + string(r) + "}"
	case '"':
		return `{''}`
	case '\\':
		return `\textbackslash{}`
	case '^':
		return `\textasciicircum{}`
	case '~':
		return `\textasciitilde{}`
	case '<':
		return `\textless{}`
	case '>':
		return `\textgreater{}`
	case '|':
		return `\textbar{}`
	case 'ʻ': // as in Hawaiʻi
		return "{`}"
	case 'ʼ':
		return "{'}"
	case '♣', '♠', '♥', '♦':
		return `\ensuremath{\` + map[rune]string{'♣': "club", '♠': "spade", '♥': "heart", '♦': "diamond"}[r] + "suit}"
	}
	return inItsEncoding(string(r))
}

// inItsEncoding sets a word in a font encoding that has its letters, as none has
// both the Polish and the Vietnamese ones. LaTeX always knows T1; T5 needs
// \usepackage[T5,T1]{fontenc}. The Unicode engines need no switch, and skip it.
func inItsEncoding(word string) string {
	encoding := "T1"
	isVietnamese := func(r rune) bool { return strings.ContainsRune("ƠơƯư", r) || ('Ạ' <= r && r <= 'ỹ') }
	if strings.ContainsFunc(word, isVietnamese) {
		encoding = "T5"
	} else if !strings.ContainsAny(word, "ĄąĘęĮįŲųǪǫĐđÐðÞþŊŋ«»‹›„‚") {
		return word
	}
	return `{\ifdefined\Umathcode\else\fontencoding{` + encoding + `}\selectfont\fi ` + word + "}"
}

// texCell is TeXText for a table. A cell of several lines is prose, which is
// wrapped to fit a page, and stacked.
func texCell(text string) string {
	const width = 50
	if !strings.Contains(text, "\n") {
		return TeXText(text)
	}
	var lines []string
	for _, paragraph := range cellLines(text) {
		for _, line := range Wrap(paragraph, width) {
			lines = append(lines, TeXText(line))
		}
	}
	return `\begin{tabular}[t]{@{}l@{}}` + strings.Join(lines, ` \\ `) + `\end{tabular}`
}
