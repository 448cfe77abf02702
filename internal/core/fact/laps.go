package fact

import "example.com/josephus/internal/core/num"

// Word opens a game that is played on one period of its lives.
type Word struct{}

// Lap is the Number-th lap with departures: of every Extent soldiers, Leaving leave.
type Lap struct{ Number, FirstVisit, Standing, Extent, Leaving num.Int }

// LastLives says that after so many laps with departures, all have one life.
type LastLives struct{ Laps, Standing num.Int }

func (Word) isFact()      {}
func (Lap) isFact()       {}
func (LastLives) isFact() {}
