package engine

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// String states the rule in a few words, as for a title.
func (r Rule) String() string { return r.Counting() + r.Qualifiers(num.Int.Short) }

// Counting is the part of String that says how to count.
func (r *Rule) Counting() string {
	if r.specNeedingN != nil {
		return r.Lead() + r.specNeedingN.countingWords()
	}
	if r.Pattern != nil {
		return r.Lead() + patternWords(r.Pattern, r.Given)
	}
	text := "steps " + listedCounts(r.Counts.List)
	if len(r.Counts.List) == 1 {
		text = stepWords(r.Counts.List[0].Signed(), r.Given)
	} else if r.Counts.Formula != nil {
		text = "step " + r.Counts.Formula.String()
	}
	return r.Lead() + text + hitFirstWords(r.Counts.HitFirst)
}

// countingWords is Counting for a spec whose step or opening waits for n.
func (s *Spec) countingWords() string {
	if s.isAlwaysPattern() {
		p, _ := s.pattern() // Rule has checked it
		return patternWords(p, s.given)
	}
	text := "steps " + listed(s.counting.list, num.Int.Short)
	if f := s.StepFormula(); f != nil {
		text = "step " + f.String()
	}
	return text + hitFirstWords(s.Has(HitFirst))
}

// patternWords tells a pattern in the words that the user chose, as far as they are short.
func patternWords(p *pattern.Pattern, given Options) string {
	const mostLetters = 32
	switch {
	case given.Has(singleHits) && p.Hits.Is(1):
		// HitFirst may have become an opening count, which Lead has told already.
		return stepWords(p.Period, given) + hitFirstWords(given.Has(HitFirst) && p.IsHit(num.Zero))
	case given.Has(Steps):
		return "steps " + listed(p.SkipList(), stepAfter)
	case given.Has(Skips):
		return "skips " + listed(p.SkipList(), num.Int.Short)
	case given.Has(OnLast):
		return "spelling, out on the last letter, word lengths " + listed(p.SkipList(), stepAfter)
	case given.Has(Spell):
		return "spelling, word lengths " + listed(p.SkipList(), num.Int.Short)
	case given.Has(Pattern) && !num.U(mostLetters).Less(p.Period):
		return "pattern " + p.Letters()
	}
	return p.String()
}

// stepAfter writes the step that hits after so many skips.
func stepAfter(skips num.Int) string { return skips.Inc().Short() }

// stepWords tells a count that is always the same.
func stepWords(step num.Int, given Options) string {
	if given.Has(Rhyme) {
		return step.Short() + "-beat rhyme"
	}
	return "step " + step.Short()
}

func hitFirstWords(hitFirst bool) string {
	if hitFirst {
		return ", hit first"
	}
	return ""
}

// Lead is what Counting says before the step or the pattern.
func (r *Rule) Lead() string {
	switch {
	case r.Given.Has(Sieve):
		return "sieve, "
	case r.specNeedingN != nil && r.Given.Has(Opening):
		return "opening " + listed(r.specNeedingN.opening, counts.Formula.String) + ", then "
	case r.Counts != nil && r.Counts.Opening != nil:
		return "opening " + listedCounts(r.Counts.Opening) + ", then "
	}
	return ""
}

// Qualifiers is the part of String that follows Counting. Name writes a label.
func (r *Rule) Qualifiers(name func(label num.Int) string) (text string) {
	if r.Endless || !r.Lives.Is(1) || r.LivesEach != nil {
		text += "; " + r.lives()
	}
	if r.Line {
		text += "; on a line"
	}
	if r.Start != nil {
		text += "; from " + name(*r.Start)
	} else if r.startFormula != nil {
		text += "; from " + r.startFormula.String()
	}
	if r.Reverse {
		text += "; in reverse"
	}
	return text
}

func (r *Rule) lives() string {
	switch {
	case r.LivesEach != nil:
		return listed(r.LivesEach, num.Int.Short) + " lives"
	case r.Endless:
		return "unlimited lives"
	case r.Lives.Is(1):
		return "one life"
	}
	return r.Lives.Short() + " lives"
}
