package names

import "fmt"

// Reading is all that was read from a text: who plays, and what does not.
type Reading struct {
	Entries []Entry // in the order of the text
}

// Entry is a name, or a line that was left out.
type Entry struct {
	Line   int
	Text   string // as it was written
	Name   string // what plays, or would play if it were put back
	Reason Reason // why it was left out or changed
	Chosen bool   // the user has overruled the reader

	suspicion   suspicion
	afterGap    bool // a blank line or a comment is just above it
	alone       bool // its row has just one filled cell
	lostNumber  bool // a bare number was taken off it
	lostAddress bool // an address was taken off it, with whatever followed
}

// Plays reports whether the entry is a soldier.
func (e *Entry) Plays() bool { return e.Reason < comment }

// Reason says why an entry was left out or changed. It is 0 if it plays as it was written.
type Reason uint8

const (
	withoutMarker Reason = iota + 1
	withoutRemark
	withoutAddress
	restored

	// From here on the entry does not play. The first three need no warning.
	comment
	plainHeading
	removed
	heading
	title
	caption
	label
	total
	dummy
	unmarked
	nameless
	mergedCopy
	incomplete
	laterTable
)

var reasons = [...]string{
	withoutMarker:  "without its number or bullet",
	withoutRemark:  "without its comment",
	withoutAddress: "without its address",
	restored:       "put back",
	comment:        "a comment",
	plainHeading:   "a heading",
	removed:        "removed",
	heading:        "a heading",
	title:          "a title",
	caption:        "a caption",
	label:          "a label",
	total:          "a total",
	dummy:          "a dummy row",
	unmarked:       "not an item of the list",
	nameless:       "no name",
	mergedCopy:     "merged with the name above",
	incomplete:     "lacks what the other rows have",
	laterTable:     "in a later table",
}

func (r Reason) String() string { return reasons[r] }

// Names returns those who play.
func (r *Reading) Names() List {
	list := make(List, 0, len(r.Entries))
	for _, e := range r.Entries {
		if e.Plays() {
			list = append(list, e.Name)
		}
	}
	return list
}

// Keys returns a different key for each entry. A key is made from the name, not
// from the position, so that it still holds when other lines are edited.
func (r *Reading) Keys() []string {
	keys := make([]string, len(r.Entries))
	times := map[string]int{}
	for i, e := range r.Entries {
		keys[i] = e.Name
		times[e.Name]++
		if times[e.Name] > 1 {
			keys[i] += fmt.Sprintf("\t%d", times[e.Name]) // no name has a tab
		}
	}
	return keys
}

// Choose overrules the reader for the entries with these keys. It ignores unknown keys.
func (r *Reading) Choose(remove, restore []string) {
	wanted := map[string]bool{}
	for _, key := range restore {
		wanted[key] = true
	}
	for _, key := range remove {
		wanted[key] = false
	}
	for i, key := range r.Keys() {
		e := &r.Entries[i]
		plays, chosen := wanted[key]
		if !chosen || plays == e.Plays() {
			continue
		}
		e.Chosen, e.Reason = true, removed
		if plays {
			e.Reason = restored
		}
	}
}
