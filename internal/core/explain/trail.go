package explain

import "example.com/josephus/internal/core/fact"

// trail words the one-life games that have too many laps to go through.
func (w *writer) trail(r run) {
	switch f := r.first().(type) {
	case fact.Trail:
		w.number()
		w.defineVisit()
		w.context = f
		w.say("Think of the circle as a queue, in which a soldier who is skipped goes to the back. Count the visits from 0, so that number $x$ has visit $x$. With $n = %v$ soldiers, whoever is skipped after $j$ earlier skips is next visited on visit $n + j$. A round of the pattern has %v visits, of which %v are skips.",
			f.N, f.Pattern.Period, f.Pattern.Skips)
		if f.Forwards {
			w.say("Follow %v from visit %v, until a visit is a hit.", w.subject(), f.Asked)
			return
		}
		w.say("Place %v is ", f.Asked)
		w.nthVisit(f.Pattern, true, f.Asked.Dec())
		w.also(" Follow that soldier back to his first visit, which is below $n$.")
	case fact.TrailStep:
		t := w.context.(fact.Trail)
		steps(w, r, "step", func(s fact.TrailStep) {
			skips := s.Later.Sub(t.N)
			if !t.Forwards {
				w.step("Before visit %v, he was skipped after $%v - %v = %v$ other skips. That was ", s.Later, s.Later, t.N, skips)
				w.nthVisit(t.Pattern, false, skips)
				return
			}
			rounds, rest := s.Earlier.DivMod(t.Pattern.Period)
			w.step("Visit $%v = %v*%v + %v$ is a skip, after $%v*%v + %v = %v$ others. His next is $%v + %v = %v$.",
				s.Earlier, rounds, t.Pattern.Period, rest, rounds, t.Pattern.Skips, t.Pattern.SkipsBefore(rest), skips, t.N, skips, s.Later)
		})
	case fact.TrailEnd:
		t := w.context.(fact.Trail)
		if !t.Forwards {
			w.say("Visit %v is below $n$, so that is his number.", f.Visit)
			return
		}
		rounds, rest := f.Visit.DivMod(t.Pattern.Period)
		w.say("Visit $%v = %v*%v + %v$ is a hit. His place is the number of hits so far: $%v*%v + %v = %v$.",
			f.Visit, rounds, t.Pattern.Period, rest, rounds, t.Pattern.Hits, t.Pattern.HitsBefore(rest).Inc(), f.Place)
	}
}

// passes words the games on a line that have too many passes to go through.
func (w *writer) passes(r run) {
	switch f := r.first().(type) {
	case fact.Passes:
		w.number()
		w.say("Each pass along the line keeps those whom it skips, and the next meets them in the opposite order. So counting skips tells how many stand in each pass, and carries a soldier's number from one to the next. This game has too many passes to set out.")
	case fact.PassLeaver:
		w.say("Place %v falls in the pass that begins with %v standing, at number %v from the end where it starts.", f.Place, f.Standing, f.Position)
	case fact.PassHit:
		w.say("In the pass that begins with %v standing, %v is hit at number %v from the end where it starts. That is place %v.", f.Standing, w.subject(), f.Position, f.Place)
	case fact.CarriedBack:
		w.say("Carried back through the passes before it, he is number %v.", f.Position)
	}
}
