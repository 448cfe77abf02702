package fact

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Count is removal number I, by a signed Count among so many Standing.
type Count struct{ I, Standing, Count num.Int }

// StepLap is a lap in which every Step-th leaves, when Carried have been counted
// already. Turns says that those who stay are numbered from the far end.
type StepLap struct {
	Number, Size, Step, Carried num.Int
	Turns                       bool
	// Sieve is the count in a sieve, and otherwise 0.
	Sieve num.Int
	// HitFirst marks a sieve that takes the first soldier of each lap.
	HitFirst bool
}

// PatternLap is a lap whose first soldier has visit number Time, from 0.
type PatternLap struct {
	Number, Size, Time num.Int
	Pattern            *pattern.Pattern
	Turns              bool
}

// Block is a stage that repeats every Extent positions, of which Kept stay, and in
// which the others leave in order of position.
type Block struct {
	Extent, Kept num.Int
	Offsets      []num.Int // of those who stay, if they are few
	Gaps         []num.Int // or else of those who leave, if they are
	Lap          Fact      // a Lap or a TwosLap, if the stage is one
}

// Thinning is the stage of Lemma 5.
type Thinning Lemma5

// HeldCount is a Count that removes the soldier at a Position.
type HeldCount struct {
	Count
	Position num.Int
}

// PlayedLap is a lap of a small game. Lives is everyone's after it.
type PlayedLap struct {
	Number, Phase num.Int // Phase is the visits made of the round as it begins
	Visits        num.Int // in the game so far
	Line, OneLife bool
	Hit, Out      []int
	Lives         []num.Int
	// Where play has come back to the state of Cycle laps before, the Losses of
	// those laps are taken so many Times more, and nobody is Hit.
	Cycle, Times num.Int
	Losses       []num.Int
}

// Settled says that unlimited lives play like these Lives for N soldiers.
type Settled struct{ N, Lives num.Int }

func (Count) isFact()      {}
func (StepLap) isFact()    {}
func (PatternLap) isFact() {}
func (Block) isFact()      {}
func (Thinning) isFact()   {}
func (HeldCount) isFact()  {}
func (PlayedLap) isFact()  {}
func (Settled) isFact()    {}
