package table

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

func upTo(n uint64) num.List { return num.List{{From: num.One, To: num.U(n)}} }

func written(t *testing.T, s *Sweep, format output.Format) string {
	var out strings.Builder
	if err := s.Write(t.Context(), &out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTrianglesMatchTheSimulator(t *testing.T) {
	const most = 25
	// Each term is given the row, the place in it, and a way to simulate a step.
	for name, c := range map[string]struct {
		step string
		ask  func(*Sweep) error
		term func(n, k int, order func(step int) []int) int
	}{
		"step": {"1..n", func(*Sweep) error { return nil }, func(n, k int, order func(int) []int) int {
			return order(k)[n-1]
		}},
		"who": {"3", func(s *Sweep) error { return s.AskWho("1..n") }, func(_, k int, order func(int) []int) int {
			return order(3)[k-1]
		}},
		"when": {"3", func(s *Sweep) error { return s.AskWhen("0..n-1") }, func(_, k int, order func(int) []int) int {
			return slices.Index(order(3), k-1) + 1
		}},
	} {
		var want strings.Builder
		index := 0
		for n := 1; n <= most; n++ {
			order := func(step int) []int {
				given := map[string]string{"step": fmt.Sprint(step), "lives": "2"}
				g, err := request.Game(num.I(n), given, request.Labels{}, simulated)
				if err != nil {
					t.Fatal(err)
				}
				indexes, _ := g.Indexes(t.Context())
				return indexes
			}
			for k := 1; k <= n; k++ {
				index++
				fmt.Fprintln(&want, index, c.term(n, k, order))
			}
		}
		s, err := NewSweep(upTo(most), map[string]string{"step": c.step, "lives": "2"},
			request.Labels{}, engine.Defaults)
		if err != nil || c.ask(s) != nil {
			t.Fatal(name, err)
		}
		if got := written(t, s, output.BFile); got != want.String() {
			t.Errorf("%s: got\n%swant\n%s", name, got, &want)
		}
	}
}

func TestAListOfPlacesPlaysEachGameOnce(t *testing.T) {
	var played atomic.Int32
	settings := simulated
	settings.Log = func(string, *solve.Shortfall) { played.Add(1) }
	s, err := NewSweep(upTo(30), map[string]string{"step": "3"}, request.Labels{}, settings)
	if err != nil || s.AskWho("1..n") != nil {
		t.Fatal(err)
	}
	if rows := strings.Count(written(t, s, output.BFile), "\n"); rows != 465 || played.Load() != 30 {
		t.Errorf("%d games were played for %d rows", played.Load(), rows)
	}
}

func TestALongAnswerIsNotCutToAWord(t *testing.T) {
	s, err := NewSweep(num.Single(num.U(1e6)), map[string]string{"step": "3"}, request.Labels{}, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	s.AskRestore(false)
	// The value is from a plain simulation.
	if got, want := written(t, s, output.BFile), "1000000 5928701386500963069749400\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
