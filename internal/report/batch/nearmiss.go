package batch

import (
	"slices"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
)

// checkNearMisses refuses a column of the user's own that looks meant as part of
// the rule, if nothing else gives that part. Merely copying it would answer the
// default game without a word.
func (b *batch) checkNearMisses() error {
	inColumns := slices.ContainsFunc(b.Spec.PatternOptions(), func(o engine.Given) bool { return b.has(string(o.Option)) })
	pattern := inColumns || slices.ContainsFunc(b.Spec.PatternOptions(), func(o engine.Given) bool { return o.Is })
	lives := b.has("lives") || b.Spec.Lives != nil || b.Spec.Endless
	for i, heading := range b.headings {
		switch meant := resembled(heading); {
		case b.roles[i] != "":
		case strings.EqualFold(heading, "k") && !inColumns:
			return fault.Invalid("column %d is called k, which means a run of hits in the paper and a step elsewhere; call it hit or step", i+1)
		case meant == "lives" && !lives, meant != "lives" && meant != "" && !pattern:
			return fault.Invalid("column %d is called %s; if it is the %s, call it that, and if not, give %v to say so", i+1, fault.Quote(heading), meant, fault.Option(meant))
		}
	}
	return nil
}

// resembled returns the option that a word of the heading is, or is one slip from.
func resembled(heading string) string {
	heading = strings.ToLower(heading)
	if heading == "q" || heading == "m" {
		return "step"
	}
	for word := range strings.FieldsFuncSeq(heading, func(r rune) bool { return !unicode.IsLetter(r) }) {
		for _, option := range []string{"step", "skip", "hit", "lives", "pattern"} {
			if role(word) == option || (len(word) > 3 && oneSlipApart(word, option)) {
				return option
			}
		}
	}
	return ""
}

// oneSlipApart reports whether adding, dropping or swapping letters once turns
// one word into the other. A changed letter too often gives another word: stop, ship.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) < len(b) {
		a, b = b, a
	}
	swapped := len(b) >= 2 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || (a != "" && a[1:] == b)
}
