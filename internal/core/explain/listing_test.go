package explain_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// These tests read the tables as a referee would, by the rules that the derivation states.

// rowsUnder returns the rows of all the listings whose last heading is this one.
func rowsUnder(d explain.Derivation, heading string) (rows [][]string) {
	for _, b := range d.Document {
		if l := b.Listing; l != nil && l.Headings[len(l.Headings)-1].String() == heading {
			rows = append(rows, l.Rows...)
		}
	}
	return rows
}

func number(cell string) int {
	value, err := strconv.Atoi(cell)
	if err != nil {
		panic(err)
	}
	return value
}

// numbers reads a list such as "1, L, L+2 with L=5000", and repeats it to a length, unless that is 0.
func numbers(cell string, length int) (values []int) {
	list, base, _ := strings.Cut(cell, " with L=")
	for item := range strings.SplitSeq(list, ", ") {
		if excess, isLarge := strings.CutPrefix(item, "L"); isLarge {
			values = append(values, number(base)+number("0"+strings.TrimPrefix(excess, "+")))
		} else {
			values = append(values, number(item))
		}
	}
	if length == 0 {
		return values
	}
	return slices.Repeat(values, length/len(values)+1)[:length]
}

func deriveSurvivor(t *testing.T, g *engine.Game, w explain.Wording) (int, explain.Derivation) {
	t.Helper()
	survivor, d, err := derive(g, w, (*engine.Game).Who, g.N())
	if err != nil {
		t.Fatal(err)
	}
	return int(survivor.ClampUint64()), d
}

// playLap returns the lives after a lap that begins so many visits into a round, without those who have none.
func playLap(p *pattern.Pattern, lives []int, phase int) (after []int) {
	for i, left := range lives {
		if p.IsHit(num.I(phase + i)) {
			left--
		}
		if left > 0 {
			after = append(after, left)
		}
	}
	return after
}

var waitText = regexp.MustCompile(`^then (?:(\d+) cycles? of )?(\d+) laps?(?: with none out|, in each losing (.*))$`)

func TestEachLineOfLivesFollowsFromTheLast(t *testing.T) {
	for _, c := range [][3]int{{424, 5, 1_000_403}, {1000, 5, 10}, {108, 9, 777}} {
		g := paperGame(t, c[0], c[1], c[2])
		_, d := deriveSurvivor(t, g, explain.Wording{AllSteps: true})
		rows, p, period := rowsUnder(d, "lives"), g.Rule.Pattern, c[1]+1
		if len(rows) < 5 {
			t.Fatalf("%v has no table of lives:\n%s", c, text(d))
		}
		lives, phase := slices.Repeat([]int{c[2]}, c[0]), 0
		for _, row := range rows {
			listed, then, waits := strings.Cut(row[3], "; ")
			if number(row[2]) != phase+1 || !slices.Equal(numbers(listed, number(row[1])), lives) {
				t.Fatalf("%v: %q should have visit %d and the lives %v", c, row, phase+1, lives)
			}
			wait := []string{"", "", "1", ""}
			if waits {
				wait = waitText.FindStringSubmatch(then)
			}
			before := slices.Clone(lives)
			for range number(wait[2]) {
				lives, phase = playLap(p, lives, phase), (phase+len(lives))%period
			}
			if wait[1] == "" {
				continue
			}
			for i, cost := range numbers(wait[3], len(before)) {
				if before[i]-lives[i] != cost {
					t.Fatalf("%v: in %q, a cycle costs number %d %d", c, row, i, before[i]-lives[i])
				}
				lives[i] = before[i] - cost*number(wait[1])
			}
		}
	}
}

func TestEachLineOfTwosFollowsFromTheLast(t *testing.T) {
	g := paperGame(t, 100_002, 3, 7)
	_, d := deriveSurvivor(t, g, explain.Wording{})
	var lives []int
	var nextSkip, nextPeriod int
	rows := rowsUnder(d, "two lives")
	for _, row := range rows {
		listed := slices.Repeat([]int{1}, number(row[1]))
		for _, two := range numbers(row[4], 0) {
			for x := two; x < len(listed); x += number(row[3]) {
				listed[x] = 2
			}
		}
		if lives != nil && !slices.Equal(listed, lives) {
			t.Fatalf("%q does not follow from the line before", row)
		}
		if lives != nil && (number(row[2]) != nextSkip || number(row[3]) != nextPeriod) {
			t.Fatalf("%q should have the first skip %d and the period %d", row, nextSkip, nextPeriod)
		}
		standing, skip, period := number(row[1]), number(row[2]), number(row[3])
		block := period
		for block%4 != 0 {
			block += period
		}
		lives = playLap(g.Rule.Pattern, listed, 4-skip)
		nextSkip = (skip + 3*standing) % 4
		nextPeriod = len(playLap(g.Rule.Pattern, listed[:min(block, standing)], 4-skip))
	}
	if len(rows) < 5 || slices.Contains(lives, 2) {
		t.Errorf("the table ends too soon:\n%s", text(d))
	}
}

func TestTheWayBackCanBeFollowed(t *testing.T) {
	for _, c := range [][3]int{{1_000_002, 3, 7}, {424, 5, 1_000_403}, {1_000_000, 5, 10}} {
		_, d := deriveSurvivor(t, paperGame(t, c[0], c[1], c[2]), explain.Wording{})
		x := number(regexp.MustCompile(`the latest first, from number (\d+)`).FindStringSubmatch(text(d))[1])
		rows := rowsUnder(d, "number before")
		for _, row := range rows {
			block, kept := number(row[1]), number(row[2])
			list, listsGaps := strings.CutPrefix(row[3], "all but ")
			var offsets []int
			for offset := range block {
				if slices.Contains(numbers(list, 0), offset) != listsGaps {
					offsets = append(offsets, offset)
				}
			}
			if x = x/kept*block + offsets[x%kept]; len(offsets) != kept || x != number(row[4]) {
				t.Fatalf("%v: %q should keep %d and lead to %d", c, row, len(offsets), x)
			}
		}
		if len(rows) < 9 {
			t.Errorf("%v has no table of the way back:\n%s", c, text(d))
		}
	}
}

func TestEveryLegIsUndoneByItsNumber(t *testing.T) {
	_, d := deriveSurvivor(t, paperGame(t, 1_000_002, 3, 7), explain.Wording{})
	var forwards, back []string
	for _, row := range rowsUnder(d, "two lives") {
		forwards = append(forwards, row[0])
	}
	for _, row := range slices.Backward(rowsUnder(d, "number before")) {
		back = append(back, row[0])
	}
	if len(back) == 0 || back[0] != "3" || !slices.Equal(forwards, back) {
		t.Errorf("the legs from 3 on are played as %v, and undone as %v", forwards, back)
	}
	for _, phrase := range []string{
		"125000*3 + 1 = 375001", "Leg 2: each block of 4 kept 3", "Leg 1: each block of 2 kept 1",
	} {
		if !strings.Contains(text(d), phrase) {
			t.Errorf("%q is missing:\n%s", phrase, text(d))
		}
	}
}

func TestAllStepsLeavesNothingOut(t *testing.T) {
	everyThird := pattern.SkipHit(num.U(2), num.One)
	for name, c := range map[string]struct {
		n    num.Int
		rule engine.Rule
	}{
		"lives":      {num.U(10).Pow(40), engine.Rule{Pattern: pattern.SkipHit(num.One, num.U(5)), Lives: num.U(10)}},
		"laps":       {num.U(10).Pow(60), engine.Rule{Pattern: everyThird, Lives: num.One}},
		"recurrence": {num.U(3000), engine.Rule{Pattern: pattern.SkipHit(num.U(9999), num.One), Lives: num.One}},
		"played out": {num.U(500), engine.Rule{Pattern: everyThird, Lives: num.U(2), Line: true}},
	} {
		g, err := engine.New(c.n, c.rule, engine.Defaults)
		if err != nil {
			t.Fatal(err)
		}
		_, usual := deriveSurvivor(t, g, explain.Wording{AllStepsOption: "the option"})
		_, whole := deriveSurvivor(t, g, explain.Wording{AllSteps: true})
		if !strings.Contains(text(usual), "which the option shows") || strings.Contains(text(whole), "...") {
			t.Errorf("%s: this should offer a whole that has no gap:\n%s", name, text(usual))
		}
	}
}

func TestAReaderIsToldNothingTwice(t *testing.T) {
	g := paperGame(t, 52, 3, 1)
	var reader explain.Reader
	var all string
	for _, soldier := range []int{29, 17, 2, 49} {
		_, d, err := derive(g, explain.Wording{}, (*engine.Game).Place, num.I(soldier))
		if err != nil {
			t.Fatal(err)
		}
		all += fmt.Sprintln(reader.Unread(d).Lines())
	}
	times := map[string]int{"Places give": 1, "Insko": 1, "Theorem 3": 1, "A visit is": 1, "So soldier": 4}
	for phrase, want := range times {
		if got := strings.Count(all, phrase); got != want {
			t.Errorf("%q comes %d times, want %d:\n%s", phrase, got, want, all)
		}
	}
}
