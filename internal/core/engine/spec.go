package engine

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
)

// Spec collects the options of a rule as a user gives them, unchecked; Template checks
// it. Setting an option again replaces its value. The zero Spec is skip 1, hit 1.
type Spec struct {
	given    Options   // a switch is on if it is here
	formulas []Formula // of the options whose values below are yet to be set

	counting counting
	opening  []num.Int
	held     []num.Int // in label order

	lives     num.Int
	endless   bool
	livesEach []num.Int // in label order

	start num.Int
}

// counting is the value of whichever of the WaysOfCounting was given. They can
// share its fields, since two of them together are refused.
type counting struct {
	skip, hit num.Int
	step      num.Int        // of Step, or the beats of Rhyme
	formula   counts.Formula // of Step; nil if step is the value
	list      []num.Int      // of Steps or Skips, or the letters in each word of Spell
	letters   string         // of Pattern
}

// Given returns the options that have been set. A switch that is off is not among them.
func (s *Spec) Given() Options { return s.given }

// Has reports whether any of these options is given.
func (s *Spec) Has(some Options) bool { return s.given.Has(some) }

// SetSwitch turns an option that has no value on or off.
func (s *Spec) SetSwitch(option Options, on bool) {
	s.given &^= option
	if on {
		s.given |= option
	}
}

func (s *Spec) give(option Options) {
	s.given |= option
	s.dropFormulas(option)
}

// SetNumber sets Hit, Skip, Step, Rhyme (to its number of beats), Lives or Start.
func (s *Spec) SetNumber(option Options, value num.Int) {
	s.give(option)
	switch option {
	case Hit:
		s.counting.hit = value
	case Skip:
		s.counting.skip = value
	case Step, Rhyme:
		s.counting.step, s.counting.formula = value, nil
	case Lives:
		s.lives, s.endless = value, false
	case Start:
		s.start = value
	}
}

// Number returns the value of Hit, Skip, Step or Rhyme, or 1 if it is not given.
// It means nothing for a Step that has a StepFormula.
func (s *Spec) Number(option Options) num.Int {
	switch {
	case !s.Has(option):
		return num.One
	case option == Hit:
		return s.counting.hit
	case option == Skip:
		return s.counting.skip
	}
	return s.counting.step
}

// SetStepFormula sets Step to a formula that gives each count, forwards or backwards.
func (s *Spec) SetStepFormula(f counts.Formula) {
	s.give(Step)
	s.counting.formula = f
}

// StepFormula returns the formula of Step, or nil if there is none.
func (s *Spec) StepFormula() counts.Formula {
	if !s.Has(Step) {
		return nil
	}
	return s.counting.formula
}

// SetList sets Steps, Skips, Spell (to the letters in each word), Opening, Held or LivesEach.
func (s *Spec) SetList(option Options, values []num.Int) {
	s.give(option)
	switch option {
	case Opening:
		s.opening = values
	case Held:
		s.held = values
	case LivesEach:
		s.livesEach = values
	default:
		s.counting.list = values
	}
}

// SetPattern sets Pattern to a word of U and D.
func (s *Spec) SetPattern(word string) {
	s.given |= Pattern
	s.counting.letters = word
}

// OpeningLength returns the number of counts that Opening gives.
func (s *Spec) OpeningLength() int { return len(s.opening) }

// SetEndless sets Lives to inf.
func (s *Spec) SetEndless() {
	s.give(Lives)
	s.endless = true
}

// MakeRoomFor drops the way of counting and the lives that these options would
// contradict, so that a row of a batch can overrule the flags.
func (s *Spec) MakeRoomFor(options Options) {
	if options.Has(WaysOfCounting) {
		s.given &^= wholePatterns | singleHits
		if !options.Has(Spell) {
			s.given &^= OnLast
		}
	}
	if options.Has(wholePatterns | singleHits) {
		s.given &^= Skip | Hit
	}
	if options.Has(wholePatterns) {
		s.given &^= HitFirst
	}
	if options.Has(WaysOfGivingLives) {
		s.given &^= WaysOfGivingLives
	}
	s.dropFormulas(^s.given)
}
