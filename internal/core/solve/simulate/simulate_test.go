package simulate

import (
	"fmt"
	"strings"
	"testing"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// The judge itself is held to values that others have published.
func TestPublishedValues(t *testing.T) {
	for _, c := range []struct {
		source              string
		n, skip, hit, lives uint64
		line                bool
		want                string // the end of the order
	}{
		{"Insko and Sullivan, section 2", 10, 1, 2, 1, false, "[1 2 4 5 7 8 0 3 9 6]"},
		{"Insko and Sullivan, section 3", 7, 1, 3, 2, false, "[4]"},
		{"Insko and Sullivan, Figure 1", 13, 1, 4, 4, false, "[10]"},
		{"MathWorld, Josephus Problem", 41, 2, 1, 1, false, "[15 30]"},
		{"OEIS A088443", 84, 2, 1, 1, true, "[81]"},
		{"OEIS A090569", 82, 1, 1, 1, true, "[0]"},
	} {
		g := solve.Game{
			N: num.U(c.n), Pattern: pattern.SkipHit(num.U(c.skip), num.U(c.hit)), Lives: num.U(c.lives), Line: c.line,
		}
		circle, order := New(g), []int{}
		for circle.Standing() > 0 {
			if visit := circle.Step(); visit.Lives == 0 {
				order = append(order, visit.Soldier)
			}
		}
		got := fmt.Sprint(order[len(order)-len(strings.Fields(c.want)):])
		if got != c.want || !Visits(g).Is(circle.clock) {
			t.Errorf("%s: got %s after %d visits, want %s after %v", c.source, got, circle.clock, c.want, Visits(g))
		}
	}
}

func TestLineTurnsWithOneVisitToTheEnd(t *testing.T) {
	// Skip 5, hit 1: soldier 1 leaves on the way back, and 2 on the way up.
	circle := New(solve.Game{N: num.U(4), Pattern: pattern.SkipHit(num.U(5), num.One), Lives: num.One, Line: true})
	var visited []int
	for range 14 {
		visited = append(visited, circle.Step().Soldier)
	}
	if got, want := fmt.Sprint(visited), "[0 1 2 3 2 1 0 2 3 2 0 2 3 0]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
