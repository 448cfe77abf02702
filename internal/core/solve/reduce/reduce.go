// Package reduce turns a game with lives into a smaller game,
// with no loop over n, k or l.
//
// Nobody leaves before lap l, and after l laps a soldier has as many lives as
// he had skips. With one skip in a period of p = k+1, and g = gcd(n, p), the
// skips of successive laps fall on residues mod p that step by -n and repeat
// after p/g laps. In the reductions, those who are left then have equal lives.
// In a tame game they differ by one at most, and tame.go plays on from there.
package reduce

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Methods are the reductions, and the closed forms that they lead to.
var Methods = append(methods(shortGCD), longGCD)

func methods(gcd gcdFinder) []solve.Method {
	return []solve.Method{lemma6(gcd), lemma5(gcd), theorem7(gcd), firstLaps(gcd), tame(gcd)}
}

// hasLives reports whether g is a circle with more than one life.
func hasLives(g solve.Game) bool { return !g.Line && !g.Lives.Is(1) }

// paperGame reports whether g has lives and one skip per period.
func paperGame(g solve.Game) bool { return hasLives(g) && g.Pattern.Skips.Is(1) }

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
