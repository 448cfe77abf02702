package engine

import (
	"fmt"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Describe states the game in plain sentences. Name writes a label.
func (g *Game) Describe(name func(label num.Int) string) string {
	r := &g.Rule
	noun := explain.Wording{Name: name}.Noun(r.FirstLabel(), g.N())
	first, last, play := name(r.FirstLabel()), name(g.LastLabel()), g.DescribePlay(noun, name)
	verb, shape, lives := "stand", "a circle", r.lives()
	if noun == "card" {
		verb = "lie"
	}
	if g.N().Is(1) {
		return fmt.Sprintf("One %s, %s, %ss alone with %s. %s", noun, first, verb, lives, play)
	}
	if g.Bare.Kind() == solve.Sieve {
		shape = "a row"
	} else if r.Line {
		shape = "a line"
	}
	if r.LivesEach == nil {
		lives += " each"
	}
	return num.Sprintf("%v %ss, %s to %s, %s in %s with %s. %s", g.N(), noun, first, last, verb, shape, lives, play)
}

// DescribePlay is the part of Describe that says how the game goes. Noun is "soldier", "player" or "card".
func (g *Game) DescribePlay(noun string, name func(label num.Int) string) string {
	r, first := &g.Rule, name(g.Label(num.Zero))
	way := "Going round from " + first
	if r.Line {
		way = "Going back and forth from " + first
	} else if r.Reverse {
		way = "Going round backwards from " + first
	}
	text := r.describeRhyme(noun)
	switch {
	case g.Bare.Kind() == solve.Sieve:
		return text + r.describeSieve(noun, first)
	case r.Counts != nil:
		return text + r.describeCounts(noun, way)
	}
	text += num.Sprintf("%s: %v, and repeat. ", way, r.Pattern)
	if g.Bare.Lives.Is(1) {
		return text + "A " + withRelative(noun) + " is hit leaves."
	}
	return text + "A hit takes a life, and a " + noun + " with none leaves."
}

// withRelative returns "soldier who" or "card that".
func withRelative(noun string) string {
	if noun == "card" {
		return "card that"
	}
	return noun + " who"
}

// describeRhyme returns a sentence on the rhyme, if the user gave one.
func (r *Rule) describeRhyme(noun string) string {
	if !r.Given.Has(Rhyme) {
		return ""
	}
	var beats num.Int
	if r.Pattern != nil {
		beats = r.Pattern.Period
	} else {
		beats = r.Counts.List[0].Size
	}
	if beats.Is(1) {
		return "The rhyme has 1 beat. "
	}
	return num.Sprintf("The rhyme has %v beats, and each points at the next %s. ", beats, noun)
}

func (r *Rule) describeCounts(noun, way string) string {
	c := r.Counts
	var text string
	if c.Held != nil {
		text = "The " + noun + "s hold the numbers " + listed(c.Held, num.Int.Short) + ". "
	}
	text += way + ": "
	if c.Opening != nil {
		text += "first count " + listedCounts(c.Opening) + "; then "
	}
	switch {
	case c.Formula != nil:
		text += "each count is the value of " + c.Formula.String() + meanings(c.Formula, noun, "removal", "standing")
	case c.List != nil:
		text += "count " + listedCounts(c.List) + ", and repeat"
	default:
		text += r.Pattern.String() + ", and repeat"
	}
	text += ". The " + withRelative(noun) + " ends a count leaves, and the next count starts from the gap."
	if c.MayGoBackwards() {
		text += " A negative count goes the other way round."
	}
	return text
}

func (r *Rule) describeSieve(noun, first string) string {
	c := r.Counts
	start, who := "starts afresh at the head of the row", "the q-th, the 2q-th and so on"
	switch {
	case r.Line:
		start = "starts afresh, from the two ends in turn,"
	case r.Reverse:
		start += ", which runs down the labels from " + first + ","
	case r.Start != nil:
		start += ", which runs up the labels from " + first + ","
	}
	if c.HitFirst {
		who = "the first " + noun + " and every q-th after that"
	}
	text := "Each lap " + start + " and removes " + who + ". "
	switch {
	case c.HitFirst:
	case len(c.List) > 1:
		text += "A count that exceeds those standing is passed over or, if all do, goes round and removes one. "
	default:
		text += "A count that exceeds those standing goes round and removes one. "
	}
	switch {
	case c.Formula != nil:
		where := meanings(c.Formula, noun, "lap", "standing as it begins")
		return text + "The count q is " + c.Formula.String() + where + "."
	case len(c.List) == 1:
		return text + "The count q is " + listedCounts(c.List) + "."
	}
	return text + "The counts q are " + listedCounts(c.List) + ", repeated."
}

// meanings says what the names in a formula stand for.
func meanings(f counts.Formula, noun, unit, standing string) string {
	if _, isFunc := f.(counts.Func); isFunc {
		return "" // a Go function has no names to show
	}
	var all []string
	for _, name := range []struct {
		counts.Names
		meaning string
	}{
		{counts.N, "n is the number of " + noun + "s at the start"},
		{counts.I, "i is the number of the " + unit},
		{counts.Left, "left is the number " + standing},
		{counts.Out, "out is the number held by the last to leave"},
		{counts.Next, "next is the number held by the " + noun + " just ahead"},
	} {
		if f.Uses()&name.Names != 0 {
			all = append(all, name.meaning)
		}
	}
	if all == nil {
		return ""
	}
	return ", where " + strings.Join(all, " and ")
}

func listed[T any](items []T, write func(T) string) string {
	const shown = 16
	var parts []string
	for _, item := range items[:min(len(items), shown)] {
		parts = append(parts, write(item))
	}
	if len(items) > shown {
		parts = append(parts, fmt.Sprintf("... (%d in all)", len(items)))
	}
	return strings.Join(parts, ", ")
}

func listedCounts(all []counts.Count) string {
	return listed(all, func(c counts.Count) string { return c.Signed().Short() })
}
