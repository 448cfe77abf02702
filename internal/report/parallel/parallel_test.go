package parallel

import (
	"context"
	"errors"
	"testing"
)

var errStop = errors.New("stop")

func TestResultsKeepTheirOrderUpToAnError(t *testing.T) {
	for _, culprit := range []string{"producer", "task", "consumer"} {
		const failAt = 500
		next := 0
		fails := func(who string, i int) error {
			if who == culprit && i == failAt {
				return errStop
			}
			return nil
		}
		err := Ordered(t.Context(), 4, func(_ context.Context, submit func(Task[int]) error) error {
			for i := 0; ; i++ { // endless, so it has to be stopped
				if err := submit(func(context.Context) (int, error) { return i, fails("task", i) }); err != nil {
					return err
				}
				if err := fails("producer", i); err != nil {
					return err
				}
			}
		}, func(i int) error {
			if i != next {
				t.Errorf("result %d came in place of %d", i, next)
			}
			next++
			return fails("consumer", i)
		})
		if !errors.Is(err, errStop) || next != failAt+1 {
			t.Errorf("a failing %s: %d results, and %v", culprit, next, err)
		}
	}
}
