// Package solve is the frame that every method fits: the bare game, the two
// questions, their budget, and the dispatcher that picks a method by cost.
//
// Here and in the packages below, soldiers are positions 0..N-1 in visiting
// order. Labels, flags and output belong to the layers above.
package solve

import (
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
}

// OneLifeCircle reports whether every hit removes a soldier from a circle.
func (g Game) OneLifeCircle() bool { return g.Lives.Is(1) && !g.Line }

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
	count := min(q.Count.Sat(), horizon)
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

// Method is one way to answer questions. Its functions may assume that the
// question is in range and that Cost accepted it.
type Method struct {
	Name string
	// Cost estimates the question, or reports that the method does not apply.
	Cost  func(g Game, q Question) (Cost, bool)
	Order func(w *Work, g Game, from, count num.Int, out Sink) error
	When  func(w *Work, g Game, x num.Int) (Exit, error)
	// Lucky marks a method whose success depends on the arithmetic of N, so
	// that it promises nothing for other sizes.
	Lucky bool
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

// PlaceByPlace makes an Order function from one that finds a single place.
func PlaceByPlace(who func(w *Work, g Game, place num.Int) (num.Int, error)) func(*Work, Game, num.Int, num.Int, Sink) error {
	return func(w *Work, g Game, from, count num.Int, out Sink) error {
		for place, end := from, from.Add(count); place.Less(end); place = place.Inc() {
			x, err := who(w, g, place)
			if err == nil {
				err = out.One(x)
			}
			if err == nil {
				err = w.Poll(20 * num.Arithmetic(g.N))
			}
			if err != nil {
				return err
			}
			w.Hush()
		}
		return nil
	}
}
