// Package table streams one answer for each of many games, in a fixed order, on
// all cores and in constant memory.
package table

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
)

// Sweep is one question asked of a grid of games. Its rows run through the
// sizes, and for each size through the axes, the last changing fastest.
type Sweep struct {
	Sizes    num.List
	Axes     []Axis
	Spec     engine.Spec // what the games share
	Settings engine.Settings
	Labels   request.Labels
	// Who asks for the soldier at a place, and When for a soldier's place. With
	// neither, the question is the survivor.
	Who, When *num.Int
}

// NewSweep reads the options, of which the Sweepable ones may be lists.
func NewSweep(sizes num.List, given map[string]string, labels request.Labels, settings engine.Settings) (*Sweep, error) {
	s := &Sweep{Sizes: sizes, Settings: settings}
	var lists []Axis
	shared := map[string]string{}
	for name, text := range given {
		if !slices.Contains(Sweepable, name) {
			shared[name] = text
		}
	}
	for _, name := range Sweepable {
		if text, is := given[name]; is {
			axis, err := parseAxis(name, text)
			if err != nil {
				return nil, fault.Within(err, "%v", fault.Option(name))
			}
			lists = append(lists, axis)
		}
	}
	var err error
	if s.Spec, err = request.Spec(shared, labels); err != nil {
		return nil, err
	}
	s.Labels = labels.Under(s.Spec.OneBased)
	for _, axis := range lists {
		if axis.set(&s.Spec, axis.extremes()[0]); !axis.Len().Is(1) {
			s.Axes = append(s.Axes, axis)
		}
	}
	return s, nil
}

func (s *Sweep) answer(ctx context.Context, n num.Int, rule engine.Rule) (num.Int, error) {
	g, err := engine.New(n, rule, s.Settings.Quiet())
	switch {
	case err != nil:
		return num.Zero, err
	case s.When != nil:
		return g.Place(ctx, *s.When)
	case s.Who != nil:
		return g.Who(ctx, *s.Who)
	}
	return g.Who(ctx, n)
}
