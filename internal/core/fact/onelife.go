package fact

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Trail follows one soldier from visit to visit, which are counted from 0.
type Trail struct {
	Forwards bool
	Pattern  *pattern.Pattern
	// Asked is the place or, forwards, the position.
	N, Asked num.Int
}

// TrailStep says that the soldier skipped at visit Earlier is next visited at Later.
type TrailStep struct{ Earlier, Later num.Int }

// TrailEnd is the last visit of a trail. Place is 0 unless the trail ran forwards.
type TrailEnd struct{ Visit, Place num.Int }

// Passes opens a one-life game on a line.
type Passes struct{}

// PassLeaver finds a place within the pass that begins with so many standing.
type PassLeaver struct{ Place, Standing, Position num.Int }

// PassHit is the inverse of PassLeaver.
type PassHit PassLeaver

// CarriedBack is a position in the first pass.
type CarriedBack struct{ Position num.Int }

func (Trail) isFact()       {}
func (TrailStep) isFact()   {}
func (TrailEnd) isFact()    {}
func (Passes) isFact()      {}
func (PassLeaver) isFact()  {}
func (PassHit) isFact()     {}
func (CarriedBack) isFact() {}
