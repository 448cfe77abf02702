package engine

import (
	"fmt"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Describe states the game in plain sentences. Name writes a label.
func (g *Game) Describe(name func(label num.Int) string) string {
	r, shape, lives := &g.Rule, "a circle", g.Rule.lives()
	if g.N().Is(1) {
		return num.Sprintf("One soldier, %s, stands alone with %s. %s", name(r.FirstLabel()), lives, g.DescribePlay(name))
	}
	if g.Bare.Kind() == solve.Sieve {
		shape = "a row"
	} else if r.Line {
		shape = "a line"
	}
	if r.LivesEach == nil {
		lives += " each"
	}
	return num.Sprintf("%v soldiers, %s to %s, stand in %s with %s. %s", g.N(), name(r.FirstLabel()), name(g.LastLabel()), shape, lives, g.DescribePlay(name))
}

// DescribePlay is the part of Describe that says how the game goes.
func (g *Game) DescribePlay(name func(label num.Int) string) string {
	r, first := &g.Rule, name(g.Label(num.Zero))
	way := "Going round from " + first
	if r.Line {
		way = "Going back and forth from " + first
	} else if r.Reverse {
		way = "Going round backwards from " + first
	}
	switch {
	case g.Bare.Kind() == solve.Sieve:
		return r.describeSieve(first)
	case r.Counts != nil:
		return r.describeCounts(way)
	case g.Bare.Lives.Is(1):
		return num.Sprintf("%s: %v, and repeat. A soldier who is hit leaves.", way, r.Pattern)
	}
	return num.Sprintf("%s: %v, and repeat. A hit takes a life, and a soldier with none leaves.", way, r.Pattern)
}

func (r *Rule) describeCounts(way string) string {
	c, text := r.Counts, ""
	if c.Held != nil {
		text = "They hold the numbers " + listed(c.Held, num.Int.Short) + ". "
	}
	text += way + ": "
	if c.Opening != nil {
		text += "first count " + listedCounts(c.Opening) + "; then "
	}
	switch {
	case c.Formula != nil:
		text += "each count is the value of " + c.Formula.String() + meanings(c.Formula, "removal", "standing")
	case c.List != nil:
		text += "count " + listedCounts(c.List) + ", and repeat"
	default:
		text += r.Pattern.String() + ", and repeat"
	}
	text += ". Whoever ends a count leaves, and the next count starts from the gap."
	if c.MayGoBackwards() {
		text += " A negative count goes the other way round."
	}
	return text
}

func (r *Rule) describeSieve(first string) string {
	c, start, who := r.Counts, "starts afresh at the head of the row", "the q-th, the 2q-th and so on"
	switch {
	case r.Line:
		start = "starts afresh, from the two ends in turn,"
	case r.Reverse:
		start += ", which runs down the labels from " + first + ","
	case r.Start != nil:
		start += ", which runs up the labels from " + first + ","
	}
	if c.HitFirst {
		who = "the first soldier and every q-th after him"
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
		return text + "The count q is " + c.Formula.String() + meanings(c.Formula, "lap", "standing as it begins") + "."
	case len(c.List) == 1:
		return text + "The count q is " + listedCounts(c.List) + "."
	}
	return text + "The counts q are " + listedCounts(c.List) + ", repeated."
}

// meanings says what the names in a formula stand for.
func meanings(f counts.Formula, unit, standing string) string {
	var all []string
	for _, name := range []struct {
		counts.Names
		meaning string
	}{
		{counts.N, "n is the number of soldiers at the start"}, {counts.I, "i is the number of the " + unit},
		{counts.Left, "left is the number " + standing}, {counts.Out, "out is the number held by the last to leave"},
		{counts.Next, "next is the number held by the soldier just ahead"},
	} {
		if _, isFunc := f.(counts.Func); f.Uses()&name.Names != 0 && !isFunc {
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
