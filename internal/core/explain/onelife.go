package explain

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

func lapWord(turns bool) (word, title string) {
	if turns {
		return "pass", "Pass"
	}
	return "lap", "Lap"
}

// stepLaps words the laps in which every q-th leaves.
func (w *writer) stepLaps(r run, first fact.Move) {
	l := first.Stage.(fact.StepLap)
	word, title := lapWord(l.Turns && l.Sieve.Is(0))
	if l.Size.Is(1) && w.Asked != Clock {
		w.say("The one soldier who remains is number 0, and has the last place.")
		return
	}
	w.stepLapRule(l)
	head := func(l fact.StepLap) {
		w.step("%v %v: $m = %v$, ", title, l.Number, l.Size)
		if !l.Sieve.Is(0) {
			if l.Size.Less(l.Sieve) && !l.HitFirst {
				w.also("and the count %v goes round to number $(%v - 1) mod %v = %v$ alone. That is like ", l.Sieve, l.Sieve, l.Size, l.Size.Dec().Sub(l.Carried))
			} else if l.Size.Less(l.Sieve) {
				w.also("and the count %v takes the first alone. That is like ", l.Sieve)
			}
			w.also("$q = %v$, ", l.Step)
		}
		w.also("$c = %v$. ", l.Carried)
	}
	sizes := func(m fact.Move, l fact.StepLap) {
		head(l)
		w.also("Out: $floor((%v + %v)/%v) = %v$. Remain: $%v - %v = %v$.", l.Size, l.Carried, l.Step, m.Leavers, l.Size, m.Leavers, l.Size.Sub(m.Leavers))
		w.context = l
	}
	switch first.Kind {
	case fact.Passed:
		steps(w, r, word, func(m fact.Move) { sizes(m, m.Stage.(fact.StepLap)) })
	case fact.Stayed:
		w.say("Follow %v. At number $x$ he leaves if $q$ divides $x + c + 1$. Otherwise $floor((x + c)/q)$ soldiers with lower numbers go out, and his number falls by that many.", w.subject())
		w.reversal(l.Turns)
		steps(w, r, word, func(m fact.Move) {
			l := m.Stage.(fact.StepLap)
			sizes(m, l)
			rank := unturned(m, l.Size, l.Turns)
			if w.also(" He goes from %v to $%v - floor((%v + %v)/%v) = %v$", m.Position, m.Position, m.Position, l.Carried, l.Step, rank); l.Turns {
				w.also(", or from the other end $%v - 1 - %v = %v$", l.Size.Sub(m.Leavers), rank, m.Rank)
			}
			w.also(".")
		})
	case fact.Found:
		sizes(first, l)
		w.found(first, word+" "+l.Number.Short())
		w.also(" That one is number $%v*%v - 1 - %v = %v$.", first.Rank.Inc(), l.Step, l.Carried, first.Position)
	case fact.Left:
		head(l)
		w.also("At number %v, %v leaves, since %v divides $%v + %v + 1$. He is departure number $(%v + %v + 1)/%v = %v$ of this %v.",
			first.Position, w.subject(), l.Step, first.Position, l.Carried, first.Position, l.Carried, l.Step, first.Rank.Inc(), word)
		w.placed(first)
	case fact.Back:
		w.say("Now go back, %v by %v. If he is number $x$ among those who remain, then $floor((x + c)/(q - 1))$ soldiers with lower numbers went out in that %v. Add them back.", word, word, word)
		w.reversal(l.Turns)
		steps(w, r, word, func(m fact.Move) {
			l := m.Stage.(fact.StepLap)
			rank := w.turnBack(m, title, l.Number, l.Size, l.Turns)
			w.also("he had been number $%v + floor((%v + %v)/%v) = %v$.", rank, rank, l.Carried, l.Step.Dec(), m.Position)
		})
	}
}

func (w *writer) stepLapRule(l fact.StepLap) {
	switch {
	case !l.Sieve.Is(0):
		if w.once("Go lap by lap, and number the $m$ who stand from 0 each time, from the end at which the lap starts. With the count $q$, number $x$ leaves if $q$ divides $x + c + 1$, ") {
			if l.HitFirst {
				w.also("where $c = q - 1$ makes the first soldier leave.")
			} else {
				w.also("where $c = 0$ as long as the count fits.")
			}
		}
	case l.Turns:
		w.once("Go pass by pass, with the step $q = %v + 1 = %v$, and number the $m$ who stand from 0 each time, from the end at which the pass starts. Let $c$ be how far the count has got before number 0. The next $c$ is $(m + c) mod q$, less 1 unless that is 0: a soldier who stays at the end is not counted twice.", l.Step.Dec(), l.Step)
	default:
		w.once("Go lap by lap, with the step $q = %v + 1 = %v$, and number the $m$ who stand from 0 each time. Let $c$ be how far the count has got as a lap begins; the next $c$ is $(m + c) mod q$.", l.Step.Dec(), l.Step)
	}
}

func (w *writer) reversal(turns bool) {
	if turns {
		w.also(" Each turn reverses the numbering: number $x$ of $s$ soldiers is number $s - 1 - x$ from the other end.")
	}
}

// unturned returns how many stay before the soldier, from the end at which the lap started.
func unturned(m fact.Move, size num.Int, turns bool) num.Int {
	if turns {
		return size.Sub(m.Leavers).Dec().Sub(m.Rank)
	}
	return m.Rank
}

// turnBack begins the step that undoes a lap, and returns unturned.
func (w *writer) turnBack(m fact.Move, title string, number, size num.Int, turns bool) num.Int {
	rank := unturned(m, size, turns)
	if w.step("%v %v: ", title, number); turns {
		w.also("from the other end he is $%v - 1 - %v = %v$, so ", size.Sub(m.Leavers), m.Rank, rank)
	}
	return rank
}

// patternLaps words the laps of any other pattern.
func (w *writer) patternLaps(r run, first fact.Move) {
	l := first.Stage.(fact.PatternLap)
	p := l.Pattern
	word, title := lapWord(l.Turns)
	w.defineVisit()
	if w.once("Go %v by %v, and number those who stand from 0 each time. Count the visits from 0 too, and let $S(t)$ be how many of the first $t$ are skips. Each whole round of %v visits has %v.",
		word, word, p.Period, counted(p.Skips, "skip")) && l.Turns {
		w.also(" The numbers run from the end at which the pass starts. If the last visit of a pass was a skip, it serves as the first visit of the next.")
	}
	sizes := func(m fact.Move, l fact.PatternLap) {
		end := l.Time.Add(l.Size)
		w.context = l
		w.step("%v %v: %v stand, and it begins with visit %v. So $S(%v + %v) - S(%v) = %v - %v = %v$ stay.",
			title, l.Number, l.Size, l.Time, l.Time, l.Size, l.Time, p.SkipsBefore(end), p.SkipsBefore(l.Time), l.Size.Sub(m.Leavers))
	}
	switch visit := l.Time.Add(first.Position); first.Kind {
	case fact.Passed:
		steps(w, r, word, func(m fact.Move) { sizes(m, m.Stage.(fact.PatternLap)) })
	case fact.Stayed:
		steps(w, r, word, func(m fact.Move) {
			l := m.Stage.(fact.PatternLap)
			sizes(m, l)
			visit, rank := l.Time.Add(m.Position), unturned(m, l.Size, l.Turns)
			w.also(" Visit $%v + %v = %v$ skips %v, who becomes number $S(%v) - S(%v) = %v - %v = %v$", l.Time, m.Position, visit, w.subject(), visit, l.Time, p.SkipsBefore(visit), p.SkipsBefore(l.Time), rank)
			if l.Turns {
				w.also(", or from the other end $%v - 1 - %v = %v$", l.Size.Sub(m.Leavers), rank, m.Rank)
			}
			w.also(".")
		})
	case fact.Found:
		sizes(first, l)
		w.say("Place %v is ", first.Gone.Add(first.Rank).Inc())
		w.nthVisit(p, true, p.HitsBefore(visit))
		w.also(" That is in %v %v, and goes to number $%v - %v = %v$.", word, l.Number, visit, l.Time, first.Position)
	case fact.Left:
		w.say("%v %v begins with visit %v, so %v has visit $%v + %v = %v$, which is a hit. His place is the number of hits so far: $%v + 1 - S(%v) = %v + 1 - %v = %v$.",
			title, l.Number, l.Time, w.subject(), l.Time, first.Position, visit, visit, visit, visit, p.SkipsBefore(visit), p.HitsBefore(visit).Inc())
	case fact.Back:
		w.say("Now go back, %v by %v. If he is number $x$ among those who remain after one that began with visit $t$, then $S(t) + x$ skips came before his.", word, word)
		w.reversal(l.Turns)
		steps(w, r, word, func(m fact.Move) {
			l := m.Stage.(fact.PatternLap)
			rank, visit := w.turnBack(m, title, l.Number, l.Size, l.Turns), l.Time.Add(m.Position)
			w.also("$%v + %v = %v$ skips came before his. His is ", p.SkipsBefore(l.Time), rank, p.SkipsBefore(visit))
			w.nthVisit(p, false, p.SkipsBefore(visit))
			w.also(" He had been number $%v - %v = %v$.", visit, l.Time, m.Position)
		})
	}
}

// nthVisit goes on with the visit of the hit or the skip that has so many before it.
func (w *writer) nthVisit(p *pattern.Pattern, hit bool, before num.Int) {
	kind, perRound, time := "skip", p.Skips, p.SkipTime
	if hit {
		kind, perRound, time = "hit", p.Hits, p.HitTime
	}
	rounds, rest := before.DivMod(perRound)
	w.also("the %v %v after $floor(%v/%v) = %v$ rounds, on visit $%v*%v + %v = %v$.", rest.Inc().Ordinal(), kind, before, perRound, rounds, rounds, p.Period, time(rest), time(before))
}
