package table

import (
	"context"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
)

// Answer is the answer for one game.
type Answer struct {
	Value num.Int
	// Others holds those who leave just before the survivor, or else the answer for each of the subjects.
	Others   []num.Int
	subjects num.List // if a list is asked about
	// Refused marks a row without a value: its game was beyond reach, or it is
	// LeftOut, since the game has no such place or soldier.
	Refused, LeftOut bool
}

// answer sets up g as one game of the sweep, and asks it.
func (s *Sweep) answer(ctx context.Context, g *engine.Game, n num.Int, rule *engine.Rule) (a Answer, err error) {
	if err := g.Reset(n, *rule, s.Settings.Quiet()); err != nil {
		return a, err
	}
	switch {
	case s.subjects != nil:
		return s.answerList(ctx, g)
	case s.subject != nil:
		return s.answerOne(ctx, g)
	case s.asked == restore || s.asked == cycles:
		return s.answerCycles(ctx, g)
	case s.Earlier == 0:
		a.Value, err = g.Who(ctx, n)
		return a, err
	}
	last, err := g.Slice(ctx, n.Sub(num.I(s.Earlier)), s.Earlier+1)
	if err != nil {
		return a, err
	}
	return Answer{Value: last[s.Earlier], Others: last[:s.Earlier]}, nil
}

func (s *Sweep) answerOne(ctx context.Context, g *engine.Game) (a Answer, err error) {
	subject, lacking, err := s.subjectIn(g)
	switch {
	case err != nil:
	case lacking != nil:
		a.Refused, a.LeftOut = true, true
	case s.asked == when:
		a.Value, err = g.Place(ctx, subject)
	default:
		a.Value, err = g.Who(ctx, subject)
	}
	return a, err
}

func (s *Sweep) answerCycles(ctx context.Context, g *engine.Game) (Answer, error) {
	summary, err := g.SummarizeCycles(ctx, s.faceDown)
	switch {
	case err != nil:
		return Answer{}, err
	case s.asked == restore:
		return Answer{Value: summary.Order()}, nil
	}
	return Answer{Value: summary.Cycles()}, nil
}
