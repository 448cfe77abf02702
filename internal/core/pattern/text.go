package pattern

import (
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// MaxItems is the most letters in a word and the most entries in a list of skips.
const MaxItems = 1_000_000

// Parse reads a word of U (under: skip) and D (down: hit), in either case.
// Spaces are ignored.
func Parse(word string) (*Pattern, error) {
	var runs []Run
	hits := false
	for _, letter := range word {
		switch {
		case len(runs) > MaxItems:
		case unicode.IsSpace(letter):
		case letter == 'U' || letter == 'u':
			runs = append(runs, Run{Len: num.One})
		case letter == 'D' || letter == 'd':
			runs, hits = append(runs, Run{Hit: true, Len: num.One}), true
		default:
			return nil, fault.Invalid("%s holds %q", fault.Quote(word), letter).
				Hint("use only U (under: skip) and D (down: hit)")
		}
	}
	if len(runs) > MaxItems {
		return nil, fault.Limit("the word is longer than the limit of %d letters", MaxItems)
	}
	if !hits {
		return nil, fault.Invalid("%s has no D, so nobody would ever leave", fault.Quote(word))
	}
	return New(runs...), nil
}

// Letters undoes Parse. The period must be at most MaxItems.
func (p *Pattern) Letters() string {
	var word strings.Builder
	for _, run := range p.Runs {
		letter := "U"
		if run.Hit {
			letter = "D"
		}
		word.WriteString(strings.Repeat(letter, int(run.Len.ClampUint64())))
	}
	return word.String()
}

// FromSkips returns the pattern with one hit after each of these numbers of skips.
func FromSkips(skips []num.Int) (*Pattern, error) {
	if len(skips) == 0 {
		return nil, fault.Invalid("at least one number is needed")
	}
	if len(skips) > MaxItems {
		return nil, fault.Limit("the list is longer than the limit of %d entries", MaxItems)
	}
	runs := make([]Run, 0, 2*len(skips))
	for _, skip := range skips {
		if skip.Negative() {
			return nil, fault.Invalid("each must be at least 0, not %v", skip)
		}
		runs = append(runs, Run{Len: skip}, Run{Hit: true, Len: num.One})
	}
	return New(runs...), nil
}

// SkipList undoes FromSkips. The period must end in a hit, and have at most MaxItems hits.
func (p *Pattern) SkipList() (skips []num.Int) {
	before := num.Zero
	for _, run := range p.Runs {
		if !run.Hit {
			before = run.Len
			continue
		}
		for range run.Len.ClampUint64() {
			skips = append(skips, before)
			before = num.Zero
		}
	}
	return skips
}

// FromSteps returns the pattern that hits on the last visit of each of these counts.
func FromSteps(steps []num.Int) (*Pattern, error) {
	skips := make([]num.Int, len(steps))
	for i, step := range steps {
		skips[i] = step.Dec()
	}
	return FromSkips(skips)
}

// String returns one period in words, such as "skip 1, hit 7".
func (p *Pattern) String() string {
	const shown = 8
	var parts []string
	for _, run := range p.Runs[:min(len(p.Runs), shown)] {
		verb := "skip "
		if run.Hit {
			verb = "hit "
		}
		parts = append(parts, verb+run.Len.Short())
	}
	if len(p.Runs) > shown {
		parts = append(parts, num.Sprintf("... (%v hits in %v visits)", p.Hits, p.Period))
	}
	return strings.Join(parts, ", ")
}
