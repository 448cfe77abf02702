package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/josephus/internal/input/lexicon"
)

// leaveOutCaptions leaves out the titles at the top of a list, and the captions of
// its parts. Both are unlike the other lines: in a list of teams, "Team 2" plays.
func (r *reader) leaveOutCaptions() {
	lines := r.playing()
	sample := lines[:min(len(lines), sampleRows)]
	colonsPrevail := most(sample, endsInColon)
	titlesPrevail := most(sample, resemblesCaption)
	atTop := r.header.Cells == nil
	oneToALine := most(sample, func(e *Entry) bool { return e.alone })
	leftOut := map[string]bool{} // the first words of the captions so far
	for i, e := range lines {
		opensPart := atTop || e.afterGap || r.header.Width > 1
		switch {
		case !e.alone && oneToALine && isCaption(r.rows.Split(e.Text).Cell(0)):
			e.Reason = title // "Class 5b, autumn term"
		case !e.alone || cutMarker(e.Name).sure:
		case endsInColon(e) && !colonsPrevail:
			e.Reason = caption
		case titlesPrevail || continuesSeries(lines, i):
		case atTop && i < len(sample) && isTitle(e.Name, isSetApart(sample[i:])):
			e.Reason = title
		case (opensPart || leftOut[firstWord(e.Name)]) && isCaption(e.Name):
			e.Reason = caption
		case e.afterGap && r.header.Width == 1 && lexicon.LookUp(e.Name).Only(lexicon.Person|lexicon.Fallback):
			e.Reason = caption // "Boys", in a list that is headed "Girls"
		}
		if e.Plays() {
			atTop = false
		} else {
			leftOut[firstWord(e.Name)] = true
		}
	}
}

// resemblesCaption reports whether a line has a title word, or is a word and a number, as "Apollo 13" is.
func resemblesCaption(e *Entry) bool {
	phrase := lexicon.LookUp(e.Name)
	isNumbered := slices.Equal(phrase, lexicon.Phrase{lexicon.Unknown, lexicon.Number}) && strings.Contains(e.Name, " ")
	return phrase.Has(lexicon.Title) || (e.alone && isNumbered)
}

func endsInColon(e *Entry) bool {
	return strings.HasSuffix(e.Name, ":") || strings.HasSuffix(e.Name, "：")
}

// firstWord returns the first run of letters.
func firstWord(text string) string {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		return word
	}
	return ""
}

// continuesSeries reports whether a line begins like one beside it, as "Team A" and "Team B" do.
func continuesSeries(lines []*Entry, i int) bool {
	word := firstWord(lines[i].Name)
	return (i > 0 && firstWord(lines[i-1].Name) == word) || (i+1 < len(lines) && firstWord(lines[i+1].Name) == word)
}

// isSetApart reports whether the first line has the only gap under it.
func isSetApart(lines []*Entry) bool {
	return len(lines) > 2 && lines[1].afterGap && count(lines[2:], func(e *Entry) bool { return e.afterGap }) == 0
}

// isCaption reports whether text is a title word and a short code, such as "Group 2" or "Class 5b".
func isCaption(text string) bool {
	phrase := lexicon.LookUp(text)
	code := lexicon.Code | lexicon.Number
	return phrase.Has(lexicon.Title) && phrase.Has(code) && phrase.Only(lexicon.Title|lexicon.Filler|code)
}

// isTitle reports whether the first line of a list is its title. A title word alone
// proves nothing, as "Room with a View" shows. It needs a gap below, a second known
// word, or a form that names do not have.
func isTitle(text string, setApart bool) bool {
	phrase := lexicon.LookUp(text)
	known := phrase.Count(lexicon.Title | lexicon.Person | lexicon.Detail | lexicon.Name)
	return phrase.Has(lexicon.Title) && (setApart || known > 1 || isUnlikeName(text))
}

// isUnlikeName reports whether text has a digit or a colon, or is written like a
// sentence: with a capital at the start, and none on the last word.
func isUnlikeName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	lastWord := text[strings.LastIndexByte(text, ' ')+1:]
	isSentence := unicode.IsUpper(first) && isInSmallLetters(lastWord)
	return isSentence || strings.ContainsFunc(text, unicode.IsDigit) || strings.ContainsAny(text, ":：")
}

func isInSmallLetters(text string) bool {
	return strings.ContainsFunc(text, unicode.IsLower) && !strings.ContainsFunc(text, unicode.IsUpper)
}

// checkWords leaves out totals and dummy rows. In a list, "Total" alone may be a name; "Total: 25" is not.
func (r *reader) checkWords(inTable bool) {
	for _, e := range r.playingAtEnds() {
		switch phrase := lexicon.LookUp(e.Name); {
		case phrase.Has(lexicon.Dummy):
			e.Reason = dummy
		case phrase.IsTotal() && (inTable || phrase.Has(lexicon.Number)):
			e.Reason = total
		}
	}
}

// playingAtEnds is playing, without the middle of a huge list. Looking up every word
// would double the time for millions of names.
func (r *reader) playingAtEnds() []*Entry {
	const atEachEnd = 100_000
	lines := r.playing()
	if len(lines) > 2*atEachEnd {
		return slices.Concat(lines[:atEachEnd], lines[len(lines)-atEachEnd:])
	}
	return lines
}

// suspectOddLines points out the lines that stand out from the others. Each may be a title,
// a caption or a greeting, but it may also be somebody, so it plays.
func (r *reader) suspectOddLines() {
	lines := r.playingAtEnds()
	sample := lines[:min(len(lines), sampleRows)]
	suspect := func(why suspicion, isOdd func(*Entry) bool, among []*Entry) {
		if most(sample, isOdd) {
			return
		}
		for _, e := range among {
			if isOdd(e) {
				e.suspicion = why
			}
		}
	}
	var edges, texts []*Entry
	for i, e := range lines {
		if i == 0 || i == len(lines)-1 || e.afterGap {
			edges = append(edges, e)
		}
		if isText(e.Name) { // unlike U2 or 1984
			texts = append(texts, e)
		}
	}
	if len(lines) > 2 { // of two lines, neither stands out
		suspect(mayBeNobody, func(e *Entry) bool { return isUnlikeName(e.Name) }, edges)
		suspect(mayBeNobody, hasOnlyKnownWords, texts)
	}
	suspect(mayBeComment, func(e *Entry) bool { return strings.HasPrefix(e.Name, "#") }, lines)
	if isSetApart(sample) {
		lines[0].suspicion = mayBeNobody
	}
}

// hasOnlyKnownWords reports whether a line is like "Teachers", "Group 2" or the "B" of an index.
// Some words of headings, such as Ho, Adi and Do, are common names too.
func hasOnlyKnownWords(e *Entry) bool {
	phrase := lexicon.LookUp(e.Name)
	mayBeName := phrase.Has(lexicon.Given|lexicon.Family|lexicon.Filler) && !phrase.Has(lexicon.Name)
	return !phrase.Has(lexicon.Unknown) && !mayBeName
}
