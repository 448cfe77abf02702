package explain

import (
	"slices"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// visitCount adds up the visits of a game, part by part. A part ends wherever the
// question passes to a smaller game.
type visitCount struct {
	parts []num.Int // the visits of the finished parts, which the reader has been told
	laps  []laps    // what is known of the part at hand
	// endsInLap says that laps holds whole laps, and then the start of the one in which the soldier leaves.
	endsInLap bool

	// Once there is one life each, or one soldier, it is known which hit is the soldier's
	// last, and the pattern tells the rest. Counted from the start of pattern, that is lastHit.
	pattern *pattern.Pattern
	lastHit num.Int
	// standing is how many were in at the start of pattern.
	standing num.Int
}

// laps is so many laps or counts, each of the same number of visits.
type laps struct{ count, visits num.Int }

// countLaps adds to what is known of the part at hand.
func (w *writer) countLaps(count, visits num.Int) {
	if !count.Is(0) && !visits.Is(0) {
		w.visits.laps = append(w.visits.laps, laps{count, visits})
	}
}

// countsParts reports whether the clock is asked for, and the pattern cannot yet tell it.
func (w *writer) countsParts() bool { return w.Asked == Clock && w.visits.pattern == nil }

// enter makes g the game at hand.
func (w *writer) enter(g fact.Smaller) {
	w.game = g
	w.visits.laps = nil
	if w.countsParts() && g.Lives.Is(1) && g.Pattern != nil {
		w.visits.pattern = g.Pattern
		w.visits.standing = g.N
		w.visits.lastHit = w.Place.Sub(w.N.Sub(g.N))
	}
}

// endPart ends a sentence with the visits of the part at hand. It shows how they add
// up, unless some laps were left out of the working.
func (w *writer) endPart(total num.Int) {
	var sum num.Int
	var terms []string
	var args []any
	for _, l := range w.visits.laps {
		sum = sum.Add(l.count.Mul(l.visits))
		if l.count.Is(1) {
			terms = append(terms, "%v")
			args = append(args, l.visits)
		} else {
			terms = append(terms, "%v*%v")
			args = append(args, l.count, l.visits)
		}
	}
	switch {
	case sum.Eq(total) && len(args) > 1:
		w.also("$"+strings.Join(terms, " + ")+" = %v$ visits.", append(args, total)...)
	case total.Is(1):
		w.also("1 visit.")
	default:
		w.also("%v visits.", total)
	}
	if w.countsParts() {
		w.visits.parts = append(w.visits.parts, total)
	}
}

// addUpClock gives the visits of the last part, and the sum of all the parts.
func (w *writer) addUpClock() {
	last := w.Clock
	var parts []any
	for _, part := range w.visits.parts {
		last = last.Sub(part)
		parts = append(parts, part)
	}
	since := "From the start"
	if parts != nil {
		since = "For the last part"
	}
	switch {
	case w.visits.pattern != nil:
		w.visitOfLastHit()
	case w.visits.endsInLap:
		w.say("%v, add the visits of the whole laps, and those of the last lap up to %v: ", since, w.subject())
		w.endPart(last)
	case !last.Is(0):
		w.say("%v, play up to the last hit on %v takes ", since, w.subject())
		w.endPart(last)
	}
	if !last.Is(0) {
		parts = append(parts, last)
	}
	if len(parts) > 1 {
		sum := strings.Join(slices.Repeat([]string{"%v"}, len(parts)), " + ")
		w.say("With the earlier visits, that makes $"+sum+" = %v$.", append(parts, w.Clock)...)
	}
}

func (w *writer) visitOfLastHit() {
	p, hit, standing := w.visits.pattern, w.visits.lastHit, w.visits.standing
	switch {
	case standing.Is(1):
		w.say("Alone, %v has every visit, and leaves at hit number %v.", w.subject(), hit)
	case standing.Eq(w.N):
		w.say("With one life each, every hit removes a soldier. So %v takes hit number %v.", w.subject(), hit)
	default:
		w.say("From the time when %v were still in, every hit removes a soldier. ", standing)
		w.also("Counted from there, %v takes hit number $%v - %v = %v$.", w.subject(), w.Place, w.N.Sub(standing), hit)
	}
	if w.visits.parts != nil {
		w.also(" From there a round runs: %v.", p.String())
	}
	rounds, earlierHits := hit.Dec().DivMod(p.Hits)
	visit := p.Clock(earlierHits.Inc())
	if rounds.Is(0) {
		w.say("The %v hit is the %v visit.", hit.Ordinal(), visit.Ordinal())
		return
	}
	w.say("A round has %v and %v. ", counted(p.Period, "visit"), counted(p.Hits, "hit"))
	if p.Hits.Is(1) && visit.Eq(p.Period) {
		w.also("That hit ends the round, so this is visit $%v*%v = %v$.", hit, p.Period, p.Clock(hit))
		return
	}
	w.also("Whole rounds before that hit: $floor((%v - 1)/%v) = %v$. ", hit, p.Hits, rounds)
	w.also("It is the %v hit of the next round, on its %v visit: ", earlierHits.Inc().Ordinal(), visit.Ordinal())
	w.also("$%v*%v + %v = %v$.", rounds, p.Period, visit, p.Clock(hit))
}
