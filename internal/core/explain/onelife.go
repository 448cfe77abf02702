package explain

import "example.com/josephus/internal/core/fact"

func (w *writer) oneLife(f fact.Fact) {
	switch f := f.(type) {
	case fact.Trail:
		w.trail(f)
	case fact.TrailEnd:
		if f.Place.Is(0) {
			w.say("The trail ends at t=%v.", f.Visit)
		} else {
			w.say("The trail ends with a hit at t=%v, which is place %v.", f.Visit, f.Place)
		}
	case fact.Passes:
		w.say("One life on a line: each pass keeps those it skips and reverses their order, so counting skips carries a position from pass to pass.")
	case fact.PassLeaver:
		w.say("Place %v falls in the pass that begins with %v standing, at position %v from its near end.", f.Place, f.Standing, f.Position)
	case fact.PassHit:
		w.say("Our soldier is hit at position %v of the pass that begins with %v standing: place %v.", f.Position, f.Standing, f.Place)
	case fact.CarriedBack:
		w.say("Carried back through the passes before it, that is position %v.", f.Position)
	}
}

func (w *writer) trail(f fact.Trail) {
	w.say("One life: count visits from t=0. The soldier passed over by skip number j (from 0) is next visited at t = n + j.")
	step := "  t=%v follows skip number %v, which leads back to t=%v."
	if f.Forwards {
		step = "  t=%v is skip number %v, which leads on to t=%v."
		w.say("Follow position %v forwards, with n=%v, until a visit is a hit.", f.Asked, f.N)
	} else {
		w.say("Place %v falls at t=%v. Follow that soldier back until t < n=%v, where t is his position.", f.Asked, f.First, f.N)
	}
	for _, s := range f.Steps {
		w.say(step, s.From, s.Skip, s.To)
	}
	if f.More {
		w.say("  ... and so on.")
	}
}
