package fact

import "example.com/josephus/internal/core/num"

// Word opens a game that is played on one period of its lives.
type Word struct{}

// Lap is the Number-th lap with departures. It begins Phase visits into a round.
type Lap struct {
	Number, FirstVisit, Phase, Standing num.Int
	Lives                               []num.Int // one period of them as it begins, if that is short
}

// LastLives says that after so many visits, all have one life.
type LastLives struct{ Visits num.Int }

// Unrolled says that the word had grown to Length soldiers, and that the Standing
// were played to the end on a byte each, which took so many Laps with departures.
type Unrolled struct{ Length, Standing, Laps num.Int }

func (Unrolled) isFact()  {}
func (Word) isFact()      {}
func (Lap) isFact()       {}
func (LastLives) isFact() {}
