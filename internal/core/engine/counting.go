package engine

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// patternAndCounts turns the way of counting into what the methods play: a pattern wherever
// it can be one, since most methods need that, and a source of counts for the rest.
func (s *Spec) patternAndCounts() (*pattern.Pattern, *counts.Source, error) {
	if err := s.checkLists(); err != nil {
		return nil, nil, err
	}
	if !s.isAlwaysPattern() {
		return s.fromStepsOrSieve()
	}
	p, err := s.pattern()
	if err != nil || !s.Has(Opening) {
		return p, nil, err
	}
	opening, err := s.openingCounts()
	return p, &counts.Source{Opening: opening}, err
}

// isAlwaysPattern reports whether the options are a pattern whatever their values.
func (s *Spec) isAlwaysPattern() bool { return !s.Has(Steps|Sieve) && s.StepFormula() == nil }

func (s *Spec) checkLists() error {
	switch {
	case s.Has(Steps) && len(s.counting.list) == 0:
		return fault.Invalid("%v needs at least one count", Steps.Name())
	case s.Has(Opening) && len(s.opening) == 0:
		return fault.Invalid("%v needs at least one count", Opening.Name())
	}
	return nil
}

// pattern returns the pattern of a spec that isAlwaysPattern.
func (s *Spec) pattern() (p *pattern.Pattern, err error) {
	switch {
	case s.Has(Pattern):
		p, err = pattern.Parse(s.counting.letters)
	case s.Has(OnLast):
		p, err = pattern.FromSteps(s.counting.list)
	case s.Has(Skips | Spell):
		p, err = pattern.FromSkips(s.counting.list)
	case s.Has(Step | Rhyme):
		if err := atLeast(Step, s.counting.step, num.One); err != nil {
			return nil, err
		}
		return skipHit(s.counting.step.Dec(), num.One, s.Has(HitFirst)), nil
	default:
		skip, hit := s.Number(Skip), s.Number(Hit)
		if err := cmp.Or(atLeast(Hit, hit, num.One), atLeast(Skip, skip, num.Zero)); err != nil {
			return nil, err
		}
		return skipHit(skip, hit, s.Has(HitFirst)), nil
	}
	return p, s.blameCountingOption(err)
}

func skipHit(skip, hit num.Int, hitFirst bool) *pattern.Pattern {
	p := pattern.SkipHit(skip, hit)
	if hitFirst {
		return p.From(skip)
	}
	return p
}

// blameCountingOption says that err lies in the option that gives the counts.
func (s *Spec) blameCountingOption(err error) error {
	if err == nil {
		return nil
	}
	return fault.InOption(err, (s.given & (WaysOfCounting | Sieve)).Name())
}

// fromStepsOrSieve is patternAndCounts for a list of steps, a formula, or a sieve.
func (s *Spec) fromStepsOrSieve() (*pattern.Pattern, *counts.Source, error) {
	opening, err := s.openingCounts()
	if err != nil {
		return nil, nil, err
	}
	steps, formula := s.steps()
	sieve := s.Has(Sieve)
	isPattern := !sieve && formula == nil && !slices.ContainsFunc(steps, belowOne)
	// A single step can put its hit first. With several steps or a formula, HitFirst adds
	// an opening count of 1.
	hitFirstInPattern := isPattern && len(steps) == 1
	if s.Has(HitFirst) && !sieve && !hitFirstInPattern {
		opening = append(opening, counts.Of(num.One))
	}
	source := &counts.Source{Opening: opening, Formula: formula, Sieve: sieve, HitFirst: sieve && s.Has(HitFirst)}
	if s.Has(Held) {
		source.Held = append([]num.Int{}, s.held...) // not nil, even if empty
	}
	if !isPattern {
		source.List, err = checkedCounts(steps, len(opening), sieve)
		return nil, source, s.blameCountingOption(err)
	}
	if opening == nil {
		source = nil
	}
	if hitFirstInPattern {
		return skipHit(steps[0].Dec(), num.One, s.Has(HitFirst)), source, nil
	}
	p, err := pattern.FromSteps(steps)
	return p, source, s.blameCountingOption(err)
}

func belowOne(step num.Int) bool { return step.Less(num.One) }

// steps returns the counts that repeat, or else the formula that gives each.
func (s *Spec) steps() ([]num.Int, counts.Formula) {
	const sieveStep = 2 // as in the game without a sieve: every second soldier
	f := s.StepFormula()
	switch constant, isConstant := f.(counts.Constant); {
	case s.Has(Steps):
		return s.counting.list, nil
	case isConstant:
		return []num.Int{constant.Int}, nil
	case f != nil:
		return nil, f
	case s.Has(Step | Rhyme):
		return []num.Int{s.counting.step}, nil
	}
	return []num.Int{num.U(sieveStep)}, nil
}

func (s *Spec) openingCounts() ([]counts.Count, error) {
	opening, err := checkedCounts(s.opening, 0, false)
	return opening, fault.InOption(err, Opening.Name())
}

// checkedCounts returns the counts that come after so many earlier ones.
func checkedCounts(values []num.Int, earlier int, sieve bool) (all []counts.Count, err error) {
	for i, value := range values {
		if err := counts.Check(value, num.I(earlier+i+1), sieve); err != nil {
			return nil, err
		}
		all = append(all, counts.Of(value))
	}
	return all, nil
}
