package table

import (
	"slices"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

// RuleText states the rule in a few words, with a letter for each parameter that
// varies. The sweep must have passed Check.
func (s *Sweep) RuleText() string {
	rule, _ := s.Spec.Rule()
	varies := func(option engine.Options) bool {
		return slices.ContainsFunc(s.Axes, func(a Axis) bool { return a.option == option })
	}
	phrase := func(option engine.Options, letter string) string {
		if varies(option) {
			return string(option.Name()) + " " + letter
		}
		return string(option.Name()) + " " + s.Spec.Number(option).Short()
	}
	text := rule.Counting()
	switch hitFirst := s.Spec.Has(engine.HitFirst); {
	case varies(engine.Step) && hitFirst:
		text = rule.Lead() + "step q, hit first"
	case varies(engine.Step):
		text = rule.Lead() + "step q"
	case !varies(engine.Skip) && !varies(engine.Hit):
	case hitFirst:
		text = rule.Lead() + phrase(engine.Hit, "k") + ", " + phrase(engine.Skip, "s")
	default:
		text = rule.Lead() + phrase(engine.Skip, "s") + ", " + phrase(engine.Hit, "k")
	}
	if varies(engine.Lives) {
		text += "; l lives"
		rule.Lives, rule.Endless = num.One, false
	}
	return text + rule.Qualifiers(output.Namer(s.Labels))
}

// AnswerName returns the heading of the answer.
func (s *Sweep) AnswerName() string {
	switch {
	case s.place != nil:
		return "soldier"
	case s.soldier != nil:
		return "place"
	}
	return "survivor"
}

// Question says what is asked of each game, in a few words.
func (s *Sweep) Question() string {
	switch label, fixed := s.soldier.(counts.Constant); {
	case s.place != nil:
		return "soldier at place " + s.place.String()
	case fixed:
		return "place of soldier " + output.Name(s.Labels, label.Int)
	case s.soldier != nil:
		return "place of soldier " + s.soldier.String()
	}
	return "survivor"
}
