package solve

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// A Stage is a stretch of play after which the soldiers who stay close ranks and
// are numbered afresh. Knowing who stays is enough to carry a question into the
// smaller circle and the answer back out.
type Stage interface {
	// Leavers returns how many soldiers leave.
	Leavers() num.Int
	// Leaver returns the position of the i-th to leave, from 0.
	Leaver(i num.Int) num.Int
	// Stayer returns the position of the soldier whose new number is rank.
	Stayer(rank num.Int) num.Int
	// Fate follows the soldier at position x.
	Fate(x num.Int) Fate
}

// Fate is what a Stage does to one soldier.
type Fate struct {
	Stays bool
	Rank  num.Int // among those who stay, or else among those who leave
	Clock num.Int // of his departure, since the game began
}

// Stages plays the opening of a game, and leaves the rest to another method.
type Stages interface {
	// Next returns the next stage, or nil when the opening is over.
	Next() (Stage, error)
	// Rest returns the game that is left then, and the visits made so far.
	Rest() (rest Game, visits num.Int)
}

// Staged returns the method that answers through the stages that begin yields.
func Staged(name string, cost func(Game, Question) (Cost, bool), begin func(*Work, Game) Stages) Method {
	return Method{
		Name: name, Cost: cost, Lucky: true,
		Order: func(w *Work, g Game, from, count num.Int, out Sink) error {
			return orderThrough(w, begin(w, g), from.Dec(), count, out)
		},
		When: func(w *Work, g Game, x num.Int) (Exit, error) { return whenThrough(w, begin(w, g), x) },
	}
}

// orderThrough passes over skip departures and sends the next count.
func orderThrough(w *Work, stages Stages, skip, count num.Int, out Sink) error {
	var past []Stage
	send := func(x num.Int) error {
		original := x
		for i := len(past) - 1; i >= 0; i-- {
			original = past[i].Stayer(original)
		}
		if err := w.Poll(20 * float64(len(past)+1) * num.Arithmetic(original)); err != nil {
			return err
		}
		if w.Explaining() && len(past) > 0 {
			w.Record(fact.Renumbered{Inner: x, Outer: original})
		}
		return out.One(original)
	}
	for {
		stage, err := stages.Next()
		if err != nil {
			return err
		}
		if stage == nil {
			rest, _ := stages.Rest()
			if past == nil {
				return w.Order(rest, skip.Inc(), count, out)
			}
			return w.Order(rest, skip.Inc(), count, Each(send))
		}
		for leavers := stage.Leavers(); skip.Less(leavers); skip = skip.Inc() {
			x := stage.Leaver(skip)
			if w.Explaining() {
				w.Record(fact.Departure{Rank: skip.Inc(), Leavers: leavers, Position: x})
			}
			if err := send(x); err != nil {
				return err
			}
			if count = count.Dec(); count.Is(0) {
				return nil
			}
			w.Hush()
		}
		skip, past = skip.Sub(stage.Leavers()), append(past, stage)
	}
}

func whenThrough(w *Work, stages Stages, x num.Int) (Exit, error) {
	var gone num.Int
	for {
		stage, err := stages.Next()
		if err != nil {
			return Exit{}, err
		}
		if stage == nil {
			rest, visits := stages.Rest()
			if !gone.Is(0) {
				w.Record(fact.Outlasted{Gone: gone, Position: x})
			}
			exit, err := w.When(rest, x)
			return Exit{gone.Add(exit.Place), visits.Add(exit.Clock)}, err
		}
		fate := stage.Fate(x)
		if err := w.Poll(0); err != nil {
			return Exit{}, err
		}
		if !fate.Stays {
			place := gone.Add(fate.Rank).Inc()
			w.Record(fact.Left{Rank: fate.Rank.Inc(), Gone: gone, Place: place})
			return Exit{place, fate.Clock}, nil
		}
		x, gone = fate.Rank, gone.Add(stage.Leavers())
	}
}
