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

// answerName returns the heading of the answer.
func (s *Sweep) answerName() string {
	switch s.asked {
	case survivor:
		return "survivor"
	case who:
		return "soldier"
	case when:
		return "place"
	}
	return string(s.asked)
}

// Question says what is asked of each game of a sweep that is no triangle, in a few words.
func (s *Sweep) Question() string {
	pile := ""
	if s.faceDown {
		pile = " (face down)"
	}
	switch s.asked {
	case who:
		return "soldier at place " + s.subject.String()
	case when:
		if label, fixed := s.subject.(counts.Constant); fixed {
			return "place of soldier " + output.Name(s.Labels, label.Int)
		}
		return "place of soldier " + s.subject.String()
	case restore:
		return "deals to restore a deck" + pile
	case cycles:
		return "cycles of the order" + pile
	}
	return "survivor"
}
