package josephus_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"testing"

	"example.com/josephus"
)

func ExampleFindPeriod() {
	period, err := josephus.FindPeriod(context.Background(), 424, josephus.Hit(5))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("every", period.Length, "lives, from", period.From)
	// Output: every 1215 lives, from 2346
}

func TestFindPeriodRefuses(t *testing.T) {
	for name, c := range map[string]struct {
		option josephus.Option
		want   error
	}{
		"lives":           {josephus.Lives(2), josephus.ErrInvalid},
		"unlimited lives": {josephus.InfiniteLives(), josephus.ErrInvalid},
		"little work":     {josephus.MaxWork(1000), josephus.ErrLimit},
		"little memory":   {josephus.MaxMemory(10_000), josephus.ErrLimit},
	} {
		if _, err := josephus.FindPeriod(t.Context(), 424, josephus.Hit(5), c.option); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

// With 10 soldiers and hit 2, soldier 1 always leaves first, but the survivor alternates.
func TestInfiniteLivesNeedOnlyTheAnswerToSettle(t *testing.T) {
	game, err := josephus.New(10, josephus.Hit(2), josephus.InfiniteLives())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := game.Survivor(t.Context()); !errors.Is(err, josephus.ErrInvalid) {
		t.Errorf("the survivor: got %v, want ErrInvalid", err)
	}
	if first, err := game.Who(t.Context(), 1); first != 1 || err != nil {
		t.Errorf("the first to leave is %v (%v), want 1", first, err)
	}
}
