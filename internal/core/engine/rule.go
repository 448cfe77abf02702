package engine

import (
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// Spec is a rule as a user states it. A nil field was not given.
type Spec struct {
	Hit, Skip, Step, Lives, Start *num.Int
	Pattern                       *string
	Skips, Spell                  *[]num.Int // Spell holds the letters counted in each word

	HitFirst, Endless, Reverse, Line, OneBased bool
}

// Rule is a Spec that has been checked: a game but for the number of soldiers.
type Rule struct {
	Pattern *pattern.Pattern
	Lives   num.Int  // 1 if Endless
	Start   *num.Int // a label; nil for the first

	Endless, Reverse, Line, OneBased bool
}

// Given is an option's name and whether the user gave it.
type Given struct {
	Option fault.Option
	Is     bool
}

// Exclude fails, naming both, if the first option is given with any of the others.
func Exclude(why string, first Given, others ...Given) error {
	for _, other := range others {
		if first.Is && other.Is {
			return fault.Invalid("%v and %v contradict each other: %s", first.Option, other.Option, why)
		}
	}
	return nil
}

// wholePatterns lists the options that spell out the whole pattern.
func (s *Spec) wholePatterns() []Given {
	return []Given{{"pattern", s.Pattern != nil}, {"skips", s.Skips != nil}, {"spell", s.Spell != nil}}
}

// soleOptions lists the options that admit no other to choose the pattern.
func (s *Spec) soleOptions() []Given { return append(s.wholePatterns(), Given{"step", s.Step != nil}) }

// PatternOptions lists the options that choose the pattern.
func (s *Spec) PatternOptions() []Given {
	return append(s.soleOptions(), Given{"skip", s.Skip != nil}, Given{"hit", s.Hit != nil})
}

// Rule checks the spec.
func (s *Spec) Rule() (Rule, error) {
	if err := s.checkConflicts(); err != nil {
		return Rule{}, err
	}
	r := Rule{Start: s.Start, Endless: s.Endless, Reverse: s.Reverse, Line: s.Line, OneBased: s.OneBased}
	var err error
	if r.Pattern, err = s.pattern(); err != nil {
		return Rule{}, err
	}
	if r.Lives, err = atLeast("lives", s.Lives, num.One); err != nil {
		return Rule{}, err
	}
	if s.Endless && (s.Line || !r.Pattern.Hits.Is(1)) {
		return Rule{}, fault.Invalid("%v inf needs a circle and one hit after a constant skip; other games need not settle as the lives grow", fault.Option("lives"))
	}
	return r, nil
}

func (s *Spec) checkConflicts() error {
	for _, option := range s.soleOptions() {
		others := slices.DeleteFunc(s.PatternOptions(), func(other Given) bool { return other == option })
		if err := Exclude("each sets the pattern of skips and hits", option, others...); err != nil {
			return err
		}
	}
	if err := Exclude("the pattern already says what comes first", Given{"hit-first", s.HitFirst}, s.wholePatterns()...); err != nil {
		return err
	}
	return Exclude("a line is always played from its first soldier", Given{"line", s.Line}, Given{"start", s.Start != nil}, Given{"reverse", s.Reverse})
}

func (s *Spec) pattern() (p *pattern.Pattern, err error) {
	switch {
	case s.Pattern != nil:
		p, err = pattern.Parse(*s.Pattern)
		return p, fault.Within(err, "%v", fault.Option("pattern"))
	case s.Skips != nil:
		p, err = pattern.FromSkips(*s.Skips)
		return p, fault.Within(err, "%v", fault.Option("skips"))
	case s.Spell != nil:
		p, err = pattern.FromSkips(*s.Spell)
		return p, fault.Within(err, "%v", fault.Option("spell"))
	}
	hit, err := atLeast("hit", s.Hit, num.One)
	if err != nil {
		return nil, err
	}
	skip, err := atLeast("skip", s.Skip, num.Zero)
	if s.Step != nil {
		skip, err = atLeast("step", s.Step, num.One)
		skip = skip.Dec()
	}
	if err != nil {
		return nil, err
	}
	if p = pattern.SkipHit(skip, hit); s.HitFirst {
		p = p.From(skip)
	}
	return p, nil
}

// atLeast returns an option's value, which is 1 unless given.
func atLeast(option fault.Option, value *num.Int, least num.Int) (num.Int, error) {
	if value == nil {
		return num.One, nil
	}
	return *value, fault.AtLeast(option, *value, least)
}

// FirstLabel returns 0 or 1.
func (r Rule) FirstLabel() num.Int {
	if r.OneBased {
		return num.One
	}
	return num.Zero
}

// String states the rule in a few words, as for a title.
func (r Rule) String() string { return r.Pattern.String() + r.Qualifiers(num.Int.Short) }

// Qualifiers is the part of String that follows the pattern. Name writes a label.
func (r Rule) Qualifiers(name func(label num.Int) string) (text string) {
	if r.Endless || !r.Lives.Is(1) {
		text += "; " + r.lives()
	}
	if r.Line {
		text += "; on a line"
	}
	if r.Start != nil {
		text += "; from " + name(*r.Start)
	}
	if r.Reverse {
		text += "; in reverse"
	}
	return text
}

func (r Rule) lives() string {
	switch {
	case r.Endless:
		return "unlimited lives"
	case r.Lives.Is(1):
		return "one life"
	}
	return r.Lives.Short() + " lives"
}
