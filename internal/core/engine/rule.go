package engine

import (
	"cmp"
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Rule is a Spec that has been checked: a game but for the number of soldiers.
// Parts of it may wait for that number; in the Rule of a Game none does.
type Rule struct {
	// Pattern is nil where the Counts go on to the end.
	Pattern *pattern.Pattern
	// Counts is nil where the Pattern is all. Its held numbers are in label order.
	Counts    *counts.Source
	Lives     num.Int   // 1 if Endless, or if LivesEach is set
	LivesEach []num.Int // in label order
	Start     *num.Int  // a label; nil for the first

	Endless, Reverse, Line, OneBased bool

	stated       *stated // nil unless the Counts depend on n
	startFormula counts.Formula
	countedBy    fault.Option // the option that keeps the Counts from being a pattern
}

// stated is the counts as they were given.
type stated struct {
	option          fault.Option // that gives the steps or the formula
	opening         []counts.Formula
	steps           []num.Int
	formula         counts.Formula
	held            []num.Int
	sieve, hitFirst bool
}

// setCounts takes the counts of a spec, at once if they do not depend on n.
func (r *Rule) setCounts(s *Spec, option fault.Option) error {
	c := &stated{option: option, formula: s.StepFormula, sieve: s.Sieve, hitFirst: s.HitFirst}
	switch {
	case s.Steps != nil:
		c.steps = *s.Steps
	case s.Sieve && c.formula == nil:
		c.steps = []num.Int{*cmp.Or(s.Step, s.Rhyme, new(num.U(2)))}
	}
	if s.Opening != nil {
		c.opening = *s.Opening
	}
	if s.Held != nil {
		c.held = append([]num.Int{}, *s.Held...) // not nil, even if empty
	}
	switch {
	case s.Steps != nil && len(c.steps) == 0:
		return fault.Invalid("%v needs at least one count", option)
	case s.Opening != nil && len(c.opening) == 0:
		return fault.Invalid("%v needs at least one count", fault.Option("opening"))
	}
	usesSize := func(f counts.Formula) bool { return f.Uses() == counts.N }
	if r.stated = c; (c.formula != nil && usesSize(c.formula)) || slices.ContainsFunc(c.opening, usesSize) {
		return nil
	}
	return r.resolveCounts(num.One)
}

// DependsOnSize reports whether the rule must be worked out anew for each n.
func (r *Rule) DependsOnSize() bool { return r.stated != nil || r.startFormula != nil }

// resolve fills in what waited for the number of soldiers.
func (r *Rule) resolve(n num.Int) error {
	if r.startFormula != nil {
		start, err := counts.OfSize(r.startFormula, n)
		if err != nil {
			return fault.InOption(err, "start")
		}
		r.Start, r.startFormula = &start, nil
	}
	if r.stated != nil {
		return r.resolveCounts(n)
	}
	return nil
}

// resolveCounts makes a pattern of whatever counts can be one, since that keeps
// every method, and leaves the others to a source.
func (r *Rule) resolveCounts(n num.Int) (err error) {
	c := *r.stated
	source := &counts.Source{Formula: c.formula, Held: c.held, Sieve: c.sieve, HitFirst: c.sieve && c.hitFirst}
	r.stated, r.countedBy = nil, "opening"
	if source.Opening, err = c.openingCounts(n); err != nil {
		return fault.InOption(err, "opening")
	}
	if c.formula != nil && c.formula.Uses()&^counts.N == 0 {
		step, err := counts.OfSize(c.formula, n)
		if err != nil {
			return fault.Within(err, "%v", c.option)
		}
		c.steps, source.Formula = []num.Int{step}, nil
	}
	positive := c.steps != nil && !slices.ContainsFunc(c.steps, func(step num.Int) bool { return step.Less(num.One) })
	switch {
	case r.Pattern != nil:
	case positive && !c.sieve && len(c.steps) == 1:
		r.Pattern = skipHit(c.steps[0].Dec(), num.One, c.hitFirst)
	default:
		if c.hitFirst && !c.sieve {
			if source.Opening = append(source.Opening, counts.Of(num.One)); c.opening == nil {
				r.countedBy = "hit-first"
			}
		}
		if positive && !c.sieve {
			r.Pattern, err = pattern.FromSteps(c.steps)
		} else {
			source.List, err = checked(c.steps, len(source.Opening), c.sieve)
			r.countedBy = c.option
		}
	}
	if r.Pattern == nil || source.Opening != nil {
		r.Counts = source
	}
	return fault.Within(err, "%v", cmp.Or(c.option, "sieve"))
}

func (c *stated) openingCounts(n num.Int) ([]counts.Count, error) {
	values := make([]num.Int, len(c.opening))
	for i, f := range c.opening {
		var err error
		if values[i], err = counts.OfSize(f, n); err != nil {
			return nil, err
		}
	}
	return checked(values, 0, false)
}

// checked returns the counts that come after so many others.
func checked(values []num.Int, earlier int, sieve bool) (all []counts.Count, err error) {
	for i, value := range values {
		if err := counts.Check(value, num.I(earlier+i+1), sieve); err != nil {
			return nil, err
		}
		all = append(all, counts.Of(value))
	}
	return all, nil
}

// check refuses lives and lines where the way of counting does not allow them.
func (r *Rule) check() error {
	if r.Counts != nil {
		lives := Given{"lives", r.Endless || !r.Lives.Is(1)}
		if r.LivesEach != nil {
			lives = Given{"lives-each", true}
		}
		switch {
		case r.Counts.Sieve:
			return Exclude("a sieve has one life", Given{"sieve", true}, lives)
		case r.countedBy == "hit-first":
			return Exclude("before a list of counts it is an opening count of 1, which is for one life on a circle", Given{r.countedBy, true}, lives, Given{"line", r.Line})
		case r.Pattern != nil:
			return Exclude("an opening count is for one life on a circle", Given{r.countedBy, true}, lives, Given{"line", r.Line})
		}
		return Exclude("counts that go backwards or come from a formula are for one life on a circle", Given{r.countedBy, true}, lives, Given{"line", r.Line})
	}
	if r.Endless && r.Pattern != nil && (r.Line || !r.Pattern.Hits.Is(1)) {
		return fault.Invalid("%v inf needs a circle and one hit after a constant skip", fault.Option("lives")).
			Hint("other games need not settle as the lives grow")
	}
	return nil
}

// FirstLabel returns 0 or 1.
func (r *Rule) FirstLabel() num.Int {
	if r.OneBased {
		return num.One
	}
	return num.Zero
}
