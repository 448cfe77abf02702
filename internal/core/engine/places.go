package engine

import (
	"context"
	"errors"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// stepsPerPlace is about what a place costs when the whole order is played.
const stepsPerPlace = 50

// Places returns the place of each of these soldiers. They are followed one by
// one, until it is plain that watching the order once would be quicker.
func (g *Game) Places(ctx context.Context, labels []num.Int) ([]num.Int, error) {
	places := make([]num.Int, len(labels))
	mayWatch := g.Bare.Kind() != solve.Unsettled // these places may settle though the order does not
	for i, label := range labels {
		w := g.newWork(ctx)
		exit, err := g.exit(w, label, explain.When)
		if err != nil {
			return nil, err
		}
		places[i] = exit.Place
		if rest := labels[i+1:]; mayWatch && w.StepsDone()*float64(len(rest)-1) > stepsPerPlace*g.N().Float() {
			if err := g.watch(ctx, rest, places[i+1:]); !errors.Is(err, fault.ErrLimit) {
				return places, err
			}
			mayWatch = false
		}
	}
	return places, nil
}

var errAllSeen = errors.New("all the soldiers asked about have left")

// watch fills in the places of some soldiers from the order.
func (g *Game) watch(ctx context.Context, labels, places []num.Int) error {
	wanted := map[uint64][]int{}
	for i, label := range labels {
		if err := g.CheckLabel(label); err != nil {
			return err
		}
		wanted[label.ClampUint64()] = append(wanted[label.ClampUint64()], i)
	}
	var place num.Int
	err := g.Order(ctx, num.One, g.N(), solve.Each(func(label num.Int) error {
		place = place.Inc()
		for _, i := range wanted[label.ClampUint64()] {
			places[i] = place
		}
		delete(wanted, label.ClampUint64())
		if len(wanted) == 0 {
			return errAllSeen
		}
		return nil
	}))
	if errors.Is(err, errAllSeen) {
		return nil
	}
	return err
}
