package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/josephus/internal/core/solve/simulate"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// Key explains the marks that stand in every moment of a game. It is "" if there are none.
func Key(s *story.Story) string {
	var sentences []string
	if start, next := startOf(s); start != nil {
		const longestName = 30 // in ems
		name := func(soldier int) string { return scene.Shorten(s.Names[soldier], 1, longestName) }
		sentences = append(sentences,
			fmt.Sprintf("The count starts at %s and goes towards %s.", name(start.Soldier), name(next)))
	}
	switch {
	case hasDots(s):
		sentences = append(sentences, "Each dot is a life lost.")
	case hasTallies(s):
		sentences = append(sentences, "A mark of "+tally(3)+" means 3 lives lost.")
	}
	return strings.Join(sentences, " ")
}

// startOf returns where the count begins, and the soldier to whom it goes next. It
// returns nil if the seating shows that by itself, as a line does, or a circle that is
// counted in the order of its numbers.
func startOf(s *story.Story) (start *seating.Start, next int) {
	n := len(s.Names)
	moved := slices.IndexFunc(s.Visits, func(v simulate.Visit) bool { return v.Soldier != s.Visits[0].Soldier })
	if s.Line || moved < 0 {
		return nil, 0
	}
	first, next := s.Visits[0].Soldier, s.Visits[moved].Soldier
	if first == 0 && next == 1 && countsUp(s.Names) {
		return nil, 0
	}
	return &seating.Start{Soldier: first, Backwards: next != (first+1)%n}, next
}

// countsUp reports whether the labels begin with consecutive numbers.
func countsUp(labels []string) bool {
	previous := 0
	for i, label := range labels {
		word, _, _ := strings.Cut(label, " ")
		number, err := strconv.Atoi(word)
		if err != nil || (i > 0 && number != previous+1) {
			return false
		}
		previous = number
	}
	return true
}
