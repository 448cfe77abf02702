package explain

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
)

// A listing has up to wholeListing steps in full, and of more only listingEnds at each end.
const wholeListing, listingEnds = 30, 6

// listing is a way to set a run of like steps out as a table. The rule that leads
// from each row to the next has been said before it.
type listing[T fact.Fact] struct {
	noun     string   // for one step
	headings []string // in the form of say
	rows     func(T) [][]string
}

// write adds the table, and returns the facts that it shows.
func (l listing[T]) write(w *writer, r run) run {
	head, tail, between := w.shown(r, wholeListing, listingEnds)
	var rows [][]string
	add := func(f T) { rows = append(rows, l.rows(f)...) }
	each(head, add)
	if between.Count > 0 {
		rows = append(rows, slices.Repeat([]string{"..."}, len(l.headings)))
	}
	each(tail, add)
	w.addListing(l.headings, rows)
	if between.Count > 0 {
		w.say("The dots stand for %v.", w.leftOut(between, l.noun))
	}
	return run{facts: slices.Concat(head.facts, tail.facts)}
}

func (w *writer) addListing(headings []string, rows [][]string) {
	if rows == nil {
		return
	}
	w.tellLetters()
	table := &prose.Listing{Rows: rows}
	for _, heading := range headings {
		table.Headings = append(table.Headings, w.line(heading))
	}
	w.document = append(w.document, prose.Block{Listing: table})
}

// longCell matches a cell that begins with a number of more than twelve digits, however it is written.
var longCell = lazy.Regexp(`^(?:\d{13}|\d+[e.])`)

// orSteps works each step of a short run out. A long run, or one of long numbers,
// is a table, and one step is worked out: the largest with short numbers, or else the smallest.
func (l listing[T]) orSteps(w *writer, r run, workOut func(T)) {
	const fewSteps, fewLongSteps = 8, 2
	isLong := func(f fact.Fact) bool { return slices.ContainsFunc(l.cells(f), longCell().MatchString) }
	few := len(r.facts) <= fewLongSteps || (len(r.facts) <= fewSteps && !slices.ContainsFunc(r.facts, isLong))
	if few && r.omitted.Count == 0 {
		each(r, workOut)
		return
	}
	shown := slices.DeleteFunc(l.write(w, r).facts, func(f fact.Fact) bool { return l.size(f) == 0 })
	if len(shown) == 0 {
		return
	}
	bySize := func(a, b fact.Fact) int { return l.size(a) - l.size(b) }
	example := slices.MinFunc(shown, bySize)
	if short := slices.DeleteFunc(shown, isLong); len(short) > 0 {
		example = slices.MaxFunc(short, bySize)
	}
	w.say("Here is one line of the table, worked out:")
	workOut(example.(T))
}

// size returns the digits in a step's rows, counting only the first number of a list.
func (l listing[T]) size(f fact.Fact) (digits int) {
	for _, cell := range l.cells(f) {
		first, _, _ := strings.Cut(cell, " ")
		digits += len(first)
	}
	return digits
}

func (l listing[T]) cells(f fact.Fact) []string { return slices.Concat(l.rows(f.(T))...) }

// numbers returns a row of numbers.
func (w *writer) numbers(values ...num.Int) (row []string) {
	for _, value := range values {
		row = append(row, w.digits(value))
	}
	return row
}

// tooMany stands in a table for a list that is not given.
const tooMany = "(too many to list)"
