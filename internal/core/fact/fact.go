// Package fact lists what the solvers record on their way to an answer: numbers
// only, with soldiers as positions from 0. Package explain puts them into words.
package fact

import "example.com/josephus/internal/core/num"

// Fact is one of the types of this package.
type Fact interface{ isFact() }

// Answer closes the derivation of who has a place.
type Answer struct{ Position num.Int }

// Exit closes the derivation of when a soldier leaves.
type Exit struct{ Place, Clock num.Int }

// Store is what a game is played out on.
type Store int

// The stores of package circle, and the simulator.
const (
	Bits Store = iota
	Sparse
	Tally
	Roster
	Simulator
)

// PlayedOut says that the game of N soldiers was played to the answer.
type PlayedOut struct {
	Store Store
	N     num.Int
}

// Departure says that the place asked for is number Rank, from 1, of a stage's Leavers.
type Departure struct{ Rank, Leavers, Position num.Int }

// Renumbered carries a position from a smaller circle back to the larger.
type Renumbered struct{ Inner, Outer num.Int }

// Outlasted follows a soldier into the game that some stages leave.
type Outlasted struct{ Gone, Position num.Int }

// Left says that the soldier followed is number Rank, from 1, to leave in a stage.
type Left struct{ Rank, Gone, Place num.Int }

func (Answer) isFact()     {}
func (Exit) isFact()       {}
func (PlayedOut) isFact()  {}
func (Departure) isFact()  {}
func (Renumbered) isFact() {}
func (Outlasted) isFact()  {}
func (Left) isFact()       {}
