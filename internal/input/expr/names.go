package expr

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
)

// AnyName is all the names that a count may use, besides the user's variables.
const AnyName = counts.N | counts.I | counts.Left | counts.Out | counts.Next

type name struct {
	text string
	counts.Names
}

var names = []name{{"n", counts.N}, {"i", counts.I}, {"left", counts.Left}, {"out", counts.Out}, {"next", counts.Next}}

// leadingName returns the name with which text begins, or "": a letter, and then letters, digits and underscores.
func leadingName(text string) string {
	for i, r := range text {
		if !unicode.IsLetter(r) && (i == 0 || (!isDigit(r) && r != '_')) {
			return text[:i]
		}
	}
	return text
}

// name reads a name that is allowed, if one comes next. Case does not matter.
func (p *parser) name() bool {
	rest := strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	word := leadingName(rest)
	if p.err != nil || word == "" || strings.EqualFold(word, "prime") {
		return false
	}
	isWord := func(text string) bool { return strings.EqualFold(text, word) }
	in := instruction{op: variable, name: counts.Variables, index: slices.IndexFunc(p.syntax.Variables, isWord)}
	if i := slices.IndexFunc(names, func(n name) bool { return isWord(n.text) }); i >= 0 {
		in.name, in.index = names[i].Names, 0
	}
	if in.index < 0 || p.syntax.Names&in.name == 0 {
		p.unknown = word
		return false
	}
	if in.name == counts.Variables && p.syntax.OnVariable != nil {
		p.syntax.OnVariable(in.index)
	}
	p.rest = rest[len(word):]
	p.emit(in)
	return true
}

// unknownName is the error for a name where the user could have given variables.
func (p *parser) unknownName(text string) error {
	known := slices.Clone(p.syntax.Variables)
	for _, n := range names {
		if p.syntax.Names&n.Names != 0 {
			known = append(known, n.text)
		}
	}
	err := fault.Invalid("%s is not a number, and %s has no value here", fault.Quote(text), fault.Quote(p.unknown))
	if known != nil {
		err = err.Hint("it may use %s", strings.Join(known, ", "))
	}
	if CheckVariable(p.unknown) == nil {
		err = err.Hint("%v %s=1..9 makes a variable, for the lists and numbers after it",
			fault.Option("for"), p.unknown)
	}
	return err
}

// IsInfinite reports whether text means unlimited lives.
func IsInfinite(text string) bool {
	return slices.Contains([]string{"inf", "infinity", "infinite", "∞"}, strings.ToLower(strings.TrimSpace(text)))
}

// CheckVariable fails unless a formula could use a variable of this name.
func CheckVariable(text string) error {
	isText := func(n name) bool { return strings.EqualFold(n.text, text) }
	switch {
	case text == "" || leadingName(text) != text:
		return fault.Invalid("%s is not a name", fault.Quote(text)).
			Hint("use a letter, or a word of letters and digits")
	case slices.ContainsFunc(names, isText), strings.EqualFold(text, "prime"), IsInfinite(text):
		return fault.Invalid("the name %s is reserved, as it has its own meaning in formulas", text).
			Hint("choose another, such as k")
	case strings.EqualFold(text, "e"):
		return fault.Invalid("the name %s is reserved, as 2e+1 is twenty", text).Hint("choose another, such as k")
	}
	return nil
}

// MayUseNames reports whether a text has a letter that is not the e of a number such as 1e6.
func MayUseNames(text string) bool {
	previous := ' '
	for _, r := range text {
		if unicode.IsLetter(r) && (!isDigit(previous) || unicode.ToLower(r) != 'e') {
			return true
		}
		previous = r
	}
	return false
}
