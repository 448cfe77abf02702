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

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/solvetest"
)

func listOf(soldiers []int) (list num.List) {
	for _, x := range soldiers {
		list = append(list, num.Single(num.I(x))...)
	}
	return list
}

// smallSetups returns the games of n with every start, direction and first visit, and a few that are not classic.
func smallSetups(n int) (all []Setup) {
	add := func(values numbers, switches engine.Options) {
		for _, more := range []engine.Options{0, engine.HitFirst} {
			s := Setup{N: num.I(n), Spec: values.spec(), Settings: engine.Defaults}
			s.Spec.SetSwitch(switches|more, true)
			all = append(all, s)
		}
	}
	for start := range n {
		add(numbers{engine.Start: start}, 0)
		add(numbers{engine.Start: start + 1}, engine.Reverse|engine.OneBased)
	}
	if n <= 4 {
		add(numbers{engine.Lives: 2}, 0)
		add(nil, engine.Line)
	}
	return all
}

// arrangements returns every list of different soldiers of n, but the empty one.
func arrangements(n int) [][]int {
	all := [][]int{nil}
	for i := 0; i < len(all); i++ {
		for x := range n {
			if !slices.Contains(all[i], x) {
				all = append(all, append(slices.Clone(all[i]), x))
			}
		}
	}
	return all[1:]
}

func TestEverySmallOrderAndSet(t *testing.T) {
	const lastStep = 90 // more than a period past the greatest minimum
	for n := 1; n <= 5; n++ {
		for _, s := range smallSetups(n) {
			orders := make([][]int, lastStep+1)
			for step := 1; step <= lastStep; step++ {
				orders[step] = simulated(t, s, engine.Step, num.I(step))
			}
			check := func(what string, first, last int, got num.Int, err error, wanted func([]int) bool) {
				want := slices.IndexFunc(orders[first:last+1], wanted)
				if (want < 0) != errors.Is(err, fault.ErrNotFound) || (want >= 0 && !got.Eq(num.I(first+want))) {
					t.Fatalf("%+v, %s, from %d to %d: got %v (%v), want %d more", s, what, first, last, got, err, want)
				}
			}
			for _, soldiers := range arrangements(n) {
				labels := slices.Clone(soldiers)
				for i := range labels {
					if s.Spec.Has(engine.OneBased) {
						labels[i]++
					}
				}
				for last, bounds := range map[int]Bounds{lastStep: {}, 30: {Min: new(num.U(8)), Max: new(num.U(30))}} {
					first := 1
					if bounds.Min != nil {
						first = 8
					}
					got, err := s.StepForOrder(t.Context(), listOf(labels), bounds, Telling{})
					check(fmt.Sprint("order ", labels), first, last, got, err, func(order []int) bool {
						return slices.Equal(order[:len(soldiers)], soldiers)
					})
					if !slices.IsSorted(soldiers) {
						continue
					}
					got, err = s.StepSparing(t.Context(), listOf(labels), bounds)
					check(fmt.Sprint("spare ", labels), first, last, got, err, func(order []int) bool {
						return slices.Equal(slices.Sorted(slices.Values(order[n-len(soldiers):])), soldiers)
					})
				}
			}
		}
	}
}

// firstToLeave returns the beginning of the order that a step gives.
func firstToLeave(t rapid.TB, s Setup, step num.Int, count int) (order num.List) {
	s.Spec.SetNumber(engine.Step, step)
	g, err := s.game("", 0)
	if err != nil {
		t.Fatal(err)
	}
	labels, err := g.Slice(context.Background(), num.One, count)
	if err != nil {
		t.Fatal(err)
	}
	for _, label := range labels {
		order = append(order, num.Single(label)...)
	}
	return order
}

func TestOrderGivesBackTheStepModuloItsSizes(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		count := rapid.IntRange(1, 200).Draw(t, "removals")
		rest := rapid.SampledFrom([]num.Int{num.Zero, num.U(100), num.U(1 << 40), num.U(30).Pow(30)}).Draw(t, "rest")
		s := Setup{N: rest.Add(num.I(count + rapid.IntRange(0, 9).Draw(t, "more"))), Settings: engine.Defaults}
		step := num.U(rapid.Uint64Range(2, 99).Draw(t, "base")).Pow(rapid.Uint64Range(0, 200).Draw(t, "power"))
		period := num.One
		for i := range count {
			m := s.N.Sub(num.I(i))
			period = period.Mul(m.Div(num.GCD(period, m)))
		}
		got, err := s.StepForOrder(t.Context(), firstToLeave(t, s, step, count), Bounds{}, Telling{})
		if want := step.Dec().Mod(period).Inc(); err != nil || !got.Eq(want) {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
	})
}

// The removals before the later one that a contradiction names have a step, and with it they have none.
func TestContradictionIsTheFirst(t *testing.T) {
	const n, period = 8, 840
	s := Setup{N: num.U(n), Settings: engine.Defaults}
	var orders [][]int
	for step := range uint64(period) {
		orders = append(orders, simulated(t, s, engine.Step, num.U(step+1)))
	}
	solvetest.Property(t, func(t *rapid.T) {
		order := rapid.Permutation(orders[0]).Draw(t, "order")
		longest := 0
		for _, played := range orders {
			for longest < n && slices.Equal(played[:longest+1], order[:longest+1]) {
				longest++
			}
		}
		var working string
		_, err := s.StepForOrder(t.Context(), listOf(order), Bounds{}, Telling{Derived: func(d explain.Derivation) {
			working = strings.Join(d.Lines(), "\n")
		}})
		if longest == n {
			return
		}
		if err == nil || !strings.Contains(err.Error(), fmt.Sprintf(" and %d contradict", longest+1)) ||
			!strings.Contains(working, fmt.Sprintf("and removal %d needs", longest+1)) {
			t.Fatalf("%d removals are possible, but: %v\n%s", longest, err, working)
		}
	})
}

func TestOrderBeyondTheBudgetIsRefusedAtOnce(t *testing.T) {
	s := Setup{N: num.U(1e12), Settings: engine.Defaults}
	_, err := s.StepForOrder(t.Context(), num.List{{From: num.Zero, To: num.U(1e10)}}, Bounds{}, Telling{})
	if !errors.Is(err, fault.ErrLimit) {
		t.Errorf("got %v", err)
	}
}

func TestStepForEachIsStepForEveryone(t *testing.T) {
	solvetest.Property(t, func(t *rapid.T) {
		s, n := drawSetup(t)
		place := num.I(rapid.IntRange(1, n).Draw(t, "place"))
		bounds := Bounds{Min: new(num.U(rapid.Uint64Range(1, 5).Draw(t, "min")))}
		if rapid.Bool().Draw(t, "bounded") {
			bounds.Max = new(num.U(7))
		}
		soldiers := slices.Collect(listOf(rapid.SliceOfN(rapid.IntRange(0, n-1), 1, 8).Draw(t, "soldiers")).All())
		steps, err := s.StepForEach(t.Context(), soldiers, place, bounds)
		if err != nil {
			t.Fatal(err)
		}
		for got, err := range steps {
			want, wantErr := s.Step(t.Context(), soldiers[0], place, bounds)
			if !got.Eq(want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
				t.Fatalf("soldier %v: got %v (%v), want %v (%v)", soldiers[0], got, err, want, wantErr)
			}
			soldiers = soldiers[1:]
		}
		if len(soldiers) > 0 {
			t.Fatalf("no answer for %v", soldiers)
		}
	})
}

func TestRefusalDoesNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	s := Setup{N: num.U(120), Settings: engine.Defaults}
	for _, s.Settings.Budget.Work = range []float64{1e7, 3e7, 1e8} {
		var refusals []string
		for _, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			_, err := s.StepSparing(t.Context(), num.List{{From: num.Zero, To: num.U(59)}}, Bounds{})
			refusals = append(refusals, fmt.Sprint(err))
		}
		if refusals[0] != refusals[1] || !strings.HasPrefix(refusals[0], "no step from 1 to ") {
			t.Errorf("got %q", refusals)
		}
	}
}
