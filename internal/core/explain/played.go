package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// This file words the games that have no better argument than playing them.

func (w *writer) playedOut(f fact.PlayedOut) {
	w.useLabels()
	w.say("We know no short argument for this, so the game of %v is played out.", counted(f.N, w.noun))
}

// goneBefore returns how many left before the game at hand, if its places are told as those of the whole game.
func (w *writer) goneBefore() num.Int {
	if w.listsGame() {
		return w.goneFromList()
	}
	return num.Zero
}

func (w *writer) departed(f fact.Departed) {
	w.step("Place %v goes to %v.", w.goneBefore().Add(f.Place), w.one(f.Position))
}

func (w *writer) heldCounts(r run) {
	each(r, func(f fact.HeldCount) { w.countLaps(num.One, f.Count.Count.Abs()) })
	w.say("Each count depends on the soldiers that are there, so the game is played out. " +
		"A count starts at the gap that the last soldier left.")
	steps(w, r, "removal", func(f fact.HeldCount) {
		if f.Standing.Is(1) && w.Asked != Clock {
			w.step("Only %v remains.", w.soldier(f.Position))
			return
		}
		w.step("Removal %v: %v standing, and the count is %v. ", f.I, f.Standing, f.Count.Count)
		w.also("It ends on %v.", w.soldier(f.Position))
	})
}

func (w *writer) settledLives(f fact.Settled) {
	w.say("From $2^(n+2)$ lives on, the order of $n$ soldiers no longer changes. ")
	w.also("So take $2^(%v+2) = %v$ lives each.", f.N, f.Lives)
}

func (w *writer) answerSettles(f fact.AnswerSettles) {
	w.say("A search through all large numbers of lives, which is not set out here, finds one answer for them all. ")
	w.also("It is the same as with %v each, so take that game.", counted(f.Lives, "life"))
	w.Lives, w.game.Lives = f.Lives, f.Lives
}

func (w *writer) alone(f fact.Alone) {
	w.useLabels()
	// In a small game, the last list has shown that already.
	if !w.listsGame() || w.N.Is(1) {
		w.say("Only %v remains.", w.one(f.Position))
	}
	if w.countsParts() {
		w.visits.pattern = f.Pattern
		w.visits.lastHit = f.Lives
		w.visits.standing = num.One
	}
}

func (w *writer) playedLaps(r run) {
	first, last := r.first().(fact.PlayedLap), r.last().(fact.PlayedLap)
	word, title := lapWord(first.Line)
	w.useLabels()
	w.say("Play the game one %v at a time, so that each soldier has one visit. ", word)
	w.also("A round (%v) runs on from each %v into the next.", first.Pattern.String(), word)
	if first.Line {
		w.also(" The soldier at an end is visited only once as the passes turn.")
	}
	r.whole = fact.MaxToldLaps
	steps(w, r, word, func(f fact.PlayedLap) {
		if f.Losses != nil {
			w.repeatedLaps(f, word)
		} else {
			w.step("%v %v starts at visit %v of a round. ", title, f.Number, f.Phase.Inc())
			w.skipsAndHits(f)
		}
		w.afterLap(f, word)
	})
	if !w.Place.Eq(w.N) {
		latest := num.I(last.Out[len(last.Out)-1])
		w.say("Stop there: %v is the %v to go.", w.one(latest), w.goneAfter(last).Ordinal())
	}
	if w.countsParts() {
		w.visits.parts = append(w.visits.parts, last.Visits)
	}
}

func (w *writer) skipsAndHits(f fact.PlayedLap) {
	w.also("It ")
	hit := w.list(f.Hit)
	// Where most are hit, the skips are what the eye follows.
	if f.Skipped != nil && len(f.Skipped) < len(f.Hit) {
		w.also("skips %v, and ", w.list(f.Skipped))
		hit = w.bareList(f.Hit)
	}
	switch {
	case f.Hit == nil:
		w.also("has no hit.")
	case len(f.Hit) == len(f.Out):
		w.also("removes %v.", hit)
	case f.Out == nil:
		w.also("hits %v.", hit)
	default:
		w.also("hits %v. Out: %v.", hit, w.bareList(f.Out))
	}
}

func (w *writer) repeatedLaps(f fact.PlayedLap, word string) {
	w.step("The next %v would start just as the one %v ago did, ", word, counted(f.Cycle, word))
	w.also("and no soldier has gone since. In that time")
	for i, g := range groups(f.Losses) {
		if i > 0 {
			w.also(";")
		}
		w.also(" %v lost %v", w.list(g.soldiers), counted(g.value, "life"))
	}
	// The repeats end with a soldier who cannot afford the loss once more.
	var lives, loss num.Int
	for x, lost := range f.Losses {
		if !lost.Is(0) && !lost.Less(f.Lives[x]) {
			loss = lost
			lives = f.Lives[x].Add(f.Times.Mul(lost))
		}
	}
	w.also(". That repeats $floor((%v - 1)/%v) = %v$ more times ", lives, loss, f.Times)
	w.also("with none leaving, up to the end of %v %v.", word, f.Number)
}

// afterLap says who is left with how many lives, and what the question needs counted.
func (w *writer) afterLap(f fact.PlayedLap, word string) {
	if f.Hit != nil || f.Losses != nil {
		for _, g := range groups(f.Lives) {
			if f.OneLife {
				w.also(" Still in: %v.", w.bareList(g.soldiers))
			} else {
				w.also(" With %v: %v.", counted(g.value, "life"), w.bareList(g.soldiers))
			}
		}
	}
	switch {
	case w.countsParts():
		w.also(" Visits since %v 1 began: %v.", word, f.Visits)
	case f.Out != nil && !w.Place.Eq(w.N):
		w.also(" Gone so far: %v.", w.goneAfter(f))
	}
}

func (w *writer) goneAfter(f fact.PlayedLap) num.Int {
	gone := w.goneBefore()
	for _, lives := range f.Lives {
		if lives.Is(0) {
			gone = gone.Inc()
		}
	}
	return gone
}

// group is the soldiers who have the same number of lives, or lost the same.
type group struct {
	value    num.Int
	soldiers []int
}

// groups gathers the soldiers by their values other than 0, the largest first.
func groups(values []num.Int) (all []group) {
	for x, value := range values {
		if i := slices.IndexFunc(all, func(g group) bool { return g.value.Eq(value) }); i >= 0 {
			all[i].soldiers = append(all[i].soldiers, x)
		} else if !value.Is(0) {
			all = append(all, group{value, []int{x}})
		}
	}
	slices.SortFunc(all, func(a, b group) int { return b.value.Cmp(a.value) })
	return all
}
