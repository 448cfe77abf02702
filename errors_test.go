package josephus_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/josephus"
)

func ExampleLimitError() {
	survivor := func(maxWork int64) (int, error) {
		game, _ := josephus.New(100_000, josephus.Step(1_000_003), josephus.Line(), josephus.MaxWork(maxWork))
		return game.Survivor(context.Background())
	}
	_, err := survivor(1000)
	var limit *josephus.LimitError
	if errors.As(err, &limit) && limit.Work > 0 && limit.Work < 1e9 {
		fmt.Println(survivor(int64(limit.Work)))
	}
	// Output: 99313 <nil>
}

func TestTheBudgetsThatARefusalNamesSuffice(t *testing.T) {
	lastPlace := func(g *josephus.Game[int]) error { _, err := g.Survivor(ctx); return err }
	wholeOrder := func(g *josephus.Game[int]) (err error) {
		for _, err = range g.Order(ctx) {
		}
		return err
	}
	cycles := func(g *josephus.Game[int]) (err error) {
		for _, err = range g.Cycles(ctx, josephus.FaceUp) {
		}
		return err
	}
	for name, c := range map[string]struct {
		rule []josephus.Option
		ask  func(*josephus.Game[int]) error
	}{
		"one life":  {[]josephus.Option{josephus.Step(1_000_003)}, lastPlace},
		"a stream":  {[]josephus.Option{josephus.Step(1_000_003)}, wholeOrder},
		"cycles":    {[]josephus.Option{josephus.Step(1_000_003)}, cycles},
		"lives":     {[]josephus.Option{josephus.Step(7), josephus.Lives(3), josephus.Line()}, lastPlace},
		"simulated": {[]josephus.Option{josephus.Step(7), josephus.Simulate()}, lastPlace},
	} {
		ask := func(work, memory float64) error {
			budgets := []josephus.Option{josephus.MaxWork(int64(work)), josephus.MaxMemory(int64(memory))}
			return c.ask(must(josephus.New(20_000, append(budgets, c.rule...)...)))
		}
		const work, memory = 100, 1000
		err := ask(work, memory)
		limit, found := errors.AsType[*josephus.LimitError](err)
		if !found || limit.Error() != err.Error() || !errors.Is(limit, josephus.ErrLimit) {
			t.Fatalf("%s: got %v", name, err)
		}
		if err := ask(max(work, limit.Work), max(memory, limit.Memory)); err != nil {
			t.Errorf("%s: %v, and with those budgets %v", name, limit, err)
		}
	}
}

func TestOnlyLimitsAreLimitErrors(t *testing.T) {
	_, err := josephus.FindStep(ctx, 1000, 7, josephus.MaxWork(1))
	if limit, found := errors.AsType[*josephus.LimitError](err); !found || limit.Memory != 0 {
		t.Errorf("a search that runs out gives %#v", err)
	}
	_, err = josephus.New(0)
	if limit, found := errors.AsType[*josephus.LimitError](err); found || err == nil {
		t.Errorf("bad input gives %v", limit)
	}
}

func TestErrorsNameTheLibrarysOptions(t *testing.T) {
	failure := func(options ...josephus.Option) error {
		game, err := josephus.New(3, options...)
		if err == nil {
			_, err = game.Clock(ctx, 1)
		}
		return err
	}
	for want, err := range map[string]error{
		"Step must be":            failure(josephus.Step(0)),
		"MaxWork (now 1)":         failure(josephus.MaxWork(1), josephus.Simulate()),
		"Clock and InfiniteLives": failure(josephus.InfiniteLives()),
		"give StepFunc":           failure(josephus.Held(1, 2, 3)),
	} {
		if text := fmt.Sprint(err); !strings.Contains(text, want) || strings.Contains(text, "--") {
			t.Errorf("%q should name %q, and no flag", text, want)
		}
	}
}
