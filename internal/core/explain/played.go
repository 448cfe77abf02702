package explain

import (
	"slices"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// playedOut words the games that have no better argument than playing them.
func (w *writer) playedOut(r run) {
	switch f := r.first().(type) {
	case fact.PlayedOut:
		w.say("We know no short argument for this, so the game of %v is played out.", counted(f.N, "soldier"))
	case fact.Departed:
		steps(w, r, "place", func(f fact.Departed) {
			if w.numbered {
				w.step("Place %v goes to number %v.", f.Place, f.Position)
			} else {
				w.step("Place %v goes to %v.", f.Place, w.soldier(f.Position))
			}
		})
	case fact.HeldCount:
		each(r, func(f fact.HeldCount) { w.visits = append(w.visits, f.Count.Count.Abs()) })
		w.say("Each count depends on who is there, so the game is played out. A count starts at the gap that the last soldier left.")
		steps(w, r, "removal", func(f fact.HeldCount) {
			if f.Standing.Is(1) && w.Asked != Clock {
				w.step("Only %v remains.", w.soldier(f.Position))
			} else {
				w.step("Removal %v: %v standing, and the count is %v. It ends on %v.", f.I, f.Standing, f.Count.Count, w.soldier(f.Position))
			}
		})
	case fact.Settled:
		w.say("From $2^(n+2)$ lives on, the order of $n$ soldiers no longer changes. So take $2^(%v+2) = %v$ lives each.", f.N, f.Lives)
	case fact.PlayedLap:
		w.playedLaps(r, f)
	}
}

func (w *writer) playedLaps(r run, first fact.PlayedLap) {
	lap, title := lapWord(first.Line)
	w.defineVisit()
	w.say("Play the game one %v at a time, so that each soldier has one visit. A round runs on from each %v into the next.", lap, lap)
	if first.Line {
		w.also(" The soldier at an end is visited only once as the passes turn.")
	}
	r.whole = 2 * wholeRun
	steps(w, r, lap, func(f fact.PlayedLap) {
		if f.Losses != nil {
			w.repeatedLaps(f, lap)
		} else {
			w.step("%v %v starts at visit %v of a round, and ", title, f.Number, f.Phase.Inc())
			w.hits(f)
		}
		if f.Hit != nil || f.Losses != nil {
			w.standing(f)
		}
		if w.Asked == Clock {
			w.also(" Visits so far: %v.", f.Visits)
		}
	})
	last := r.facts[len(r.facts)-1].(fact.PlayedLap)
	if left := slices.DeleteFunc(slices.Clone(last.Lives), func(lives num.Int) bool { return lives.Is(0) }); len(left) == 1 && w.Place.Eq(w.N) {
		w.say("Only %v remains.", w.list(groups(last.Lives)[0].soldiers))
	} else {
		w.say("That makes %v gone, and the last of them is %v.", num.I(len(last.Lives)-len(left)), w.list(last.Out[len(last.Out)-1:]))
	}
}

func (w *writer) hits(f fact.PlayedLap) {
	switch {
	case f.Hit == nil:
		w.also("hits nobody.")
	case len(f.Hit) == len(f.Out):
		w.also("removes %v.", w.list(f.Out))
	case f.Out == nil:
		w.also("hits %v.", w.list(f.Hit))
	default:
		w.also("hits %v, which removes %v.", w.list(f.Hit), w.list(f.Out))
	}
}

func (w *writer) repeatedLaps(f fact.PlayedLap, lap string) {
	w.step("The next %v would start just as the one %v ago did, and nobody has gone since. In that time", lap, counted(f.Cycle, lap))
	losers := groups(f.Losses)
	for i, g := range losers {
		w.also(" %v lost %v%v", w.list(g.soldiers), counted(g.value, "life"), punctuation(uint64(i), uint64(len(losers)), ";"))
	}
	// The soldier who sets the number of repeats is the one with the fewest to spare.
	tightest := 0
	for x, loss := range f.Losses {
		if !loss.Is(0) && !loss.Less(f.Lives[x]) {
			tightest = x
		}
	}
	w.also(" That repeats $floor((%v - 1)/%v) = %v$ more times with nobody leaving, up to the end of %v %v.",
		f.Lives[tightest].Add(f.Times.Mul(f.Losses[tightest])), f.Losses[tightest], f.Times, lap, f.Number)
}

// standing says who is left with how many lives.
func (w *writer) standing(f fact.PlayedLap) {
	for _, g := range groups(f.Lives) {
		switch {
		case f.OneLife:
			w.also(" Remaining: %v.", w.list(g.soldiers))
		case g.value.Is(1):
			w.also(" With 1 life: %v.", w.list(g.soldiers))
		default:
			w.also(" With %v lives: %v.", g.value, w.list(g.soldiers))
		}
	}
}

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
