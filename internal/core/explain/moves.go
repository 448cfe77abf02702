package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// smaller words the way of a question into the game that some stages have left.
func (w *writer) smaller(f fact.Smaller) {
	switch {
	case playsFirstLaps(w.context) && !f.N.Is(1):
		w.say("These laps take ")
		w.endPart(f.Visits)
		w.resumePattern(f)
	case w.countsParts() && !f.Visits.Is(0):
		w.say("This part of the game takes ")
		w.endPart(f.Visits)
	}
	w.enter(f)
	if _, wereCounts := w.context.(fact.Count); wereCounts {
		w.say("The opening removes %v. We come back to that at the end.", counted(f.Gone, w.noun))
	}
	if !f.Gone.Is(0) && !f.N.Is(1) && !w.listsGame() {
		w.renumber(f)
	}
	w.context = nil
}

// playsFirstLaps reports whether an argument plays l whole laps, which may end within a round.
func playsFirstLaps(opening fact.Fact) bool {
	switch opening.(type) {
	case fact.OneLifeSet, fact.CommonFactor:
		return true
	}
	return false
}

// resumePattern says where in its round the paper's pattern goes on.
func (w *writer) resumePattern(f fact.Smaller) {
	rounds, rest := f.Visits.DivMod(f.Pattern.Period)
	if rest.Is(0) {
		w.also(" That is %v of %v visits, so the pattern starts afresh.",
			counted(rounds, "whole round"), f.Pattern.Period)
		return
	}
	w.also(" A round has %v visits, ", f.Pattern.Period)
	w.also("and $%v = %v*%v + %v$. ", f.Visits, rounds, f.Pattern.Period, rest)
	w.also("So play goes on from the %v visit of a round", rest.Inc().Ordinal())
	if next := f.Pattern.Runs[0]; next.Hit {
		w.also(", with %v before the next skip.", counted(next.Len, "hit"))
	} else {
		w.also(", which is a skip.")
	}
}

// renumber introduces a smaller game of two soldiers or more.
func (w *writer) renumber(f fact.Smaller) {
	w.say("What is left is a game of %v, numbered afresh from 0.", counted(f.N, w.noun))
	if w.Asked == Who && !w.asksSurvivor() {
		w.also(" With %v gone, we want its place $%v - %v = %v$.", f.Gone, f.Place.Add(f.Gone), f.Gone, f.Place)
	}
	switch last := w.context.(type) {
	case fact.StepLap:
		carried := last.Size.Add(last.Carried).Mod(last.Step)
		w.also(" The count has got to $(%v + %v) mod %v = %v$, ", last.Size, last.Carried, last.Step, carried)
		w.also("so its first count is $%v - %v = %v$.", last.Step, carried, last.Step.Sub(carried))
	case fact.PatternLap:
		w.also(" It begins with visit %v.", last.Time.Add(last.Size))
		w.also(" Each count runs from there, or from a hit, up to the next hit.")
	case fact.Lemma5, fact.OneLifeSet, fact.CommonFactor: // the pattern is unchanged, or has been told
	default:
		if f.Pattern != nil {
			w.also(" From here the pattern runs: %v, and repeats.", f.Pattern.String())
		}
	}
}

// larger words the way of a place back out of a smaller game.
func (w *writer) larger(f fact.Larger) {
	if w.stillIn != nil && !f.N.Less(num.I(len(w.stillIn))) {
		return // the list counts all who have gone
	}
	w.say("Add the %v gone before the game of %v began: that makes place $%v + %v = %v$.",
		f.Gone, f.N, f.Gone, f.Place, f.Gone.Add(f.Place))
}

// whichDeparture says which of a stage's departures is sought.
func (w *writer) whichDeparture(m fact.Move, stage string) {
	departure := m.Rank.Inc()
	if m.Gone.Is(0) {
		w.say("Place %v falls in %v: it is the %v departure there.", departure, stage, departure.Ordinal())
		return
	}
	place := m.Gone.Add(departure)
	w.say("Place %v falls in %v. ", place, stage)
	w.also("With %v gone before, it is departure number $%v - %v = %v$ there.", m.Gone, place, m.Gone, departure)
}

// whichPlace gives the place of a soldier who leaves in a stage.
func (w *writer) whichPlace(m fact.Move) {
	departure := m.Rank.Inc()
	if m.Gone.Is(0) {
		w.also(" That is place %v.", departure)
		return
	}
	w.also(" With the %v gone before, that is place $%v + %v = %v$.", m.Gone, m.Gone, departure, m.Gone.Add(departure))
}

// undescribedStage words the moves of a stage of which nothing is known but its result.
func (w *writer) undescribedStage(r run) {
	if w.stillIn != nil {
		w.useLabels() // such a stage ends the game, and the conclusion gives its result
		return
	}
	w.number()
	each(r, func(m fact.Move) {
		switch m.Kind {
		case fact.Passed:
			w.say("That removes %v.", counted(m.Leavers, w.noun))
		case fact.Stayed:
			w.say("Number %v stays, and becomes number %v.", m.Position, m.Rank)
		case fact.Back:
			w.say("Before that, number %v had been number %v.", m.Rank, m.Position)
		case fact.Found:
			w.whichDeparture(m, "this part of the game")
			w.also(" That one is number %v.", m.Position)
		case fact.Left:
			w.say("At number %v, %v is departure number %v here.", m.Position, w.subject(), m.Rank.Inc())
			w.whichPlace(m)
		}
	})
}
