package story

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// MaxCards is the most cards whose crib fits on one page.
const MaxCards = 208

// Crib is a page of notes for the performer of a card trick.
type Crib struct {
	Game  *engine.Game // with labels from 1
	Order []int        // the positions dealt, from 0
	Cards names.List   // top first, if they are known
	Last  int          // how many to predict
	// Words are spelled out, if the deal is by spelling. OnLast deals on the last letter of each.
	Words  []request.Word
	OnLast bool
	// Caveat, if any, stands at the top.
	Caveat string
}

// Deals returns for each position the deal, from 1, on which it appears.
func (c Crib) Deals() []int {
	deals := make([]int, len(c.Order))
	for i, position := range c.Order {
		deals[position] = i + 1
	}
	return deals
}

// Text returns the page.
func (c Crib) Text() string {
	var page strings.Builder
	section := func(heading string, steps ...string) {
		page.WriteString("\n" + heading + "\n")
		for i, step := range steps {
			page.WriteString(output.Paragraph(fmt.Sprintf("  %d. ", i+1), step))
		}
	}
	title := "A trick with " + cards(num.I(len(c.Order))) + ". Positions count from 1, from the top. " +
		"Predicting and finding a card are separate tricks, and the deck may be shuffled for either."
	page.WriteString(output.Paragraph("", title))
	if c.Caveat != "" {
		page.WriteString(output.Paragraph("", c.Caveat))
	}
	if stack := c.Spelled(); stack != nil {
		for i, word := range stack {
			stack[i] = cmp.Or(word, "any card")
		}
		section("STACK THE DECK",
			"Beforehand, stack the cards in this order, from the top of the face-down deck: "+
				strings.Join(stack, ", ")+".",
			"Deal as below, and turn each card face up as it is dealt. It is the one that you have just spelled.")
	}
	section("HOW TO DEAL", c.Steps()...)
	if c.Last == 1 {
		section("PREDICT THE LAST CARD",
			"Before dealing, glimpse the "+c.Glimpses()+" card.",
			"Write it down, and deal. It comes out last.")
	} else {
		section(fmt.Sprintf("PREDICT THE LAST %d CARDS", c.Last),
			"Before dealing, glimpse the "+c.Glimpses()+" cards.",
			"Write them down in that order, and deal. They come out last, in that order.")
	}
	section("FIND A CHOSEN CARD",
		"A spectator names a position and looks at the card there, leaving it in place.",
		"Look the position up below. Deal, counting only the cards dealt: "+
			"the number under the position tells which of them is the chosen one.")
	page.WriteString(c.lookup())
	return page.String()
}

func cards(count num.Int) string {
	if count.Is(1) {
		return "1 card"
	}
	return count.Short() + " cards"
}

// Glimpses names the cards that come out last: "1st (AC) and 17th (4D)".
func (c Crib) Glimpses() string {
	var all []string
	for _, position := range c.Order[len(c.Order)-c.Last:] {
		glimpse := num.I(position + 1).Ordinal()
		if c.Cards != nil {
			glimpse += " (" + output.Printable(c.Cards[position]) + ")"
		}
		all = append(all, glimpse)
	}
	if len(all) == 1 {
		return all[0]
	}
	return strings.Join(all[:len(all)-1], ", ") + " and " + all[len(all)-1]
}

func (c Crib) lookup() string {
	const perRow = 16
	var table strings.Builder
	deals := c.Deals()
	for first := 0; first < len(deals); first += perRow {
		var positions, found string
		for i := first; i < min(first+perRow, len(deals)); i++ {
			positions += fmt.Sprintf("%4d", i+1)
			found += fmt.Sprintf("%4d", deals[i])
		}
		fmt.Fprintf(&table, "\n     Position %s\n     Deal     %s\n", positions, found)
	}
	return table.String()
}
