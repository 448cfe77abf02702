package table

import (
	"context"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// A sweep is a triangle if its sizes may have different numbers of rows: because the
// range of a parameter ends at a formula in n, or a list of places or soldiers is asked about.

// maxSubjects is the most places or soldiers that are asked about in one game.
const maxSubjects = 1_000_000

// IsTriangle reports whether the sizes may have different numbers of rows.
func (s *Sweep) IsTriangle() bool {
	return s.subjects != nil || slices.ContainsFunc(s.Axes, func(a Axis) bool { return a.sized != nil })
}

// axesFor returns the axes with the values that they have for n soldiers.
func (s *Sweep) axesFor(n num.Int) ([]Axis, error) {
	axes := slices.Clone(s.Axes)
	for i, axis := range axes {
		if axis.sized == nil {
			continue
		}
		values, err := axis.sized.For(n)
		if err != nil {
			return nil, fault.InOption(err, axis.option.Name())
		}
		axes[i].Values = values
	}
	return axes, nil
}

// subjectsIn returns those of the listed places or soldiers that a game of n has.
func (s *Sweep) subjectsIn(n num.Int) (num.List, error) {
	listed, err := s.subjects.For(n)
	if err != nil {
		return nil, fault.InOption(err, s.asked.option())
	}
	first := s.firstSubject()
	subjects := listed.AtLeast(first).AtMost(first.Add(n).Dec())
	if most := uint64(maxSubjects / (1 + n.Bits()/64)); subjects.Len().ClampUint64() > most {
		return nil, fault.Limit("%v lists more than the limit of %d for one game", s.asked.option(), most).
			Hint("order lists any number")
	}
	return subjects, nil
}

// firstSubject returns the least place or soldier of any game.
func (s *Sweep) firstSubject() num.Int {
	if s.asked == when && !s.Spec.Has(engine.OneBased) {
		return num.Zero
	}
	return num.One
}

// LabelWarning returns a warning if the soldiers asked about seem to be counted from 1, but are not.
func (s *Sweep) LabelWarning() *fault.Warning {
	if s.subjects == nil || !s.subjects.DependsOnSize() || !s.firstSubject().Is(0) {
		return nil
	}
	n := s.Sizes.Bounds().To
	if listed, err := s.subjects.For(n); err != nil || len(listed) == 0 || !listed.Bounds().To.Eq(n) {
		return nil
	}
	return fault.Warn("%v asks about soldier n, who is left out, as the labels run from 0 to n-1", s.asked.option()).
		Hint("give %v, or 0..n-1", fault.Option("one-based"))
}

// answerList answers for each of the listed places or soldiers. A range of places is one stretch of the order.
func (s *Sweep) answerList(ctx context.Context, g *engine.Game) (Answer, error) {
	subjects, err := s.subjectsIn(g.N())
	if err != nil {
		return Answer{}, err
	}
	answer := Answer{subjects: subjects}
	if s.asked == when {
		answer.Others, err = g.Places(ctx, slices.Collect(subjects.All()))
		return answer, err
	}
	for _, places := range subjects {
		soldiers, err := g.Slice(ctx, places.From, int(places.Len().ClampUint64()))
		if err != nil {
			return answer, err
		}
		answer.Others = append(answer.Others, soldiers...)
	}
	return answer, nil
}
