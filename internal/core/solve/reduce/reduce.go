// Package reduce is method B: it turns a game with lives into a smaller game,
// with no loop over n, k or l.
//
// Nobody leaves before lap l, and after l laps a soldier has as many lives as
// he had skips. With one skip in a period of p = k+1, and g = gcd(n, p), the
// skips of successive laps fall on residues mod p that step by -n and repeat
// after p/g laps. Each file here handles one case in which those who are left
// then have equal lives.
package reduce

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Methods are the reductions, and the one closed form that they lead to.
var Methods = []solve.Method{lemma6, lemma5, theorem7, sieve}

// hasLives reports whether g is a circle with more than one life.
func hasLives(g solve.Game) bool { return !g.Line && !g.Lives.Is(1) }

// paperGame reports whether g has lives and one skip per period.
func paperGame(g solve.Game) bool { return hasLives(g) && g.Pattern.Skips.Is(1) }

func coprime(g solve.Game) bool { return num.GCD(g.N, g.Pattern.Period).Is(1) }

// opening is at most one stage, and the game that it leaves.
type opening struct {
	stage  solve.Stage
	rest   solve.Game
	visits num.Int
}

func (o *opening) Next() (stage solve.Stage, err error) {
	stage, o.stage = o.stage, nil
	return stage, nil
}

func (o *opening) Rest() (solve.Game, num.Int) { return o.rest, o.visits }

// footprint estimates the memory that a reduction keeps while the rest is solved.
func footprint(g solve.Game) float64 {
	return 1000 + float64(g.N.Bits()+g.Lives.Bits()+g.Pattern.Period.Bits())
}
