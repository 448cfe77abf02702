package fact

import "example.com/josephus/internal/core/num"

// RepeatingLives opens a game whose lives repeat round the circle, so that it can be played on one block.
type RepeatingLives struct{}

// LapStart is a game at the start of a lap, after so many Visits, and Phase visits into a round.
type LapStart struct {
	Visits, Phase, Standing num.Int
	Lives                   []num.Int // as they repeat round the circle, unless that is too long to list
}

// Wait is so many Laps in which nobody leaves. If Cycles is not 0, the Laps are a cycle, which
// is played that many times, and each time costs the Losses. Those repeat, as the lives do.
type Wait struct {
	Start        LapStart
	Laps, Cycles num.Int
	Losses       []num.Int
}

// Lap is a lap with departures, which follows some Waits.
type Lap struct {
	Waits []Wait
	Start LapStart
}

// LastLives says that after some Waits the Standing have one life each.
type LastLives struct {
	Waits    []Wait
	Standing num.Int
}

// Unrolled says that the block had grown to Length soldiers, so that the game of those
// Standing was played to its end. That took so many Laps with departures.
type Unrolled struct{ Length, Standing, Laps num.Int }

func (Unrolled) isFact()       {}
func (RepeatingLives) isFact() {}
func (Lap) isFact()            {}
func (LastLives) isFact()      {}
