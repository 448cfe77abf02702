package engine

import (
	"cmp"
	"maps"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// String states the rule in a few words, as for a title.
func (r Rule) String() string { return r.Title(num.Int.Short) }

// Title is String with this way to write a label.
func (r *Rule) Title(name func(label num.Int) string) string { return r.title(nil, name) }

// Title states a family of rules, given one of them. It writes the formulas as the user did,
// and the options that vary as the map says.
func (s *Spec) Title(example *Rule, varying map[Options]string, name func(label num.Int) string) string {
	written := map[Options]string{}
	for _, f := range s.formulas {
		written[f.Option] = f.Text
	}
	maps.Copy(written, varying)
	if written[Skip] != "" || written[Hit] != "" {
		written[Skip] = cmp.Or(written[Skip], s.Number(Skip).Short())
		written[Hit] = cmp.Or(written[Hit], s.Number(Hit).Short())
	}
	return example.title(written, name)
}

// title states the rule, with what is written for an option in the place of its value.
func (r *Rule) title(written map[Options]string, name func(label num.Int) string) string {
	text := r.leadWords(written) + r.countingWords(written)
	if lives := cmp.Or(written[Lives], written[LivesEach]); lives != "" {
		text += "; " + lives + " lives"
	} else if r.Endless || !r.Lives.Is(1) || r.LivesEach != nil {
		text += "; " + r.lives()
	}
	if r.Line {
		text += "; on a line"
	}
	if written[Start] != "" {
		text += "; from " + written[Start]
	} else if r.Start != nil {
		text += "; from " + name(*r.Start)
	}
	if r.Reverse {
		text += "; in reverse"
	}
	return text
}

// leadWords is what comes before the step or the pattern.
func (r *Rule) leadWords(written map[Options]string) string {
	switch {
	case r.Given.Has(Sieve):
		return "sieve, "
	case written[Opening] != "":
		return "opening " + written[Opening] + ", then "
	case r.Counts != nil && r.Counts.Opening != nil:
		return "opening " + listedCounts(r.Counts.Opening) + ", then "
	}
	return ""
}

func (r *Rule) countingWords(written map[Options]string) string {
	// HitFirst may have become an opening count, which leadWords tells.
	hitFirst := r.Given.Has(HitFirst) && (r.Counts == nil || r.Counts.HitFirst || written[Opening] != "")
	switch {
	case written[Step] != "":
		return "step " + written[Step] + hitFirstWords(hitFirst)
	case written[Steps] != "":
		return "steps " + written[Steps] + hitFirstWords(hitFirst)
	case written[Skips] != "":
		return "skips " + written[Skips]
	case written[Hit] != "" && r.Given.Has(HitFirst):
		return "hit " + written[Hit] + ", skip " + written[Skip]
	case written[Hit] != "":
		return "skip " + written[Skip] + ", hit " + written[Hit]
	case r.Pattern != nil:
		return patternWords(r.Pattern, r.Given)
	case len(r.Counts.List) == 1:
		return stepWords(r.Counts.List[0].Signed(), r.Given) + hitFirstWords(hitFirst)
	case r.Counts.Formula != nil:
		return "step " + r.Counts.Formula.String() + hitFirstWords(hitFirst)
	}
	return "steps " + listedCounts(r.Counts.List) + hitFirstWords(hitFirst)
}

// patternWords tells a pattern in the words that the user chose, as far as they are short.
func patternWords(p *pattern.Pattern, given Options) string {
	const mostLetters = 32
	switch {
	case given.Has(singleHits) && p.Hits.Is(1):
		// HitFirst may have become an opening count, which leadWords has told already.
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
