// Package lexicon knows the words that files use for things other than people:
// headings, captions, totals and dummy rows. They are all in lexicon.txt.
package lexicon

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Class is a set of the classes in lexicon.txt.
type Class uint16

// The classes of words.
const (
	Name       Class = 1 << iota // says "name", as name and surname do
	Given                        // first, forename
	Family                       // last, surname
	Leading                      // a family name that comes first
	Person                       // student
	Fallback                     // nickname
	Identifier                   // id, email
	Detail                       // age
	Title                        // class, group
	counter                      // a title word before a number, and otherwise unknown
	Total                        // average
	Dummy                        // test student
	Filler                       // of, the
	Code                         // a single letter, or a word such as the "th" of 5th
	Number                       // digits
	Unknown                      // any other word
)

var classNames = map[string]Class{
	"name": Name, "given": Given, "family": Family, "leading": Leading, "person": Person, "fallback": Fallback,
	"identifier": Identifier, "detail": Detail, "title": Title, "total": Total, "dummy": Dummy,
	"counter": counter, "filler": Filler, "code": Code, "unknown": Unknown,
}

//go:embed lexicon.txt
var source string

var table = sync.OnceValue(func() map[string]Class {
	table := map[string]Class{}
	var class Class
	for line := range strings.Lines(source) {
		switch line[0] {
		case '#':
		case '[':
			class = 0
			for name := range strings.FieldsSeq(strings.Trim(line, "[]\r\n")) {
				class |= classNames[name]
			}
		default:
			for word := range strings.FieldsSeq(line) {
				table[strings.Join(split(word), " ")] |= class
			}
		}
	}
	return table
})

// Phrase is the class of each word in a text.
type Phrase []Class

// Count returns how many words have one of the classes.
func (p Phrase) Count(classes Class) (count int) {
	for _, class := range p {
		if class&classes != 0 {
			count++
		}
	}
	return count
}

// Has reports whether some word has one of the classes.
func (p Phrase) Has(classes Class) bool { return p.Count(classes) > 0 }

// Only reports whether there are words, and each has one of the classes.
func (p Phrase) Only(classes Class) bool { return len(p) > 0 && p.Count(classes) == len(p) }

// IsTotal reports whether the phrase labels a row that sums up the others, as "Total"
// and "Class average: 12" do.
func (p Phrase) IsTotal() bool { return p.Has(Total) && !p.Has(Unknown) }

// LookUp classifies the words of a cell or a line. It ignores case, accents,
// punctuation, and a remark in brackets at the end.
func LookUp(text string) Phrase {
	const longest = 120 // bytes in a heading or a title
	if len(text) > longest {
		return Phrase{Unknown}
	}
	if at := strings.IndexAny(text, "(（"); at > 0 {
		text = text[:at]
	}
	phrase := classify(split(text))
	for i, class := range phrase {
		if class != counter {
			continue
		}
		phrase[i] = Unknown
		if i+1 < len(phrase) && phrase[i+1] == Number {
			phrase[i] = Title
		}
	}
	return phrase
}

func classify(words []string) Phrase {
	if class, listed := table()[strings.Join(words, " ")]; listed {
		return Phrase{class}
	}
	phrase := make(Phrase, 0, len(words))
	for _, word := range words {
		first, size := utf8.DecodeRuneInString(word)
		switch parts := compound(word); {
		case parts != nil:
			phrase = append(phrase, parts...)
		case unicode.IsDigit(first):
			phrase = append(phrase, Number)
		case size == len(word) && unicode.IsLower(first):
			phrase = append(phrase, Code)
		default:
			phrase = append(phrase, Unknown)
		}
	}
	return phrase
}

// compound returns the classes of a listed word, its plural, or several written as one.
func compound(word string) Phrase {
	const shortestPart = 4 // bytes; shorter words would turn up inside names
	if class, listed := table()[word]; listed {
		return Phrase{class}
	}
	for end := len(word) - 1; end >= shortestPart; end-- {
		class, listed := table()[word[:end]]
		if !listed {
			continue
		}
		if word[end:] == "s" {
			return Phrase{class}
		}
		if rest := compound(word[end:]); rest != nil && rest[0] != Filler && rest[0] != Code {
			return append(Phrase{class}, rest...)
		}
	}
	return nil
}

// split returns the runs of letters and the runs of digits, in small letters and without accents.
func split(text string) []string {
	text = withoutAccents(strings.ToLower(text))
	words := make([]string, 0, 4)
	for text != "" {
		first, size := utf8.DecodeRuneInString(text)
		belongs := unicode.IsLetter
		if unicode.IsDigit(first) {
			belongs = unicode.IsDigit
		}
		if !belongs(first) {
			text = text[size:]
			continue
		}
		rest := strings.TrimLeftFunc(text, belongs)
		words = append(words, text[:len(text)-len(rest)])
		text = rest
	}
	return words
}

func withoutAccents(text string) string {
	if utf8.RuneCountInString(text) == len(text) {
		return text
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return r
	}, norm.NFD.String(text)))
}
