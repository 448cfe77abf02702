package josephus_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"example.com/josephus"
)

func lastOf[N josephus.Integer](n N) string {
	game := must(josephus.New(n, josephus.Step(3), josephus.OneBased()))
	var last N
	for soldier, err := range game.Order(ctx) {
		last = must(soldier, err)
	}
	return fmt.Sprint(last, must(game.Survivor(ctx)), must(game.When(ctx, last)))
}

func TestEveryIntegerType(t *testing.T) {
	for i, got := range []string{
		lastOf(41), lastOf(int32(41)), lastOf(int64(41)),
		lastOf(uint(41)), lastOf(uint32(41)), lastOf(uint64(41)), lastOf(big.NewInt(41)),
	} {
		if got != "31 31 41" {
			t.Errorf("type %d gives %s", i, got)
		}
	}
}

// The orders come from a separate simulation.
func TestOptionsReachTheRule(t *testing.T) {
	for want, options := range map[string][]josephus.Option{
		"[0 2 4 3 1]": {josephus.HitFirst()},
		"[4 2 0 1 3]": {josephus.Reverse()},
		"[3 0 2 1 4]": {josephus.Start(2)},
		"[1 3 2 0 4]": {josephus.Skips(1, 1, 2, 1, 0)},
		"[2 3 1 4 0]": {josephus.Step(3), josephus.Line()},
	} {
		if got := fmt.Sprint(must(josephus.Deal(ctx, []int{0, 1, 2, 3, 4}, options...))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLargestValueOfATypeDoesNotOverflow(t *testing.T) {
	// With n = 2^b - 1 and step 2 the last soldier survives.
	if got := must(must(josephus.New(int32(math.MaxInt32), josephus.OneBased())).Survivor(ctx)); got != math.MaxInt32 {
		t.Errorf("int32: %d", got)
	}
	game := must(josephus.New(uint64(math.MaxUint64), josephus.OneBased()))
	if got := must(game.Survivor(ctx)); got != math.MaxUint64 {
		t.Errorf("uint64: %d", got)
	}
	if got := must(game.Clock(ctx, math.MaxUint64)); got.String() != "36893488147419103230" {
		t.Errorf("the clock is %v, want 2n", got)
	}
}

func TestOneLifeQuestionsDoNotAllocate(t *testing.T) {
	for _, k := range []uint64{1, 7, 1 << 40, math.MaxUint64} {
		game := must(josephus.New(uint64(math.MaxUint64), josephus.Hit(k), josephus.Start(5)))
		if count := testing.AllocsPerRun(10, func() {
			must(game.When(ctx, must(game.Survivor(ctx))))
			must(game.Who(ctx, math.MaxUint64-3))
		}); count != 0 {
			t.Errorf("hit %d: %v allocations", k, count)
		}
	}
}

func TestBigArgumentsAndAnswersAreCopies(t *testing.T) {
	n := new(big.Int).Lsh(big.NewInt(1), 80)
	game := must(josephus.New(n, josephus.Skip(0), josephus.OneBased()))
	want := n.String()
	n.SetInt64(3)
	must(game.Survivor(ctx)).SetInt64(4)
	if got := must(game.Survivor(ctx)); got.String() != want {
		t.Errorf("the survivor became %v", got)
	}
}

func TestGameIsSafeToShare(t *testing.T) {
	game := must(josephus.New(100000, josephus.Hit(5), josephus.Lives(1_000_000_001)))
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			if place, err := game.When(ctx, must(game.Survivor(ctx))); err != nil || place != 100000 {
				t.Errorf("the survivor has place %d (%v)", place, err)
			}
		})
	}
	all.Wait()
}

func errorOf[T any](_ T, err error) error { return err }

func firstError[T any](sequence func(func(T, error) bool)) error {
	for _, err := range sequence {
		if err != nil {
			return err
		}
	}
	return nil
}

func TestErrors(t *testing.T) {
	ten, none := must(josephus.New(10)), (*big.Int)(nil)
	ended, cancel := context.WithCancel(ctx)
	cancel()
	for kind, all := range map[error][]error{
		josephus.ErrInvalid: {
			errorOf(josephus.New(0)), errorOf(josephus.New(none)), errorOf(josephus.New(5, josephus.Hit(none))),
			errorOf(josephus.New(5, josephus.Skips[int]())), errorOf(josephus.New(5, josephus.Skips(1, -1))),
			errorOf(josephus.New(5, josephus.Start(5))), errorOf(josephus.New(5, josephus.Line(), josephus.Reverse())),
			errorOf(josephus.New(5, josephus.MaxWork(0))), errorOf(josephus.New(5, josephus.MaxStep(3))),
			errorOf(ten.Who(ctx, 11)), errorOf(ten.When(ctx, -1)),
			errorOf(ten.Explain(ctx, 0)), firstError(ten.OrderFrom(ctx, 0)),
			errorOf(new(josephus.Game[int]).Survivor(ctx)), firstError((*josephus.Game[int])(nil).Order(ctx)),
			errorOf(must(josephus.New(5, josephus.InfiniteLives())).Clock(ctx, 1)),
			errorOf(josephus.Deal(ctx, []int{}, josephus.Pattern("U"))),
			errorOf(josephus.FindStep(ctx, 5, 1, josephus.Hit(2))), errorOf(josephus.FindStepSparing(ctx, 5, nil)),
			firstError(josephus.FindStable(ctx, 1, 5, []int{})), firstError(josephus.FindStable(ctx, 5, 1, []int{1})),
			errorOf(josephus.FindStepAnyLives(ctx, 5, 1, josephus.AtPlace(2))),
			errorOf(josephus.FindStart(ctx, 5, 1, josephus.AtPlace(6))),
		},
		josephus.ErrLimit: {
			errorOf(must(josephus.New(1000, josephus.Simulate(), josephus.MaxMemory(100))).Survivor(ctx)),
			errorOf(must(josephus.New(1000000, josephus.Step(999), josephus.MaxWork(100))).Survivor(ctx)),
		},
		josephus.ErrNotFound: {errorOf(josephus.FindStep(ctx, 13, 0, josephus.MinStep(2), josephus.MaxStep(20)))},
		context.Canceled: {
			errorOf(ten.Survivor(ended)), firstError(ten.Order(ended)), errorOf(josephus.FindStep(ended, 13, 0)),
		},
	} {
		for i, err := range all {
			if !errors.Is(err, kind) {
				t.Errorf("case %d of %q gives %v", i, kind, err)
			}
		}
	}
}

func TestEndlessOrderStopsOnBreakAndOnCancel(t *testing.T) {
	game := must(josephus.New(int64(1e18), josephus.Step(3)))
	for soldier, err := range game.Order(ctx) {
		if err != nil || soldier != 2 {
			t.Errorf("the first to leave is %d", soldier)
		}
		break
	}
	stoppable, stop := context.WithCancel(ctx)
	defer stop()
	var last error
	for _, last = range game.Order(stoppable) {
		stop()
	}
	if !errors.Is(last, context.Canceled) {
		t.Errorf("the order ended with %v", last)
	}
}

func TestLibraryNeedsOnlyTheStandardLibrary(t *testing.T) {
	listing, err := exec.CommandContext(t.Context(), "go",
		"list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	for path := range strings.FieldsSeq(string(listing)) {
		if !strings.HasPrefix(path, "example.com/josephus") {
			t.Errorf("the library imports %s", path)
		}
	}
}
