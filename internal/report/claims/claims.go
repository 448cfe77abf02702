// Package claims runs published statements against the simulator. Those on the
// paper's game have the hypotheses that proofs/Statements.v gives them.
package claims

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/simulate"
)

// Range bounds the games that are tried.
type Range struct {
	N, Hit, Lives int
	// Feline bounds n for Ruskey and Williams's results, where the lives or the
	// step grow exponentially with it.
	Feline int
}

// Default is the range that users start from, and Least the smallest that holds
// the paper's own example, which both corrections change.
var (
	Default = Range{N: 60, Hit: 8, Lives: 10, Feline: 8}
	Least   = Range{N: 13, Hit: 4, Lives: 4, Feline: 3}
)

// Steps estimates the work of checking every claim over the range.
func (r Range) Steps() float64 {
	n, k, l, feline := float64(r.N), float64(r.Hit), float64(r.Lives), float64(r.Feline)
	return 10*n*n*k*(k+l)*(k+l) + l*l*feline*feline*math.Exp(feline+1)
}

// Case is one instance of a claim: what it says, and what the simulator gives.
type Case struct {
	Game            string
	Claimed, Actual string
}

// Cases lists the instances of a claim in a range, the smallest first.
type Cases func(context.Context, Range) iter.Seq[Case]

// Claim is a statement that can be tried on cases.
type Claim struct {
	Name string
	// Correction is set for a statement that needs one as printed. It tells what the
	// values are, what changes, and what that does to the paper's own example.
	Correction string
	Cases      Cases
}

// Verdict is the outcome of trying a claim.
type Verdict struct {
	Claim
	Tried, Failed int
	Smallest      Case // that failed
}

// Check tries every case in the range.
func (c Claim) Check(ctx context.Context, r Range) (Verdict, error) {
	v := Verdict{Claim: c}
	for instance := range c.Cases(ctx, r) {
		if ctx.Err() != nil {
			break
		}
		v.Tried++
		if instance.Claimed == instance.Actual {
			continue
		}
		if v.Failed == 0 {
			v.Smallest = instance
		}
		v.Failed++
	}
	return v, ctx.Err()
}

// AsExpected reports whether a claim held, or failed if it needs a correction.
func (v Verdict) AsExpected() bool { return v.Tried > 0 && (v.Failed > 0) == (v.Correction != "") }

// Summary returns the verdict in a few words.
func (v Verdict) Summary() string {
	switch {
	case v.Tried == 0:
		return "NOT TRIED"
	case v.Failed == 0 && v.Correction != "":
		return "HOLDS, UNEXPECTEDLY"
	case v.Failed == 0:
		return "holds"
	case v.Correction != "":
		return "fails, as expected"
	}
	return "FAILS"
}

// Counterexample describes the smallest case that failed, if any did.
func (v Verdict) Counterexample() string {
	if v.Failed == 0 {
		return ""
	}
	return fmt.Sprintf("%s: says %s, is %s", v.Smallest.Game, v.Smallest.Claimed, v.Smallest.Actual)
}

// compare makes a case of two values that should be equal.
func compare[T any](game fmt.Stringer, claimed, actual T) Case {
	return Case{game.String(), fmt.Sprint(claimed), fmt.Sprint(actual)}
}

// order plays a game to its end.
func order(g solve.Game) (soldiers []int) {
	for c := simulate.New(g); c.Standing() > 0; {
		if visit := c.Step(); visit.Lives == 0 {
			soldiers = append(soldiers, visit.Soldier)
		}
	}
	return soldiers
}

func last(soldiers []int) int { return soldiers[len(soldiers)-1] }

func small(value num.Int) int { return int(value.ClampUint64()) }

// paperGame is the paper's game T(n,k,l).
type paperGame struct{ n, k, l int }

func (c paperGame) String() string { return fmt.Sprintf("n=%d k=%d l=%d", c.n, c.k, c.l) }

func (c paperGame) game() solve.Game {
	return solve.Game{N: num.I(c.n), Pattern: pattern.SkipHit(num.One, num.I(c.k)), Lives: num.I(c.l)}
}

func (c paperGame) order() []int { return order(c.game()) }

func (c paperGame) survivor() int { return last(c.order()) }

func (c paperGame) coprime() bool { return num.GCD(num.I(c.n), num.I(c.k+1)).Is(1) }

// overGames returns the cases that try makes of the games in range for which the
// claim is made. The lives go far enough for Lemma 6 to say something of every k.
func overGames(applies func(paperGame) bool, try func(paperGame) Case) Cases {
	return func(_ context.Context, r Range) iter.Seq[Case] {
		return func(yield func(Case) bool) {
			for n := 1; n <= r.N; n++ {
				for k := 1; k <= r.Hit; k++ {
					for l := 1; l <= max(r.Lives, k+1); l++ {
						if c := (paperGame{n, k, l}); applies(c) && !yield(try(c)) {
							return
						}
					}
				}
			}
		}
	}
}

// All returns every claim.
func All() []Claim {
	return slices.Concat(paperClaims(), problemClaims(), factorClaims(), periodClaims(), classicClaims())
}
