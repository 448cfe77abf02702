package explain

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// repeatingLives opens a game in which the lives round the circle stay periodic.
func (w *writer) repeatingLives() {
	if w.stillIn == nil {
		w.number()
	}
	w.say("All start alike and the pattern repeats, so the lives repeat round the circle, in blocks. " +
		"To play a lap, write the lives beside the pattern until both come round together, or the circle ends. " +
		"That is one block, and all the others go the same way. Those that are hit lose a life, " +
		"those with none go out, and the rest are numbered afresh from 0.")
}

// repeatingLaps sets out some laps of such a game, with the laps between them in which nobody leaves.
func (w *writer) repeatingLaps(r run) {
	listing[fact.Move]{"leg", w.beginLivesTable(), func(m fact.Move) [][]string {
		lap := topic(m).(fact.Lap)
		return append(w.waitRows(lap.Waits), w.livesRow(m.Number.String(), lap.Start, ""))
	}}.write(w, r)
}

// beginLivesTable says what a table of lives shows, and returns its headings.
func (w *writer) beginLivesTable() []string {
	isNew := w.once("Each line below is the start of a lap: how many stand, which visit of a round comes next, " +
		"and the lives, as they repeat from number 0 on. " +
		"A lap in which some soldier goes out ends a leg, and its line has the number of that leg.")
	if isNew {
		w.explainCycles()
	} else {
		w.say("Play goes on:")
	}
	if w.Asked == Clock {
		return []string{"leg", "standing", "visit", "visits so far", "lives"}
	}
	return []string{"leg", "standing", "visit", "lives"}
}

// explainCycles says how to read the last column of a table of lives.
func (w *writer) explainCycles() {
	w.say("A cycle is the laps after which the same visit of a round comes next again, " +
		"so every cycle takes the same number of lives from a given soldier. " +
		"These losses are listed as the lives are: " +
		"losing 2, 3 would mean that number 0 loses 2 lives, number 1 loses 3, number 2 loses 2, and so on. " +
		"Cycles are taken all at once, as many as leave each soldier a life.")
	if w.game.Lives.ClampUint64() >= manyLives {
		w.also(" To keep a list short, $L$ stands for the least of its large numbers. " +
			"So $L$ changes from line to line, and its value follows each list.")
	}
}

func (w *writer) waitRows(waits []fact.Wait) (rows [][]string) {
	for _, wait := range waits {
		then := "; then " + counted(wait.Laps, "lap") + " with none out"
		if !wait.Cycles.Is(0) {
			then = "; then " + w.digits(wait.Cycles) + " " + plural(wait.Cycles, "cycle") + " of " +
				counted(wait.Laps, "lap") + ", in each losing " + w.listLives(wait.Losses)
		}
		rows = append(rows, w.livesRow("", wait.Start, then))
	}
	return rows
}

func (w *writer) livesRow(number string, start fact.LapStart, then string) []string {
	row := append([]string{number}, w.numbers(start.Standing, start.Phase.Inc())...)
	if w.Asked == Clock {
		row = append(row, w.digits(start.Visits))
	}
	return append(row, w.listLives(start.Lives)+then)
}

// manyLives is the least number of lives that counts as large.
const manyLives = 1000

// listLives lists some lives. Where several are large, they mostly lie close together, and are written as L+d.
func (w *writer) listLives(lives []num.Int) string {
	if lives == nil {
		return tooMany
	}
	large := slices.DeleteFunc(slices.Clone(lives), func(l num.Int) bool { return l.ClampUint64() < manyLives })
	items := w.numbers(lives...)
	if len(large) < 2 {
		return strings.Join(items, ", ")
	}
	least := slices.MinFunc(large, num.Int.Cmp)
	for i, l := range lives {
		if !l.Less(least) && l.Sub(least).ClampUint64() < manyLives {
			items[i] = strings.TrimSuffix("L+"+l.Sub(least).String(), "+0")
		}
	}
	return strings.Join(items, ", ") + " with L=" + w.digits(least)
}

func (w *writer) lastLives(f fact.LastLives) {
	// The laps of the last soldier alone decide nothing but the clock.
	if f.Standing.Is(1) && w.Asked != Clock {
		return
	}
	if f.Waits != nil {
		w.addListing(w.beginLivesTable(), w.waitRows(f.Waits))
	}
	w.say("After these laps, each soldier still in is down to one life.")
}

func (w *writer) unrolled(f fact.Unrolled) {
	w.say("By now a block has grown to %v soldiers, so the game of the last %v is played out. ", f.Length, f.Standing)
	w.also("That takes %v in which some soldier leaves.", counted(f.Laps, "more lap"))
}
