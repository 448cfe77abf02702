// Package table streams one answer for each of many games, in a fixed order, on
// all cores and in constant memory.
package table

import (
	"maps"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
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
	// Earlier is how many who leave just before the survivor are listed with him.
	Earlier int

	asked question
	// For who and when, one of these gives the places or the soldiers.
	subject  counts.Formula
	subjects expr.SizedList
	faceDown bool // for restore and cycles
}

// NewSweep reads the options, of which those that take a number may be lists.
func NewSweep(
	sizes num.List, given map[string]string, labels request.Labels, settings engine.Settings,
) (*Sweep, error) {
	s := &Sweep{Sizes: sizes, Settings: settings}
	var lists []Axis
	shared := maps.Clone(given)
	for _, option := range request.Options {
		if text, is := given[option.Name()]; is && isAxis(option, text) {
			axis, err := parseAxis(option, text, sizes.Bounds())
			if err != nil {
				return nil, fault.InOption(err, option.ID.Name())
			}
			lists = append(lists, axis)
			delete(shared, option.Name())
		}
	}
	var err error
	if s.Spec, err = request.Spec(shared, labels); err != nil {
		return nil, err
	}
	s.Labels = labels.Under(s.Spec.Has(engine.OneBased))
	for _, axis := range lists {
		axis.set(&s.Spec, axis.extremes()[0])
		if axis.sized != nil || !axis.Len().Is(1) {
			s.Axes = append(s.Axes, axis)
		}
	}
	return s, nil
}
