package table

import (
	"context"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
)

// MaxLast is the most soldiers that a row lists.
const MaxLast = 1000

// AskWho asks for the soldier at a place, which may depend on n.
func (s *Sweep) AskWho(text string) (err error) {
	if s.place, err = expr.ParseFormula(text, counts.N); err != nil {
		return err
	}
	if place, fixed := s.place.(counts.Constant); fixed {
		s.keepSizes(place.Int)
	}
	return nil
}

// AskWhen asks for the place of a soldier, who may depend on n.
func (s *Sweep) AskWhen(text string) (err error) {
	if s.Labels.Names != nil {
		label, err := s.Labels.Parse(text)
		s.soldier = counts.Constant{Int: label}
		return err
	}
	if s.soldier, err = expr.ParseFormula(text, counts.N); err != nil {
		return err
	}
	if label, fixed := s.soldier.(counts.Constant); fixed {
		if s.Spec.Has(engine.OneBased) {
			s.keepSizes(label.Int)
		} else {
			s.keepSizes(label.Inc())
		}
	}
	return nil
}

// AsksWhen reports whether the answers are places rather than soldiers.
func (s *Sweep) AsksWhen() bool { return s.soldier != nil }

// AskLast asks for the last few to leave.
func (s *Sweep) AskLast(text string) error {
	last, err := expr.Parse(text)
	switch largest := s.Sizes.Bounds().To; {
	case err != nil:
		return err
	case last.Less(num.One) || largest.Less(last):
		return fault.Invalid("it must lie between 1 and the number of soldiers, %v, not %v", largest, last)
	case last.ClampUint64() > MaxLast:
		return fault.Limit("a row lists at most %d soldiers", MaxLast).Hint("use survivor or order for more")
	}
	s.Earlier = int(last.ClampUint64()) - 1
	s.keepSizes(last)
	return nil
}

// keepSizes leaves out the games that are too small for the question, as an OEIS
// sequence does. If all are, or one is no game at all, Check is left to say so.
func (s *Sweep) keepSizes(least num.Int) {
	if kept := s.Sizes.AtLeast(least); kept != nil && !s.Sizes.Bounds().From.Less(num.One) {
		s.Sizes = kept
	}
}

// subject returns the place or the soldier that is asked about in a game, and
// why that game has none.
func (s *Sweep) subject(g *engine.Game) (subject num.Int, lacking, err error) {
	f := s.place
	option := fault.Option("who")
	check := (*engine.Game).CheckPlace
	if s.soldier != nil {
		f, option, check = s.soldier, "when", (*engine.Game).CheckLabel
	} else if f == nil {
		return g.N().Sub(num.I(s.Earlier)), nil, nil
	}
	if subject, err = counts.OfSize(f, g.N()); err != nil {
		return subject, nil, fault.Within(err, "%v", option)
	}
	lacking = check(g, subject)
	if lacking != nil {
		lacking = fault.Within(lacking, "%v", option)
	}
	return subject, lacking, nil
}

// Answer is the answer in one row.
type Answer struct {
	Value   num.Int
	Earlier []num.Int
	// Refused marks a row without a value: its game was beyond reach, or it is
	// LeftOut, since the game has no such place or soldier.
	Refused, LeftOut bool
}

// answer sets up g as the game of one row, and asks it.
func (s *Sweep) answer(ctx context.Context, g *engine.Game, n num.Int, rule *engine.Rule) (a Answer, err error) {
	if err := g.Reset(n, *rule, s.Settings.Quiet()); err != nil {
		return a, err
	}
	subject, lacking, err := s.subject(g)
	switch {
	case err != nil:
	case lacking != nil:
		a.Refused, a.LeftOut = true, true
	case s.soldier != nil:
		a.Value, err = g.Place(ctx, subject)
	case s.Earlier == 0:
		a.Value, err = g.Who(ctx, subject)
	default:
		var last []num.Int
		if last, err = g.Slice(ctx, subject, s.Earlier+1); err == nil {
			a.Earlier, a.Value = last[:s.Earlier], last[s.Earlier]
		}
	}
	return a, err
}
