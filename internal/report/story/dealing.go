package story

import (
	"fmt"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// handling is how the cards are held, and how to skip and to hit some of them.
type handling struct {
	setup     []string
	skip, hit string // each with a %s for the cards
}

// Steps returns the steps of the deal.
func (c Crib) Steps() []string {
	const mostSteps = 6
	h, rule := c.handling(), &c.Game.Rule
	if rule.Pattern == nil {
		position := func(label num.Int) string { return "the " + label.Ordinal() + " card" }
		return append(h.setup, c.Game.DescribePlay("card", position), "Deal each card that leaves onto a pile.")
	}
	steps := slices.Concat(h.setup, c.opening(h))
	repeat := fmt.Sprintf("Repeat from step %d until all the cards are dealt.", len(steps)+1)
	switch {
	case c.Words != nil:
		steps = append(steps, c.spelling(h))
		if len(c.Words) >= len(c.Order) && c.Game.Bare.Lives.Is(1) {
			return steps
		}
	case len(rule.Pattern.Runs) > mostSteps:
		steps = append(steps, c.longPattern(h))
	default:
		for _, run := range rule.Pattern.Runs {
			steps = append(steps, h.run(run.Hit, run.Len))
		}
	}
	return append(steps, repeat)
}

// handling keeps the cards in the hand, unless the rule needs them on the table.
func (c Crib) handling() handling {
	rule, bare := &c.Game.Rule, c.Game.Bare
	start := c.Game.Label(num.Zero)
	turnsBack := slices.ContainsFunc(c.openingCounts(), func(c counts.Count) bool { return c.Backwards })
	if rule.Pattern != nil && !rule.Line && !rule.Reverse && !turnsBack && bare.Lives.Is(1) {
		h := handling{
			setup: []string{"Hold the deck face down."},
			skip:  "Move %s from the top to the bottom.",
			hit:   "Deal %s from the top onto the table.",
		}
		if !start.Is(1) {
			h.setup = append(h.setup, "Cut "+cards(start.Dec())+" from the top to the bottom.")
		}
		return h
	}
	shape, way := "ring", " Go round it"
	switch {
	case bare.Kind() == solve.Sieve:
		shape = "row"
	case rule.Line:
		shape = "row"
		way = " Go back and forth along it, counting an end card once as you turn"
	case rule.Reverse:
		way += " backwards"
	}
	h := handling{
		setup: []string{"Lay the cards face down in a " + shape + ", the top card first."},
		skip:  "Pass over %s.",
		hit:   "Deal %s onto a pile.",
	}
	if rule.Pattern != nil {
		h.setup[0] += fmt.Sprintf("%s, beginning with the %s.", way, start.Ordinal())
	}
	switch {
	case bare.Own != nil:
		var coins []string
		for _, lives := range rule.LivesEach {
			coins = append(coins, lives.Short())
		}
		h.setup = append(h.setup, "Put this many coins on each card, from the first on: "+strings.Join(coins, ", ")+".")
		h.hit = "Take a coin from %s. Deal a card onto a pile as soon as it has none."
	case !bare.Lives.Is(1):
		h.hit = "Mark %s with a coin. Deal a card onto a pile as soon as it has " + bare.Lives.Short() + " coins."
	}
	return h
}

// run says how to skip or hit so many cards.
func (h handling) run(hit bool, length num.Int) string {
	action, which := h.skip, "the next card"
	if hit {
		action = h.hit
	}
	if !length.Is(1) {
		which = "the next " + cards(length) + ", one at a time,"
	}
	return strings.Replace(fmt.Sprintf(action, which), ",.", ".", 1)
}

// openingCounts returns the counts that come before the pattern, as far as the deal gets.
func (c Crib) openingCounts() []counts.Count {
	source := c.Game.Rule.Counts
	if source == nil {
		return nil
	}
	return source.Opening[:min(len(source.Opening), len(c.Order))]
}

// opening returns the step for the counts that come before the pattern, if any do.
func (c Crib) opening(h handling) []string {
	var all []string
	for _, count := range c.openingCounts() {
		var words string
		if count.Backwards {
			words = "Go the other way for this count. "
		}
		if !count.Size.Is(1) {
			words += h.run(false, count.Size.Dec()) + " "
		}
		all = append(all, words+h.run(true, num.One))
	}
	if all == nil {
		return nil
	}
	return []string{"Just once, to begin: " + strings.Join(all, " Then: ")}
}

// spelling gives the words as the performer says them.
func (c Crib) spelling(h handling) string {
	var words []string
	for _, word := range c.Words {
		words = append(words, spoken(word))
	}
	format := "Spell these words aloud, one after another: %s. For each letter: %s After each word: %s"
	if c.OnLast {
		format = "Spell these words aloud, one after another: %s. For each letter but the last of a word: %s " +
			"On the last letter of each word: %s"
	}
	return fmt.Sprintf(format, strings.Join(words, ", "), h.run(false, num.One), h.run(true, num.One))
}

func spoken(word request.Word) string { return output.Printable(strings.ToUpper(word.Text)) }

// longPattern lists the runs, as far as the deal gets.
func (c Crib) longPattern(h handling) string {
	var runs []string
	lives := c.Game.Bare.TotalLives()
	for _, run := range c.Game.Rule.Pattern.Runs {
		if !run.Hit {
			runs = append(runs, "U"+run.Len.Short())
			continue
		}
		runs = append(runs, "D"+run.Len.Short())
		if !run.Before.Add(run.Len).Less(lives) {
			break
		}
	}
	const some = "that many cards"
	return fmt.Sprintf("Work through %s. For U: %s For D: %s",
		strings.Join(runs, " "), fmt.Sprintf(h.skip, some), fmt.Sprintf(h.hit, some))
}
