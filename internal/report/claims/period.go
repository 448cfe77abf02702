package claims

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/core/solve/period"
)

// periodClaims are Theorem D of docs/open-problems.md, in the form of what package period finds.
func periodClaims() []Claim {
	return []Claim{{Name: "Theorem D: least period and onset", Cases: leastPeriods}}
}

// mostSkips is the longest run of skips that is tried, before each run of hits in range.
const mostSkips = 3

// leastPeriods tries the games of up to a third of the soldiers in range, if two periods from the
// onset fit within the lives of the widened range. The number of games played is thus in step with the others'.
func leastPeriods(ctx context.Context, r Range) iter.Seq[Case] {
	mostLives := 2 * r.widened().Lives
	return func(yield func(Case) bool) {
		for n := 1; n <= r.N/3; n++ {
			for hit := 1; hit <= r.Hit; hit++ {
				for skip := 1; skip <= mostSkips; skip++ {
					g := solve.Game{N: num.I(n), Pattern: pattern.SkipHit(num.I(skip), num.I(hit))}
					found, err := period.Find(solve.NewWork(ctx, periodBudget, engine.Methods), g, period.Survivor(g.N))
					lives := found.From.Add(found.Length).Add(found.Length)
					if err != nil || num.I(mostLives).Less(lives) {
						continue
					}
					name := fmt.Sprintf("n=%d skip=%d hit=%d", n, skip, hit)
					claimed := describePeriod(small(found.Length), small(found.From))
					if !yield(Case{name, claimed, playedPeriod(g, small(found.From), small(lives)+r.Lives)}) {
						return
					}
				}
			}
		}
	}
}

// periodBudget passes over the games with very many classes of lives, whose periods are too long to play.
var periodBudget = solve.Budget{Work: 1e8, Memory: solve.DefaultBudget.Memory}

func describePeriod(length, from int) string { return fmt.Sprintf("period %d from l=%d", length, from) }

// playedPeriod plays each number of lives up to most. It describes the least period of
// the survivors from so many lives on, and how far back that holds.
func playedPeriod(g solve.Game, from, most int) string {
	survivors := make([]int, most+1)
	for l := 1; l <= most; l++ {
		g.Lives = num.I(l)
		survivors[l] = last(order(g))
	}
	length := 1
	for !slices.Equal(survivors[from:most+1-length], survivors[from+length:]) {
		length++
	}
	for from > 1 && survivors[from-1] == survivors[from-1+length] {
		from--
	}
	return describePeriod(length, from)
}
