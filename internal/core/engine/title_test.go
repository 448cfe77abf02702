package engine

import (
	"strings"
	"testing"

	"example.com/josephus/internal/core/num"
)

func TestATitleUsesTheWordsThatWereChosen(t *testing.T) {
	withList := func(option Options, values ...int) (s Spec) {
		var list []num.Int
		for _, value := range values {
			list = append(list, num.I(value))
		}
		s.SetList(option, list)
		return s
	}
	withPattern := func(word string) (s Spec) {
		s.SetPattern(word)
		return s
	}
	hitFirst := func(s Spec) Spec {
		s.SetSwitch(HitFirst, true)
		return s
	}
	onLast := withList(Spell, 3, 1, 5)
	onLast.SetSwitch(OnLast, true)
	afterOpening := withList(Skips, 2, 4)
	afterOpening.SetList(Opening, []num.Int{num.U(7)})
	for want, spec := range map[string]Spec{
		"skip 1, hit 1":                  {},
		"step 3":                         withList(Steps, 3, 3),
		"steps 1, 3, 1, 1, 5":            withList(Steps, 1, 3, 1, 1, 5),
		"step 3, hit first":              hitFirst(withList(Steps, 3)),
		"opening 1, then step 3":         hitFirst(withList(Steps, 3, 3)),
		"opening 1, then step -3":        hitFirst(withList(Steps, -3)),
		"steps 3, -2":                    withList(Steps, 3, -2),
		"skips 2, 0, 4":                  withList(Skips, 2, 0, 4),
		"opening 7, then skips 2, 4":     afterOpening,
		"pattern DUUDDU":                 withPattern("duu ddu"),
		"skip 40, hit 1":                 withPattern(strings.Repeat("U", 40) + "D"),
		"spelling, word lengths 3, 1, 5": withList(Spell, 3, 1, 5),
		"spelling, out on the last letter, word lengths 3, 1, 5": onLast,
	} {
		rule, err := spec.rule()
		if err != nil {
			t.Fatal(err)
		}
		if got := rule.String(); got != want {
			t.Errorf("the title is %q, want %q", got, want)
		}
	}
}
