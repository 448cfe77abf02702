// Package fact lists what the solvers record on their way to an answer: numbers
// only, with soldiers as positions from 0. Package explain puts them into words.
package fact

import (
	"reflect"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Fact is one of the types of this package.
type Fact interface{ isFact() }

// Omitted stands for so many facts like those before it. Rough marks an estimate.
type Omitted struct {
	Count float64
	Rough bool
}

// PlayedOut says that the game of N soldiers was played to the answer.
type PlayedOut struct{ N num.Int }

// Departed is one place in a game that is played out.
type Departed struct{ Place, Position num.Int }

// Move is what a Stage does for the question. Stage describes it, if it can: as a
// Count, a StepLap, a PatternLap, a Block or a Thinning.
type Move struct {
	Kind  MoveKind
	Stage Fact
	// Gone have left in the earlier stages of the same game, and Leavers leave in this.
	Gone, Leavers num.Int
	// Position is the soldier's as the stage begins. Rank is his number, from 0,
	// among those who stay, or else among those who leave.
	Position, Rank num.Int
	Clock          num.Int // if he Left
}

// MoveKind is the kind of a Move.
type MoveKind int

const (
	// Passed says only that the place asked for comes later.
	Passed MoveKind = iota
	// Found says that it falls in this stage.
	Found
	// Back carries the soldier from his Rank to his Position.
	Back
	// Stayed carries him from his Position to his Rank.
	Stayed
	// Left says that he leaves in this stage.
	Left
)

// Smaller hands the question to the game of N that is left when Gone have left.
type Smaller struct {
	N, Gone, Place num.Int
	Pattern        *pattern.Pattern
}

// Larger takes a Place and a Clock in that game back to the game before, which
// had made so many Visits.
type Larger struct{ N, Gone, Place, Visits, Clock num.Int }

// Alike reports whether two facts are steps of one run.
func Alike(a, b Fact) bool {
	if x, is := a.(Move); is {
		y, is := b.(Move)
		return is && x.Kind == y.Kind && Alike(x.Stage, y.Stage)
	}
	if x, is := a.(Block); is {
		y, is := b.(Block)
		return is && Alike(x.Lap, y.Lap)
	}
	return reflect.TypeOf(a) == reflect.TypeOf(b)
}

func (Omitted) isFact()   {}
func (PlayedOut) isFact() {}
func (Departed) isFact()  {}
func (Move) isFact()      {}
func (Smaller) isFact()   {}
func (Larger) isFact()    {}
