package josephus_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/josephus"
)

func TestCountingOptions(t *testing.T) {
	cubes := josephus.StepFunc(func(t josephus.Turn) int64 { return t.I * t.I * t.I })
	for name, c := range map[string]struct {
		n       int
		options []josephus.Option
		want    string
	}{
		"BOJ 20301": {7, []josephus.Option{josephus.Steps(3, 3, 3, 3, -3, -3, -3, -3)}, "[3 6 2 7 1 5 4]"},
		"LeetCode 390": {
			9, []josephus.Option{josephus.Sieve(), josephus.Line(), josephus.HitFirst()}, "[1 3 5 7 9 8 4 2 6]",
		},
		"own lives":      {3, []josephus.Option{josephus.Skip(0), josephus.LivesEach(3, 1, 2)}, "[2 3 1]"},
		"later replaces": {3, []josephus.Option{cubes, josephus.Step(1)}, "[1 2 3]"},
		"function":       {3, []josephus.Option{josephus.Step(1), cubes}, "[1 3 2]"},
		"no counts":      {3, []josephus.Option{josephus.Steps[int]()}, "Steps needs at least one count"},
		"no lives":       {3, []josephus.Option{josephus.LivesEach[int]()}, "LivesEach has 0 numbers"},
		"nil function":   {3, []josephus.Option{josephus.StepFunc(nil)}, "nil"},
		"zero": {
			3, []josephus.Option{josephus.StepFunc(func(t josephus.Turn) int64 { return 2 - t.I })}, "removal 2 is 0",
		},
		"with lives": {3, []josephus.Option{cubes, josephus.Lives(2)}, "Step and Lives contradict"},
	} {
		for _, how := range []josephus.Option{{}, josephus.Simulate()} {
			order, err := josephus.Deal(t.Context(), []int{1, 2, 3, 4, 5, 6, 7, 8, 9}[:c.n], append(c.options, how)...)
			got := fmt.Sprint(order)
			if errors.Is(err, josephus.ErrInvalid) {
				got = err.Error()
			}
			if !strings.Contains(got, c.want) {
				t.Errorf("%s: got %s (%v), want %s", name, got, err, c.want)
			}
		}
	}
}
