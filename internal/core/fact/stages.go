package fact

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Count is removal number I, which is made among Standing soldiers. A negative Count goes backwards.
type Count struct{ I, Standing, Count num.Int }

// StepLap is a lap in which every Step-th leaves. The count has got to Carried as it
// begins. Turns says that those who stay are numbered from the far end.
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
	Offsets      []num.Int // of those who stay, or else
	Gaps         []num.Int // of those who leave; neither is set if both are too many to list
	Lap          Fact      // a Lap or a TwosLap, if the stage is one
}

// Thinning is the stage of Lemma 5.
type Thinning Lemma5

// HeldCount is a Count that removes the soldier at a Position.
type HeldCount struct {
	Count
	Position num.Int
}

// PlayedLap is a lap of a small game, or several laps that repeat earlier ones.
type PlayedLap struct {
	Pattern       *pattern.Pattern
	Line, OneLife bool

	Number            num.Int
	Phase             num.Int // the visits of the round that were made before the lap
	Skipped, Hit, Out []int
	Lives             []num.Int // of every soldier, after the lap
	Visits            num.Int   // in the game so far

	// If Losses is set, play has come back to where it was Cycle laps before. Those
	// laps are played so many Times more, and cost the soldiers Losses each time.
	Cycle, Times num.Int
	Losses       []num.Int
}

// Settled says that unlimited lives play like these Lives for N soldiers.
type Settled struct{ N, Lives num.Int }

// AnswerSettles says that all large numbers of lives give the same answer as these Lives.
type AnswerSettles struct{ Lives num.Int }

func (AnswerSettles) isFact() {}
func (Count) isFact()         {}
func (StepLap) isFact()       {}
func (PatternLap) isFact()    {}
func (Block) isFact()         {}
func (Thinning) isFact()      {}
func (HeldCount) isFact()     {}
func (PlayedLap) isFact()     {}
func (Settled) isFact()       {}
