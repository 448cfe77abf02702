package fact

import "example.com/josephus/internal/core/num"

// RepeatingLives opens a game whose lives repeat round the circle, so that it can be played on one block.
type RepeatingLives struct{}

// Lap is the Number-th lap with departures. It begins Phase visits into a round.
type Lap struct {
	Number, FirstVisit, Phase, Standing num.Int
	Lives                               []num.Int // one block of them as the lap begins, if that is short
}

// LastLives says that after so many visits, all have one life.
type LastLives struct{ Visits num.Int }

// Unrolled says that the block had grown to Length soldiers, so that the game of those
// Standing was played to its end. That took so many Laps with departures.
type Unrolled struct{ Length, Standing, Laps num.Int }

func (Unrolled) isFact()       {}
func (RepeatingLives) isFact() {}
func (Lap) isFact()            {}
func (LastLives) isFact()      {}
