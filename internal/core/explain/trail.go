package explain

import "example.com/josephus/internal/core/fact"

// trail opens a one-life game that has too many laps to go through.
func (w *writer) trail(f fact.Trail) {
	w.context = f
	w.number()
	w.say("Think of the circle as a queue, in which a soldier that is skipped goes to the back. ")
	w.also("Count the visits from 0, so that number $x$ has visit $x$. ")
	w.also("With $n = %v$ soldiers, the one skipped after $j$ earlier skips is next visited on visit $n + j$. ", f.N)
	w.also("A round has %v and %v.", counted(f.Pattern.Period, "visit"), counted(f.Pattern.Skips, "skip"))
	if f.Forwards {
		w.say("Follow %v from visit %v, until a visit is a hit.", w.subject(), f.Asked)
		return
	}
	w.say("Place %v is ", f.Asked)
	w.nthHit(f.Pattern, f.Asked.Dec())
	w.also(" Follow that soldier back to a visit of the first lap, which is below $n$.")
}

// trailSteps follows the soldier from visit to visit.
func (w *writer) trailSteps(r run) {
	t := w.context.(fact.Trail)
	p := t.Pattern
	if t.Forwards {
		w.also(" If $H$ hits come before the soldier's visit $t$, the next is visit $n + t - H$.")
	} else {
		w.also(" The soldier with visit $t$ was last skipped after $t - n$ other skips and some $H$ hits, ")
		w.also("so on visit $t - n + H$.")
		if p.Hits.Is(1) && !p.Runs[0].Hit {
			w.also(" Each round ends with its one hit, so $H = floor((t - n)/%v)$.", p.Skips)
		}
	}
	listing[fact.TrailStep]{"step", []string{"$t$", "$H$"}, func(s fact.TrailStep) [][]string {
		visit := s.Later
		if t.Forwards {
			visit = s.Earlier
		}
		return [][]string{w.numbers(visit, p.HitsBefore(s.Earlier))}
	}}.orSteps(w, r, w.trailStep)
}

func (w *writer) trailStep(s fact.TrailStep) {
	t := w.context.(fact.Trail)
	p, skips := t.Pattern, s.Later.Sub(t.N)
	if !t.Forwards {
		w.step("Visit %v goes to the soldier skipped after $%v - %v = %v$ ", s.Later, s.Later, t.N, skips)
		w.also("%v. That was ", plural(skips, "other skip"))
		w.nthSkip(p, skips)
		return
	}
	rounds, rest := s.Earlier.DivMod(p.Period)
	w.step("Visit $%v = %v*%v + %v$ is a skip, ", s.Earlier, rounds, p.Period, rest)
	w.also("after $%v*%v + %v = %v$ %v. ", rounds, p.Skips, p.SkipsBefore(rest), skips, plural(skips, "other"))
	w.also("The soldier's next visit is $%v + %v = %v$.", t.N, skips, s.Later)
}

func (w *writer) trailEnd(f fact.TrailEnd) {
	t := w.context.(fact.Trail)
	if !t.Forwards {
		w.say("Visit %v is below $n$, so that is the soldier's number.", f.Visit)
		return
	}
	p := t.Pattern
	rounds, rest := f.Visit.DivMod(p.Period)
	w.say("Visit $%v = %v*%v + %v$ is a hit. ", f.Visit, rounds, p.Period, rest)
	w.also("The place is the number of hits so far: ")
	w.also("$%v*%v + %v = %v$.", rounds, p.Hits, p.HitsBefore(rest).Inc(), f.Place)
}

// passes opens a game on a line that has too many passes to go through.
func (w *writer) passes() {
	w.number()
	w.say("Each pass along the line keeps those that it skips, and the next meets them in the opposite order. " +
		"So counting skips tells how many stand in each pass, and carries a soldier's number from one to the next. " +
		"This game has too many passes to set out.")
}

func (w *writer) passLeaver(f fact.PassLeaver) {
	w.say("Place %v falls in the pass that begins with %v standing, ", f.Place, f.Standing)
	w.also("at number %v from the end where it starts.", f.Position)
}

func (w *writer) passHit(f fact.PassHit) {
	w.say("In the pass that begins with %v standing, ", f.Standing)
	w.also("%v is hit at number %v from the end where it starts. That is place %v.", w.subject(), f.Position, f.Place)
}
