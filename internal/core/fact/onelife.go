package fact

import "example.com/josephus/internal/core/num"

// Trail follows one soldier from visit to visit, which are counted from 0.
type Trail struct {
	Forwards bool
	// Asked is the place or, forwards, the position. First is the visit to start from.
	N, Asked, First num.Int
	Steps           []Step // the first few
	More            bool
}

// Step leads from one visit to another by way of a skip.
type Step struct{ From, Skip, To num.Int }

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
func (TrailEnd) isFact()    {}
func (Passes) isFact()      {}
func (PassLeaver) isFact()  {}
func (PassHit) isFact()     {}
func (CarriedBack) isFact() {}
