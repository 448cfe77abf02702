package engine

import (
	"cmp"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Spec is a rule as a user states it. A nil field was not given.
type Spec struct {
	Hit, Skip, Step, Lives, Start, Rhyme *num.Int // Rhyme is its number of beats
	Pattern                              *string
	Skips, Spell                         *[]num.Int // Spell holds the letters counted in each word
	Steps                                *[]num.Int
	Held, LivesEach                      *[]num.Int // in label order
	Opening                              *[]counts.Formula
	// StepFormula and StartFormula stand in for Step and Start.
	StepFormula, StartFormula counts.Formula

	HitFirst, OnLast, Sieve, Endless, Reverse, Line, OneBased bool
}

// Given is an option's name and whether the user gave it.
type Given struct {
	Option fault.Option
	Is     bool
}

// Exclude fails, naming both, if the first option is given with any of the others.
func Exclude(why string, first Given, others ...Given) error {
	if first.Is {
		for _, other := range others {
			if other.Is {
				return fault.Invalid("%v and %v contradict each other: %s", first.Option, other.Option, why)
			}
		}
	}
	return nil
}

// PatternOptions lists the options that say how to count.
func (s *Spec) PatternOptions() []Given {
	return []Given{
		{"pattern", s.Pattern != nil}, {"skips", s.Skips != nil}, {"spell", s.Spell != nil},
		{"step", s.Step != nil || s.StepFormula != nil}, {"steps", s.Steps != nil}, {"rhyme", s.Rhyme != nil},
		{"skip", s.Skip != nil}, {"hit", s.Hit != nil},
	}
}

// HasStart reports whether a start was given, in either way.
func (s *Spec) HasStart() bool { return s.Start != nil || s.StartFormula != nil }

// checkConflicts refuses options that contradict each other whatever their
// values. It returns the one that says how to count, or "".
func (s *Spec) checkConflicts() (counting fault.Option, err error) {
	for _, given := range s.PatternOptions() {
		switch {
		case !given.Is:
		case counting == "":
			counting = given.Option
		case counting != "skip": // only skip and hit combine
			return "", Exclude("each sets the pattern of skips and hits", Given{counting, true}, given)
		}
	}
	spelledOut := s.Pattern != nil || s.Skips != nil || s.Spell != nil
	switch {
	case s.HitFirst && spelledOut:
		err = Exclude("the pattern already says what comes first", Given{"hit-first", true}, Given{counting, true})
	case s.OnLast && s.Spell == nil:
		err = fault.Invalid("%v deals on the last letter, so it needs %v", fault.Option("on-last"), fault.Option("spell"))
	case s.Sieve:
		err = cmp.Or(
			Exclude("a sieve takes a step for each lap", Given{"sieve", true}, Given{counting, spelledOut || s.Skip != nil || s.Hit != nil}),
			Exclude("a sieve starts afresh in every lap", Given{"sieve", true}, Given{"opening", s.Opening != nil}, Given{"held", s.Held != nil}))
	}
	if err == nil && s.LivesEach != nil {
		err = Exclude("each says how many lives there are", Given{"lives-each", true}, Given{"lives", s.Lives != nil || s.Endless})
	}
	if err == nil && s.Line {
		err = Exclude("a line is always played from its first soldier", Given{"line", true}, Given{"start", s.HasStart()}, Given{"reverse", s.Reverse})
	}
	return counting, err
}

// checkHeld refuses a formula that lacks the numbers it needs, and numbers that nothing uses.
func (s *Spec) checkHeld() error {
	var uses counts.Names
	if s.StepFormula != nil {
		uses = s.StepFormula.Uses() & (counts.Out | counts.Next)
	}
	_, isFunc := s.StepFormula.(counts.Func)
	step, held := fault.Option("step"), fault.Option("held")
	switch {
	case uses != 0 && s.Sieve:
		return fault.Invalid("%v with out or next and %v contradict each other: a sieve takes one count for a whole lap", step, fault.Option("sieve"))
	case uses != 0 && s.Held == nil:
		return fault.Invalid("%v uses out or next, which are numbers that the soldiers hold", step).
			Hint("give them with %v", held)
	case uses == 0 && s.Held != nil && !isFunc:
		return fault.Invalid("%v would change nothing", held).
			Hint("use the numbers in %v, as out (the last to leave) or next (the one ahead)", step)
	case uses&counts.Out != 0 && s.Opening == nil && !s.HitFirst:
		return fault.Invalid("%v uses out, but nobody is out before the first count", step).
			Hint("give that count with %v", fault.Option("opening"))
	}
	return nil
}

// Rule checks the spec.
func (s *Spec) Rule() (r Rule, err error) {
	r = Rule{Start: s.Start, Endless: s.Endless, Reverse: s.Reverse, Line: s.Line, OneBased: s.OneBased, startFormula: s.StartFormula}
	counting, err := s.checkConflicts()
	if err := cmp.Or(err, s.checkHeld()); err != nil {
		return Rule{}, err
	}
	if r.Lives, err = atLeast("lives", s.Lives, num.One); err != nil {
		return Rule{}, err
	}
	if s.LivesEach != nil {
		r.LivesEach = append([]num.Int{}, *s.LivesEach...) // not nil, even if empty
		for _, lives := range r.LivesEach {
			if err := fault.AtLeast("lives-each", lives, num.One); err != nil {
				return Rule{}, err
			}
		}
	}
	if s.Steps == nil && s.StepFormula == nil && !s.Sieve {
		r.Pattern, err = s.pattern()
	}
	if err == nil && (r.Pattern == nil || s.Opening != nil) {
		err = r.setCounts(s, counting)
	}
	if err != nil {
		return Rule{}, err
	}
	return r, r.check()
}

func (s *Spec) pattern() (p *pattern.Pattern, err error) {
	switch {
	case s.Pattern != nil:
		p, err = pattern.Parse(*s.Pattern)
		return p, fault.InOption(err, "pattern")
	case s.Skips != nil:
		p, err = pattern.FromSkips(*s.Skips)
		return p, fault.InOption(err, "skips")
	case s.Spell != nil && s.OnLast:
		p, err = pattern.FromSteps(*s.Spell)
		return p, fault.InOption(err, "spell")
	case s.Spell != nil:
		p, err = pattern.FromSkips(*s.Spell)
		return p, fault.InOption(err, "spell")
	}
	hit, err := atLeast("hit", s.Hit, num.One)
	if err != nil {
		return nil, err
	}
	skip, err := atLeast("skip", s.Skip, num.Zero)
	if step := cmp.Or(s.Step, s.Rhyme); step != nil {
		skip, err = atLeast("step", step, num.One)
		skip = skip.Dec()
	}
	if err != nil {
		return nil, err
	}
	return skipHit(skip, hit, s.HitFirst), nil
}

func skipHit(skip, hit num.Int, hitFirst bool) *pattern.Pattern {
	p := pattern.SkipHit(skip, hit)
	if hitFirst {
		return p.From(skip)
	}
	return p
}

// atLeast returns an option's value, which is 1 unless given.
func atLeast(option fault.Option, value *num.Int, least num.Int) (num.Int, error) {
	if value == nil {
		return num.One, nil
	}
	return *value, fault.AtLeast(option, *value, least)
}
