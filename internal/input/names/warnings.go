package names

import (
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
)

// suspicion is why an entry that plays may not be one person.
type suspicion uint8

const (
	mayBeNobody suspicion = iota + 1
	mayBeComment
	mayBeHeading
	mayBeSeveral
	mayBeRow
	mayBeHalf
)

func (s suspicion) warning(name string) *fault.Warning {
	asName := fault.Warn("%s is taken as a name", fault.Quote(name))
	asOne := fault.Warn("%s is taken as one name", fault.Quote(name))
	switch s {
	case mayBeComment:
		return asName.Hint("a comment has a space after its #")
	case mayBeHeading:
		return asName.Hint("if it is a heading, give it to %v in place of the number", fault.Option("column"))
	case mayBeSeveral:
		return asOne.Hint("for several, put commas between them all, or give one a line")
	case mayBeRow:
		return asOne.Hint("give one name a line, or choose a column of a table with %v", fault.Option("column"))
	case mayBeHalf:
		return fault.Warn("%s is taken as a whole name, as a comma ends its line", fault.Quote(name))
	default:
		return asName.Hint("if it is none, remove it")
	}
}

// LeftOut returns the warning that names the entries that were left out, or nil. Comments and
// plain headings are not in it.
func (r *Reading) LeftOut() *fault.Warning {
	var leftOut sheet.Listing
	for _, e := range r.Entries {
		if e.Reason >= heading {
			leftOut.Add(fmt.Sprintf("line %d %s (%v)", e.Line, fault.Quote(e.Text), e.Reason))
		}
	}
	if leftOut.IsEmpty() {
		return nil
	}
	return fault.Warn("left out: %s", leftOut.String()).Hint("%v shows who plays", fault.Option("verbose"))
}

// Warnings returns those about the names that play: what was taken off them, which may
// not be one person, and which are repeated.
func (r *Reading) Warnings() []*fault.Warning {
	warnings := slices.Concat(r.shortenedWarnings(), r.suspicionWarnings())
	var repeated sheet.Listing
	for _, name := range r.repeated() {
		repeated.Add(fault.Quote(name))
	}
	if !repeated.IsEmpty() {
		warnings = append(warnings, fault.Warn("listed more than once, and playing each time: %s", repeated.String()))
	}
	return warnings
}

// shortenedWarnings returns one warning for a list's bare numbers, and one that names its addresses.
func (r *Reading) shortenedWarnings() (warnings []*fault.Warning) {
	var addresses sheet.Listing
	for _, e := range r.Entries {
		if e.lostNumber && e.Plays() && warnings == nil {
			warnings = append(warnings, fault.Warn("the numbers are left out, so %s plays as %s",
				fault.Quote(e.Text), fault.Quote(e.Name)))
		}
		if e.lostAddress && e.Plays() {
			addresses.Add(fault.Quote(e.Text[strings.IndexByte(e.Text, '<'):]))
		}
	}
	if !addresses.IsEmpty() {
		warnings = append(warnings, fault.Warn("left out of the names: %s", addresses.String()))
	}
	return warnings
}

// suspicionWarnings returns one warning for each kind of suspicion.
func (r *Reading) suspicionWarnings() (warnings []*fault.Warning) {
	var firsts []Entry
	var alsoNobody sheet.Listing // the other kinds are about the form of a whole list, so one example will do
	for _, e := range r.Entries {
		switch {
		case e.suspicion == 0, !e.Plays(), e.Chosen:
		case !slices.ContainsFunc(firsts, func(first Entry) bool { return first.suspicion == e.suspicion }):
			firsts = append(firsts, e)
		case e.suspicion == mayBeNobody:
			alsoNobody.Add(fault.Quote(e.Name))
		}
	}
	for _, e := range firsts {
		warning := e.suspicion.warning(e.Name)
		if e.suspicion == mayBeNobody && !alsoNobody.IsEmpty() {
			warning = warning.Hint("the same goes for %s", alsoNobody.String())
		}
		warnings = append(warnings, warning)
	}
	return warnings
}

// repeated returns the names that play more than once. For millions of names, a map would
// take more time and memory than all the reading, so this is a hash table of their positions.
func (r *Reading) repeated() (names []string) {
	type slot struct {
		hash  uint32 // spares a look at the entry, which is seldom in the cache
		entry int32  // its index plus 1, or 0 if the slot is free
	}
	seed := maphash.MakeSeed()
	slots := make([]slot, len(r.Entries)*3/2+1)
	isNamed := map[string]bool{}
	for i, e := range r.Entries {
		if !e.Plays() {
			continue
		}
		hash := uint32(maphash.String(seed, e.Name))
		at := hash % uint32(len(slots))
		for slots[at].entry != 0 && (slots[at].hash != hash || r.Entries[slots[at].entry-1].Name != e.Name) {
			at = (at + 1) % uint32(len(slots))
		}
		if slots[at].entry != 0 && !isNamed[e.Name] {
			isNamed[e.Name] = true
			names = append(names, e.Name)
		}
		slots[at] = slot{hash, int32(i + 1)}
	}
	return names
}
