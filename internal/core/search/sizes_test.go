package search

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/solvetest"
)

func linear(slope, offset, divisor int) counts.Linear {
	return counts.Linear{Slope: num.I(slope), Offset: num.I(offset), Divisor: num.I(divisor)}
}

func only(l counts.Linear) Numbers { return Numbers{Linear: []counts.LinearRange{{From: l, To: l}}} }

func upTo(last uint64) num.Range { return num.Range{From: num.One, To: num.U(last)} }

func collectSizes(ctx context.Context, s Setup, sizes num.Range, goal Goal) (found []string, last error) {
	for n, err := range s.Sizes(ctx, num.List{sizes}, goal) {
		if last = err; err == nil {
			found = append(found, n.String())
		}
	}
	return found, last
}

// sizesByPlaying is Sizes from the orders that the simulator gives, by size.
func sizesByPlaying(orders [][]int, firstLabel int, sizes num.Range, goal Goal) (found []string) {
	for n := range (num.List{sizes}).All() {
		order, place := orders[n.ClampUint64()], goal.Place.Linear[0].From.At(n)
		if place.Less(num.One) || num.I(len(order)).Less(place) {
			continue
		}
		label := num.I(order[place.ClampUint64()-1] + firstLabel)
		if slices.ContainsFunc(goal.Soldiers.Linear, func(r counts.LinearRange) bool {
			return !label.Less(r.From.At(n)) && !r.To.At(n).Less(label)
		}) {
			found = append(found, n.String())
		}
	}
	return found
}

func TestSizesAgainstSimulator(t *testing.T) {
	const most = 45
	var rules []engine.Spec
	for _, values := range []numbers{
		{engine.Step: 1}, {engine.Step: 2}, {engine.Step: 3}, {engine.Step: 7}, {engine.Step: 100},
		{engine.Hit: 3}, {engine.Hit: 2, engine.Skip: 3}, {engine.Hit: 60}, {engine.Hit: 2, engine.Lives: 3},
	} {
		spec := values.spec()
		rules = append(rules, spec)
		spec.SetSwitch(engine.HitFirst, true)
		rules = append(rules, spec)
	}
	rules = append(rules, engine.Spec{})
	rules[len(rules)-1].SetPattern("DUUDDUU")
	drawLinear := rapid.Custom(func(t *rapid.T) counts.Linear {
		return linear(rapid.IntRange(-1, 3).Draw(t, "slope"), rapid.IntRange(-6, 12).Draw(t, "offset"),
			rapid.IntRange(1, 3).Draw(t, "divisor"))
	})
	places := []counts.Linear{linear(1, 0, 1), linear(1, -1, 1), linear(2, -7, 2), linear(0, 1, 1), linear(0, 9, 2),
		linear(1, 0, 2), linear(1, 1, 1)}
	solvetest.Property(t, func(t *rapid.T) {
		s := Setup{Spec: rapid.SampledFrom(rules).Draw(t, "rule"), Settings: engine.Defaults}
		firstLabel, start := rapid.IntRange(0, 1).Draw(t, "first label"), rapid.IntRange(0, 5).Draw(t, "start")
		s.Spec.SetSwitch(engine.OneBased, firstLabel == 1)
		s.Spec.SetSwitch(engine.Reverse, rapid.Bool().Draw(t, "reverse"))
		s.Spec.SetNumber(engine.Start, num.I(start+firstLabel))
		orders := make([][]int, most+1)
		for n := start + 1; n <= most; n++ {
			s.N = num.I(n)
			orders[n] = simulated(t, s, engine.Start, num.I(start+firstLabel))
		}
		for _, place := range places {
			goal := Goal{Place: only(place)}
			for _, from := range rapid.SliceOfN(drawLinear, 1, 3).Draw(t, "from") {
				to := rapid.OneOf(rapid.Just(from), drawLinear).Draw(t, "to")
				goal.Soldiers.Linear = append(goal.Soldiers.Linear, counts.LinearRange{From: from, To: to})
			}
			sizes := num.Strided(num.I(rapid.IntRange(1, 9).Draw(t, "first")), num.U(most),
				num.I(rapid.SampledFrom([]int{1, 1, 2, 3, 7}).Draw(t, "stride")))
			want := sizesByPlaying(orders, firstLabel, sizes, goal)
			known := goal.Soldiers
			opaque := Numbers{At: func(n num.Int, room *num.List) (num.List, error) {
				list, _, err := known.at(n, room)
				return list, err
			}}
			for _, goal.Soldiers = range []Numbers{known, opaque} {
				got, err := collectSizes(t.Context(), s, sizes, goal)
				if !slices.Equal(got, want) || (want == nil) != errors.Is(err, fault.ErrNotFound) {
					t.Fatalf("place %v: got %v (%v), want %v", place, got, err, want)
				}
			}
		}
	})
}

// Each of these would be refused if it went through the sizes one by one.
func TestSizesGoByRuns(t *testing.T) {
	googol := num.U(10).Pow(100)
	reversed := numbers{engine.Step: 3, engine.Start: 5}.spec()
	reversed.SetSwitch(engine.Reverse, true)
	for _, c := range []struct {
		spec engine.Spec
		goal Goal
	}{
		{numbers{engine.Step: 3}.spec(), Goal{only(linear(1, 0, 2)), only(linear(1, 0, 1))}},
		{numbers{engine.Hit: 5, engine.Skip: 2}.spec(), Goal{only(linear(0, 1, 1)), only(linear(1, -2, 1))}},
		{numbers{engine.Step: 5}.spec(), Goal{only(linear(1, -3, 1)), only(linear(0, 400, 1))}},
		{reversed, Goal{only(linear(1, -1, 1)), only(linear(1, 0, 1))}},
	} {
		s, found := Setup{Spec: c.spec, Settings: engine.Defaults}, 0
		s.Settings.Budget.Work = 1e8
		for n, err := range s.Sizes(t.Context(), num.List{{From: num.One, To: googol}}, c.goal) {
			if err != nil {
				t.Fatalf("%+v: %v", c.goal, err)
			}
			g, _ := s.Spec.Game(n, engine.Defaults)
			got, err := g.Who(t.Context(), c.goal.Place.Linear[0].From.At(n))
			if found++; err != nil || !got.Eq(c.goal.Soldiers.Linear[0].From.At(n)) {
				t.Fatalf("%+v: size %v gives %v (%v)", c.goal, n, got, err)
			}
		}
		if found == 0 {
			t.Errorf("%+v: no size", c.goal)
		}
	}
}

func TestSizesKeepToTheBudgetOnAnyCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, values := range []numbers{{engine.Hit: 4, engine.Lives: 3}, {engine.Step: 1e9}} {
		s := Setup{Spec: values.spec(), Settings: engine.Defaults}
		s.Settings.Budget.Work = 2e7
		var outcomes []string
		for _, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			found, err := collectSizes(t.Context(), s, upTo(1e15), Goal{Soldiers: only(linear(0, 1, 1))})
			outcomes = append(outcomes, fmt.Sprint(found, err))
		}
		if outcomes[0] != outcomes[1] || !strings.Contains(outcomes[0], string(fault.SearchExhausted)) {
			t.Errorf("got %q", outcomes)
		}
	}
}

// A search that finds nothing for longer than a trial goes on if its end is within the budget.
func TestSizesGoOnIfTheRestFits(t *testing.T) {
	s := Setup{Spec: numbers{engine.Step: 1e9}.spec(), Settings: engine.Defaults}
	s.Settings.Budget.Work = 2e7
	_, err := collectSizes(t.Context(), s, upTo(2e5), Goal{Soldiers: only(linear(1, 0, 1))})
	if !errors.Is(err, fault.ErrNotFound) {
		t.Errorf("got %v", err)
	}
}

func TestSizesShowProgressAndStop(t *testing.T) {
	for _, lives := range []int{1, 3} {
		ctx, cancel := context.WithCancel(t.Context())
		s := Setup{Spec: numbers{engine.Step: 1e9, engine.Lives: lives}.spec(), Settings: engine.Defaults}
		s.Settings.Progress = func(share float64) {
			if share > 0 {
				cancel()
			}
		}
		_, err := collectSizes(ctx, s, upTo(1e9), Goal{Soldiers: only(linear(0, 1, 1))})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("%d lives: got %v", lives, err)
		}
	}
}
