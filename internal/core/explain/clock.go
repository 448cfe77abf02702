package explain

import (
	"cmp"
	"strings"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

func (w *writer) clock() {
	w.defineVisit()
	if w.Pattern == nil {
		w.sumVisits()
		return
	}
	p := w.Pattern
	rounds, earlier := w.Place.Dec().DivMod(p.Hits)
	w.say("He takes hit number %v. A round of the pattern has %v visits and %v, so $floor((%v - 1)/%v) = %v$ whole rounds come before his.",
		w.Place, p.Period, counted(p.Hits, "hit"), w.Place, p.Hits, rounds)
	w.say("His is the %v hit of its round, on the round's %v visit: $%v*%v + %v = %v$.",
		earlier.Inc().Ordinal(), p.Clock(earlier.Inc()).Ordinal(), rounds, p.Period, p.Clock(earlier.Inc()), w.Clock)
}

// countVisits notes the visits of the stages in which a soldier is followed.
func (w *writer) countVisits(r run) {
	each(r, func(m fact.Move) {
		switch stage := m.Stage.(type) {
		case fact.Count:
			w.visits = append(w.visits, stage.Count.Abs())
		case fact.StepLap:
			visits := stage.Size
			if m.Kind == fact.Left {
				visits = m.Position.Inc()
			}
			if stage.Size.Less(stage.Sieve) && !stage.HitFirst {
				visits = stage.Sieve
			}
			w.visits = append(w.visits, visits)
		case fact.PatternLap, fact.Block:
			if m.Kind == fact.Left {
				w.visits, w.parts = []num.Int{m.Clock.Sub(m.Position).Dec(), m.Position.Inc()}, "The laps before his last and his own part of it"
			}
		case fact.Thinning:
			if m.Kind == fact.Left {
				_, scale := stage.N.Div(stage.N.Sub(m.Rank)).FloorLog(stage.Period)
				own := m.Position.Div(scale).Inc()
				w.visits, w.parts = []num.Int{m.Clock.Sub(own), own}, "Each thinning takes as many laps as there are lives. The laps before his last and his own part of it"
			}
		}
	})
}

// sumVisits adds up the clock, as far as the working has shown its parts.
func (w *writer) sumVisits() {
	var sum num.Int
	var terms []any
	for _, visits := range w.visits {
		sum, terms = sum.Add(visits), append(terms, visits)
	}
	w.say("The clock counts every visit up to his last hit, the skips included.")
	if sum.Eq(w.Clock) && len(terms) > 1 {
		w.also(" "+cmp.Or(w.parts, "The counts or laps above")+" make $%v"+strings.Repeat(" + %v", len(terms)-1)+" = %v$.", append(terms, sum)...)
	}
}
