package names

import (
	"slices"
	"strings"

	"example.com/josephus/internal/input/lexicon"
)

// content is what a heading says that its column holds.
type content int

const (
	noHeading content = iota
	details           // such as ages, or the names of parents
	people            // "Student": the names, unless another column says so more plainly
	fullNames
	givenNames
	familyNames
)

// meaning is what a cell would say as a heading.
type meaning struct {
	content content
	// saysName is set if it plainly says "name", so that it can hardly be somebody's.
	saysName bool
	// fallback is set if the column holds the names only when no other does.
	fallback bool
	// ofPeople is set if it speaks of people, as "Student ID" and "Last, First" do.
	ofPeople bool
}

func (m meaning) holdsNames() bool { return m.content > details }

// meaningOf reads a cell as a heading. It is one if it is made of known words, or
// if it is like "Camper name" or "Name of the camper".
func meaningOf(cell string) meaning {
	phrase := lexicon.LookUp(cell)
	m := meaning{saysName: phrase.Has(lexicon.Name) && !phrase.Has(lexicon.Unknown)}
	switch {
	case phrase.Has(lexicon.Number),
		len(phrase) == phrase.Count(lexicon.Filler|lexicon.Code|lexicon.Total|lexicon.Dummy):
		return meaning{}
	case phrase.Has(lexicon.Unknown) && !namesUnknownOwner(phrase):
		return meaning{}
	case phrase[len(phrase)-1] == lexicon.Code:
		return meaning{} // "Student A"
	case slices.ContainsFunc(phrase, isDetail):
		m.content = details
	case !phrase.Has(lexicon.Name | lexicon.Given | lexicon.Family):
		m.content = people
	case phrase.Has(lexicon.Given) == phrase.Has(lexicon.Family):
		m.content = fullNames // "Name", or "First and last name"
	case phrase.Has(lexicon.Given):
		m.content = givenNames
	default:
		m.content = familyNames
	}
	m.fallback = phrase.Has(lexicon.Unknown | lexicon.Fallback)
	m.ofPeople = m.fallback || m.content == fullNames || (m.content <= people && phrase.Has(lexicon.Person))
	return m
}

// isDetail reports whether a word shows that a column is about something else, as
// in "Student ID" and "Team name". "Students" and "list" are title words, but do not.
func isDetail(class lexicon.Class) bool {
	return class&(lexicon.Identifier|lexicon.Detail|lexicon.Title) != 0 && class&(lexicon.Person|lexicon.Filler) == 0
}

// namesUnknownOwner reports whether a phrase is like "Camper's name" or "Name of the
// camper". The titles of books and songs have more unknown words, or another order.
func namesUnknownOwner(phrase lexicon.Phrase) bool {
	first, last := phrase[0], phrase[len(phrase)-1]
	if phrase.Count(lexicon.Unknown) > 1 {
		return false
	}
	if phrase.Has(lexicon.Filler) {
		return first&lexicon.Name != 0
	}
	return last&lexicon.Name != 0
}

func isHeading(cell string) bool { return meaningOf(cell).content != noHeading }

// isWordName reports whether text is just the English "name" or "names", perhaps with signs round it.
func isWordName(text string) bool {
	word := strings.ToLower(strings.Trim(text, " \t:：*_#=<-"))
	return word == "name" || word == "names"
}

func saysName(cell string) bool { return meaningOf(cell).saysName }

func saysNameInEnglish(cell string) bool {
	return saysName(cell) && strings.Contains(strings.ToLower(cell), "name")
}
