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

const (
	// MaxListed is the most soldiers in a small game, whose derivation lists them one by one.
	MaxListed = 60
	// MaxToldLaps is the most PlayedLap facts that a derivation tells without leaving any out.
	MaxToldLaps = 60
	// MaxToldSteps is the longest run that is sure to be told in full when all the steps are asked for.
	MaxToldSteps = 10_000
)

// Omitted stands for Count more facts like those before it. Rough says that Count is an estimate.
type Omitted struct {
	Count float64
	Rough bool
}

// PlayedOut says that the game of N soldiers was played to the answer.
type PlayedOut struct{ N num.Int }

// Departed is one place in a game that is played out.
type Departed struct{ Place, Position num.Int }

// Alone says that only the soldier at Position is left, with so many Lives, and
// that the visits go on from the start of Pattern.
type Alone struct {
	Position, Lives num.Int
	Pattern         *pattern.Pattern
}

// Move is what one stage of a game does to the question.
type Move struct {
	Kind MoveKind
	// Stage is a Count, a StepLap, a PatternLap, a Block or a Thinning. It is nil
	// if the stage cannot describe itself.
	Stage Fact
	// Number counts the stages of a game from 1, and N is the size of that game in a move Back.
	// Only the methods of solve.Staged set them.
	Number, N num.Int
	// Gone have left in the earlier stages of the same game. Standing begin this
	// stage, and Leavers leave in it. Of these, a move Back has only Leavers.
	Gone, Standing, Leavers num.Int
	// Position is the soldier's as the stage begins. Rank is the soldier's number,
	// from 0, among those who stay, or else among those who leave.
	Position, Rank num.Int
	// Clock is the visit on which the soldier Left.
	Clock num.Int
	// Stayers are the positions of those who stay, if at most MaxListed are Standing.
	Stayers []num.Int
}

// MoveKind is the kind of a Move.
type MoveKind int

const (
	// Passed says only that the place asked for comes later.
	Passed MoveKind = iota
	// Found says that it falls in this stage.
	Found
	// Back undoes the stage: the soldier with this Rank had this Position.
	Back
	// Stayed says that the soldier at Position stays, and gets this Rank.
	Stayed
	// Left says that the soldier at Position leaves in this stage.
	Left
)

// Smaller hands the question to the game that is left after so many Visits, in
// which Gone soldiers have left. Gone is 0 if they have only lost lives.
type Smaller struct {
	N, Lives     num.Int
	Pattern      *pattern.Pattern // nil if the game goes on by counts
	Gone, Visits num.Int
	Place        num.Int // that is sought in this game, or 0 if a soldier is followed
}

// Larger takes a Place in the game of N back to the game before, in which Gone had left.
type Larger struct{ N, Gone, Place num.Int }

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
func (Alone) isFact()     {}
func (Move) isFact()      {}
func (Smaller) isFact()   {}
func (Larger) isFact()    {}
