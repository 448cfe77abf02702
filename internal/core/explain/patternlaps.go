package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// patternLaps words the laps of a one-life game whose pattern has several hits.
func (w *writer) patternLaps(r run) {
	w.number()
	first := r.first().(fact.Move)
	l := first.Stage.(fact.PatternLap)
	p, visit := l.Pattern, l.Time.Add(first.Position)
	word, title := lapWord(l.Turns)
	firstVisit := lapColumn{"$t$", func(m fact.Move) num.Int { return m.Stage.(fact.PatternLap).Time }}
	w.patternLapRule(l)
	switch first.Kind {
	case fact.Passed:
		w.oneLifeLaps(r, word, w.patternLapSizes, firstVisit)
	case fact.Stayed:
		w.say("Follow %v from number %v. ", w.subject(), first.Position)
		w.also("If visit $t + x$ skips number $x$, its new number is $S(t + x) - S(t)$.")
		w.turningRule(l.Turns)
		w.oneLifeLaps(r, word, w.patternLapStayed, firstVisit)
	case fact.Found:
		w.patternLapSizes(first)
		w.say("Place %v is ", first.Gone.Add(first.Rank).Inc())
		w.nthHit(p, p.HitsBefore(visit))
		w.also(" That is in %v %v, and goes to number $%v - %v = %v$.", word, l.Number, visit, l.Time, first.Position)
	case fact.Left:
		w.say("%v %v begins with visit %v, ", title, l.Number, l.Time)
		w.also("so %v has visit $%v + %v = %v$, which is a hit. ", w.subject(), l.Time, first.Position, visit)
		w.also("The place is the number of hits so far: $%v + 1 - S(%v) = %v + 1 - %v = %v$.",
			visit, visit, visit, p.SkipsBefore(visit), p.HitsBefore(visit).Inc())
	case fact.Back:
		w.say("Now go back, %v by %v, from number %v. If a %v began with visit $t$, ", word, word, first.Rank, word)
		w.also("then number $x$ among those that remain was skipped after $S(t) + x$ other skips.")
		w.turningRule(l.Turns)
		w.oneLifeLaps(r, word, w.patternLapBack, firstVisit)
	}
}

func (w *writer) patternLapRule(l fact.PatternLap) {
	word, _ := lapWord(l.Turns)
	isNew := w.once("Go %v by %v, and number those still in from 0 each time. "+
		"Count the visits from 0 too, and let $S(t)$ be how many of the first $t$ are skips. "+
		"Each whole round of %v visits has %v. "+
		"If $m$ stand as a %v begins with visit $t$, then $S(t + m) - S(t)$ stay.",
		word, word, l.Pattern.Period, counted(l.Pattern.Skips, "skip"), word)
	if isNew && l.Turns {
		w.also(" The numbers run from the end at which the pass starts. " +
			"If the last visit of a pass was a skip, it serves as the first visit of the next.")
	}
}

func (w *writer) patternLapSizes(m fact.Move) {
	l := m.Stage.(fact.PatternLap)
	_, title := lapWord(l.Turns)
	skipsBefore, skipsAfter := l.Pattern.SkipsBefore(l.Time), l.Pattern.SkipsBefore(l.Time.Add(l.Size))
	w.step("%v %v: %v stand, and it begins with visit %v. ", title, l.Number, l.Size, l.Time)
	w.also("So $S(%v + %v) - S(%v) = %v - %v = %v$ stay.",
		l.Time, l.Size, l.Time, skipsAfter, skipsBefore, l.Size.Sub(m.Leavers))
	w.context = l
}

func (w *writer) patternLapStayed(m fact.Move) {
	l := m.Stage.(fact.PatternLap)
	p, visit := l.Pattern, l.Time.Add(m.Position)
	w.patternLapSizes(m)
	w.also(" Visit $%v + %v = %v$ is a skip for %v. ", l.Time, m.Position, visit, w.subject())
	w.also("The new number is $S(%v) - S(%v) = %v - %v = %v$",
		visit, l.Time, p.SkipsBefore(visit), p.SkipsBefore(l.Time), rankBeforeTurn(m, l.Size, l.Turns))
	w.turn(m, l.Size, l.Turns)
}

func (w *writer) patternLapBack(m fact.Move) {
	l := m.Stage.(fact.PatternLap)
	p, visit := l.Pattern, l.Time.Add(m.Position)
	_, title := lapWord(l.Turns)
	w.step("%v %v: ", title, l.Number)
	rank := w.turnBack(m, l.Size, l.Turns)
	w.also("$%v + %v = %v$ ", p.SkipsBefore(l.Time), rank, p.SkipsBefore(visit))
	w.also("%v came before. So it was ", plural(p.SkipsBefore(visit), "skip"))
	w.nthSkip(p, p.SkipsBefore(visit))
	w.also(" That went to number $%v - %v = %v$.", visit, l.Time, m.Position)
}

// nthHit ends a sentence with the visit of the hit that has so many before it.
func (w *writer) nthHit(p *pattern.Pattern, before num.Int) {
	w.nthVisit(p, "hit", p.Hits, p.HitTime, before)
}

// nthSkip is nthHit for a skip.
func (w *writer) nthSkip(p *pattern.Pattern, before num.Int) {
	w.nthVisit(p, "skip", p.Skips, p.SkipTime, before)
}

func (w *writer) nthVisit(p *pattern.Pattern, kind string, perRound num.Int, at func(num.Int) num.Int, before num.Int) {
	rounds, rest := before.DivMod(perRound)
	if perRound.Is(1) {
		w.also("the %v after %v, ", kind, counted(rounds, "whole round"))
	} else {
		w.also("the %v %v after $floor(%v/%v) = %v$ ", rest.Inc().Ordinal(), kind, before, perRound, rounds)
		w.also("%v, ", plural(rounds, "whole round"))
	}
	w.also("on visit $%v*%v + %v = %v$.", rounds, p.Period, at(rest), at(before))
}
