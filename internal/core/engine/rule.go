package engine

import (
	"cmp"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Rule is a game without its size: checked, and with a value for every option.
type Rule struct {
	// A rule has a Pattern only, Counts only, or Counts for an opening and then a Pattern.
	Pattern *pattern.Pattern
	Counts  *counts.Source // with its held numbers in label order

	Lives     num.Int   // 1 if Endless, or if LivesEach is set
	LivesEach []num.Int // in label order
	Start     *num.Int  // a label; nil for the first

	Endless, Reverse, Line, OneBased bool

	// Given is the options that the user chose, so that the rule can be told in those words.
	Given Options

	// onlyForItsSize says that another number of soldiers would have had another rule.
	onlyForItsSize bool
}

// rule checks a spec whose numbers are all set. Only the start, which nothing here depends on, may wait.
func (s *Spec) rule() (Rule, error) {
	if err := cmp.Or(s.CheckOptions(), s.checkHeld()); err != nil {
		return Rule{}, err
	}
	r := Rule{Given: s.given, Lives: num.One, Reverse: s.Has(Reverse), Line: s.Has(Line), OneBased: s.Has(OneBased)}
	if err := r.setLives(s); err != nil {
		return Rule{}, err
	}
	if s.Has(Start) {
		r.Start = new(s.start)
	}
	err := r.setCounting(s)
	return r, err
}

// CheckOptions refuses options that contradict each other whatever their values, and those that lack another.
func (s *Spec) CheckOptions() error {
	for _, c := range contradictions {
		if err := c.check(s.given); err != nil {
			return err
		}
	}
	if s.Has(OnLast) && !s.Has(Spell) {
		return fault.Invalid("%v deals on the last letter, so it needs %v", OnLast.Name(), Spell.Name())
	}
	return nil
}

// checkHeld refuses a formula that lacks the numbers it needs, and numbers that nothing uses.
func (s *Spec) checkHeld() error {
	var uses counts.Names
	if f := s.StepFormula(); f != nil {
		uses = f.Uses() & (counts.Out | counts.Next)
	}
	_, isFunc := s.StepFormula().(counts.Func)
	switch {
	case uses != 0 && s.Has(Sieve):
		return fault.Invalid(
			"%v with out or next and %v contradict each other: a sieve takes one count for a whole lap",
			Step.Name(), Sieve.Name())
	case uses != 0 && !s.Has(Held):
		return fault.Invalid("%v uses out or next, which are numbers that the soldiers hold", Step.Name()).
			Hint("give them with %v", Held.Name())
	case uses == 0 && s.Has(Held) && !isFunc:
		return fault.Invalid("%v would change nothing", Held.Name()).
			Hint("give %v, which may use the numbers as out (the last to leave) or next (the one ahead)",
				fault.StepFormula)
	case uses&counts.Out != 0 && !s.Has(Opening|HitFirst):
		return fault.Invalid("%v uses out, but nobody is out before the first count", Step.Name()).
			Hint("give that count with %v", Opening.Name())
	}
	return nil
}

func (r *Rule) setLives(s *Spec) error {
	switch {
	case s.Has(LivesEach):
		r.LivesEach = append([]num.Int{}, s.livesEach...) // not nil, even if empty
		for _, lives := range r.LivesEach {
			if err := atLeast(LivesEach, lives, num.One); err != nil {
				return err
			}
		}
	case s.Has(Lives) && s.endless:
		r.Endless = true
	case s.Has(Lives):
		r.Lives = s.lives
		return atLeast(Lives, s.lives, num.One)
	}
	return nil
}

// atLeast is fault.AtLeast, but looks up the option's name only for an error.
func atLeast(option Options, value, least num.Int) error {
	if value.Less(least) {
		return fault.AtLeast(option.Name(), value, least)
	}
	return nil
}

// setCounting works out how the soldiers are counted, and refuses lives and lines
// where that way of counting does not allow them.
func (r *Rule) setCounting(s *Spec) (err error) {
	r.Pattern, r.Counts, err = s.patternAndCounts()
	if err != nil {
		return err
	}
	if r.Counts != nil {
		return r.checkOneLifeCircle()
	}
	return nil
}

// checkOneLifeCircle refuses lives for a rule with Counts, and a line too unless it is a sieve.
func (r *Rule) checkOneLifeCircle() error {
	given := r.Given
	if r.Lives.Is(1) && !r.Endless {
		given &^= Lives
	}
	c := contradiction{other: WaysOfGivingLives | Line}
	switch {
	case r.Counts.Sieve:
		c = contradiction{Sieve, WaysOfGivingLives, "a sieve has one life"}
	case r.Pattern == nil:
		c.one = WaysOfCounting
		c.why = "counts that go backwards or change during play are for one life on a circle"
	case given.Has(Opening):
		c.one = Opening
		c.why = "an opening count is for one life on a circle"
	default:
		c.one = HitFirst
		c.why = "putting the hit before a list of counts takes an opening count, which is for one life on a circle"
	}
	return c.check(given)
}

// FirstLabel returns 0 or 1.
func (r *Rule) FirstLabel() num.Int {
	if r.OneBased {
		return num.One
	}
	return num.Zero
}
