package solve

import (
	"slices"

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
	Clock num.Int // the visit on which the soldier leaves, counted from the start of the game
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
		Name: name, Cost: cost, SizeDependent: true,
		Order: func(w *Work, g Game, from, count num.Int, out Sink) error {
			return orderThrough(w, begin(w, g), g.N, from.Dec(), count, out)
		},
		When: func(w *Work, g Game, x num.Int) (Exit, error) { return whenThrough(w, begin(w, g), g.N, x) },
	}
}

// orderThrough passes over skip departures of a game of n, and sends the next count.
func orderThrough(w *Work, stages Stages, n, skip, count num.Int, out Sink) error {
	var past []Stage
	var gone num.Int
	send := func(x num.Int) error {
		for i, stage := range slices.Backward(past) {
			rank := x
			x = stage.Stayer(rank)
			if w.Explaining() {
				w.RecordMove(stage, fact.Move{Kind: fact.Back, Number: num.I(i + 1), N: n, Position: x, Rank: rank})
			}
		}
		if err := w.Poll(20 * float64(len(past)+1) * num.Arithmetic(x)); err != nil {
			return err
		}
		return out.One(x)
	}
	for number := num.One; ; number = number.Inc() {
		stage, err := stages.Next()
		if err != nil {
			return err
		}
		if stage == nil {
			rest, visits := stages.Rest()
			w.recordSmaller(rest, gone, visits, skip.Inc())
			if past == nil {
				return w.Order(rest, skip.Inc(), count, out)
			}
			return w.Order(rest, skip.Inc(), count, Each(send))
		}
		leavers := stage.Leavers()
		for ; skip.Less(leavers); skip = skip.Inc() {
			x := stage.Leaver(skip)
			w.recordStage(stage, n, fact.Move{Kind: fact.Found, Number: number, Gone: gone, Position: x, Rank: skip})
			if err := send(x); err != nil {
				return err
			}
			count = count.Dec()
			if count.Is(0) {
				return nil
			}
		}
		w.recordStage(stage, n, fact.Move{Kind: fact.Passed, Number: number, Gone: gone})
		skip = skip.Sub(leavers)
		gone = gone.Add(leavers)
		past = append(past, stage)
	}
}

// whenThrough follows the soldier at position x of a game of n.
func whenThrough(w *Work, stages Stages, n, x num.Int) (Exit, error) {
	var gone num.Int
	for number := num.One; ; number = number.Inc() {
		stage, err := stages.Next()
		if err != nil {
			return Exit{}, err
		}
		if stage == nil {
			rest, visits := stages.Rest()
			return whenIn(w, rest, x, Exit{gone, visits})
		}
		fate := stage.Fate(x)
		if err := w.Poll(0); err != nil {
			return Exit{}, err
		}
		move := fact.Move{Kind: fact.Stayed, Number: number, Gone: gone, Position: x, Rank: fate.Rank}
		if !fate.Stays {
			move.Kind = fact.Left
			move.Clock = fate.Clock
			w.recordStage(stage, n, move)
			return Exit{gone.Add(fate.Rank).Inc(), fate.Clock}, nil
		}
		w.recordStage(stage, n, move)
		x = fate.Rank
		gone = gone.Add(stage.Leavers())
	}
}

// whenIn follows a soldier through the game that is left after so many places and visits.
func whenIn(w *Work, rest Game, x num.Int, before Exit) (Exit, error) {
	w.recordSmaller(rest, before.Place, before.Clock, num.Zero)
	exit, err := w.When(rest, x)
	if !before.Place.Is(0) {
		w.Record(fact.Larger{N: rest.N, Gone: before.Place, Place: exit.Place})
	}
	return Exit{before.Place.Add(exit.Place), before.Clock.Add(exit.Clock)}, err
}
