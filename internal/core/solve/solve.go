// Package solve is the frame that every method fits: the bare game, the two
// questions, their budget, and the dispatcher that picks a method by cost.
//
// Here and in the packages below, soldiers are positions 0..N-1 in visiting
// order. Labels, flags and output belong to the layers above.
package solve

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Game is N >= 1 soldiers with Lives >= 1 each, visited from position 0 on.
type Game struct {
	N       num.Int
	Pattern *pattern.Pattern
	Lives   num.Int
	Line    bool
	// Endless marks Lives as a stand-in for unlimited lives; see StandIn.
	Endless bool
	// Own, if set, is each soldier's own lives, by position. They are not all
	// equal, and Lives is the most of them.
	Own []num.Int
	// Counts, if set, comes before the Pattern, which is nil if it is never reached.
	// Lives is then 1.
	Counts *counts.Source
}

// Kind is a set of the kinds of game, which differ in what a method must know.
type Kind uint8

const (
	// Plain is a pattern, with equal lives for all.
	Plain Kind = 1 << iota
	// OwnLives is a pattern, with Own set.
	OwnLives
	// Counted has Counts, on a circle.
	Counted
	// Sieve has Counts, each for a lap of a row.
	Sieve
	// Unsettled is a pattern with unlimited lives, whose order need not settle as they grow:
	// it has several hits, or is on a line. Lives is then no stand-in, but only above 1.
	Unsettled
)

// Kind returns the one kind of g.
func (g Game) Kind() Kind {
	switch {
	case g.Own != nil:
		return OwnLives
	case g.Endless && (g.Line || !g.Pattern.Hits.Is(1)):
		return Unsettled
	case g.Counts == nil:
		return Plain
	case g.Counts.Sieve:
		return Sieve
	}
	return Counted
}

// LivesOf returns the lives with which the soldier at position x begins.
func (g Game) LivesOf(x uint64) num.Int {
	if g.Own != nil {
		return g.Own[x]
	}
	return g.Lives
}

// TotalLives returns the lives of all the soldiers together.
func (g Game) TotalLives() (total num.Int) {
	if g.Own == nil {
		return g.N.Mul(g.Lives)
	}
	for _, lives := range g.Own {
		total = total.Add(lives)
	}
	return total
}

// WithOwnLives returns g with these lives, one for each position.
func (g Game) WithOwnLives(own []num.Int) Game {
	g.Lives, g.Own = slices.MaxFunc(own, num.Int.Cmp), nil
	if slices.ContainsFunc(own, func(lives num.Int) bool { return lives.Less(g.Lives) }) {
		g.Own = own
	}
	return g
}

// OneLifeCircle reports whether every hit of a pattern removes a soldier from a circle.
func (g Game) OneLifeCircle() bool { return g.Lives.Is(1) && !g.Line && g.Counts == nil }

// Question asks for Count places of the order from place From on or, if When is
// set, when some soldier leaves.
type Question struct {
	From, Count num.Int
	When        bool
}

// horizon is the most places that a cost estimate looks ahead, which keeps the
// costs of endless streams comparable.
const horizon = 1e10

// Reach returns the last place that the estimate of q has to consider, and the
// number of answers up to there.
func (q Question) Reach(g Game) (last num.Int, answers float64) {
	if q.When {
		return g.N, 1
	}
	count := min(q.Count.ClampUint64(), horizon)
	return q.From.Add(num.U(count - 1)), float64(count)
}

// Exit tells when a soldier leaves: his place and the visit, both from 1.
type Exit struct{ Place, Clock num.Int }

// Sink receives soldiers in leaving order, singly or in batches.
type Sink struct {
	One func(num.Int) error
	// Words may overwrite its argument but must not keep it.
	Words func([]uint64) error
}

// Each returns a Sink that hands every soldier to one.
func Each(one func(num.Int) error) Sink {
	return Sink{One: one, Words: func(batch []uint64) error {
		for _, x := range batch {
			if err := one(num.U(x)); err != nil {
				return err
			}
		}
		return nil
	}}
}

// An OrderFunc sends count places of the order to out, from place from on.
type OrderFunc func(w *Work, g Game, from, count num.Int, out Sink) error

// Method is one way to answer questions. Its functions may assume that the
// question is in range and that Cost accepted it.
type Method struct {
	// Name is shown to users by --verbose.
	Name string
	// Kinds is the kinds of game that the method may be offered; none means Plain.
	Kinds Kind
	// Cost estimates the question, or reports that the method does not apply.
	Cost  func(g Game, q Question) (Cost, bool)
	Order OrderFunc
	When  func(w *Work, g Game, x num.Int) (Exit, error)
	// SizeDependent marks a method whose success depends on the arithmetic of N, so
	// that it promises nothing for other sizes.
	SizeDependent bool
	// QuickOrHopeless marks a method that, once it has been slow, is unlikely to finish.
	QuickOrHopeless bool
	// PlaysOut marks a method that has no argument to show but the game itself.
	PlaysOut bool
}

// For returns the method for these kinds of game.
func (m Method) For(kinds Kind) Method {
	m.Kinds = kinds
	return m
}

// Estimate is Cost for a game of any kind.
func (m *Method) Estimate(g Game, q Question) (Cost, bool) {
	if cmp.Or(m.Kinds, Plain)&g.Kind() == 0 {
		return Cost{}, false
	}
	return m.Cost(g, q)
}

// Cost is an estimate in steps, each about a nanosecond, and in bytes.
type Cost struct {
	Total  float64 // likely work for the whole question
	First  float64 // likely work before the first answer
	Worst  float64 // most work before the first answer; infinite if unknown
	Memory float64
}

// Known returns the cost of a method that takes setup steps and then a fixed
// number for each answer.
func Known(setup, each, answers, memory float64) Cost {
	return Cost{Total: setup + each*answers, First: setup + each, Worst: setup + each, Memory: memory}
}

// deliveryAdditions prices handing over one answer, in additions of numbers like N.
const deliveryAdditions = 20

// PlaceByPlace makes an Order function from one that finds a single place.
func PlaceByPlace(who func(w *Work, g Game, place num.Int) (num.Int, error)) OrderFunc {
	return func(w *Work, g Game, from, count num.Int, out Sink) error {
		for place, end := from, from.Add(count); place.Less(end); place = place.Inc() {
			x, err := who(w, g, place)
			if err == nil {
				err = out.One(x)
			}
			if err == nil {
				err = w.Poll(deliveryAdditions * num.Arithmetic(g.N))
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
}
