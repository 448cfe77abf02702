// Package story records a small game visit by visit, and tells it in words.
package story

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/simulate"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// MaxVisits is the longest game that is recorded.
const MaxVisits = 1_000_000

// Story is a game up to the moment when one soldier is left. Its soldiers are
// indexes into Names, which is in label order.
type Story struct {
	Rule     string // in sentences
	Title    string // in a few words
	Names    []string
	Lives    num.Int  // the most that anyone begins with
	Began    []uint64 // the lives with which each soldier began
	Cards    bool     // the names are the faces of playing cards
	Line     bool     // they stand in a row
	Visits   []simulate.Visit
	Survivor int
}

// Record plays a game of at most so many soldiers and visits.
func Record(g *engine.Game, labels request.Labels, maxSoldiers, maxVisits int) (*Story, error) {
	if g.Rule.Endless {
		return nil, fault.Invalid("with unlimited lives the game cannot be shown visit by visit").
			Hint("give %v a number", fault.Option("lives"))
	}
	if num.I(maxSoldiers).Less(g.N()) {
		return nil, fault.Limit("%v soldiers are more than the %d that can be shown", g.N(), maxSoldiers)
	}
	if g.Bare.Own != nil && g.Bare.Lives.Bits() > 63 {
		return nil, fault.Limit("%v lives are more than can be shown", g.Bare.Lives)
	}
	name := output.Namer(labels)
	s := &Story{
		Rule:  g.Describe(name),
		Title: num.Sprintf("n = %v: %s", g.N(), g.Rule.Title(name)),
		Lives: g.Bare.Lives,
		Line:  g.Rule.Line || g.Bare.Kind() == solve.Sieve,
	}
	first := g.Rule.FirstLabel()
	indexes := make([]int, g.N().ClampUint64()) // into Names, by position
	s.Began = make([]uint64, len(indexes))
	for i := range indexes {
		s.Names = append(s.Names, name(first.Add(num.I(i))))
		indexes[i] = int(g.Label(num.I(i)).Sub(first).ClampUint64())
		s.Began[indexes[i]] = g.Bare.LivesOf(uint64(i)).ClampUint64()
	}
	gone := make([]bool, len(indexes))
	work := g.Settings.NewWork(context.Background())
	circle := simulate.NewCharged(g.Bare, work.SpendUnplanned)
	for circle.Standing() > 1 {
		if len(s.Visits) == maxVisits {
			return nil, fault.Limit("the game takes more than the %d visits that can be shown", maxVisits).
				Hint("try fewer soldiers or lives, or a shorter step")
		}
		visit := circle.Step()
		visit.Soldier = indexes[visit.Soldier]
		gone[visit.Soldier] = visit.Lives == 0
		s.Visits = append(s.Visits, visit)
	}
	s.Survivor = slices.Index(gone, false)
	return s, g.Refusal(work, circle.Err())
}

// Unit is a way to divide a game.
type Unit string

// A lap is once round the circle or along the line, and a round is one period of
// the pattern.
const (
	Lap   Unit = "lap"
	Round Unit = "round"
	Visit Unit = "visit"
)

// Ends returns the number of visits made after 0, 1, 2, ... units. The last
// unit stops where the story does.
func (s *Story) Ends(unit Unit) []int {
	ends := []int{0}
	for i, visit := range s.Visits {
		endsUnit := unit == Visit || (unit == Lap && visit.EndsLap) || (unit == Round && visit.EndsRound)
		if endsUnit || i == len(s.Visits)-1 {
			ends = append(ends, i+1)
		}
	}
	return ends
}
