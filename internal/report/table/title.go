package table

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

// RuleText states the rule in a few words, with a letter for each parameter that
// varies. The sweep must have passed Check.
func (s *Sweep) RuleText() string {
	rule, _ := s.Spec.Rule()
	value := func(name, letter string, fixed *num.Int) string {
		if slices.ContainsFunc(s.Axes, func(a Axis) bool { return a.Name == name }) {
			return letter
		}
		return cmp.Or(fixed, &num.One).Short()
	}
	parts := []string{"skip " + value("skip", "s", s.Spec.Skip), "hit " + value("hit", "k", s.Spec.Hit)}
	if s.Spec.HitFirst {
		slices.Reverse(parts)
	}
	switch {
	case s.Spec.Step != nil && s.Spec.HitFirst:
		parts = []string{"step " + value("step", "q", s.Spec.Step), "hit first"}
	case s.Spec.Step != nil:
		parts = []string{"step " + value("step", "q", s.Spec.Step)}
	}
	text := rule.Lead() + strings.Join(parts, ", ")
	// Only those three options can vary.
	if s.Spec.Step == nil && s.Spec.Skip == nil && s.Spec.Hit == nil {
		text = rule.Counting()
	}
	if value("lives", "l", nil) == "l" {
		text, rule.Lives, rule.Endless = text+"; l lives", num.One, false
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
