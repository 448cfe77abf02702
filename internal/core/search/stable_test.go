package search

import (
	"errors"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

func TestStableKeepsToItsBudget(t *testing.T) {
	million := num.List{{From: num.One, To: num.U(1e6)}}
	settings := engine.Settings{Budget: solve.Budget{Work: 1e8, Memory: 1e8}}
	for name, c := range map[string]struct {
		n       num.Int
		spec    engine.Spec
		lives   num.List
		refused bool
	}{
		"by Theorem B":           {num.U(6).Pow(200).Mul(num.U(3)), numbers{engine.Hit: 5}.spec(), million, false},
		"one game for all lives": {num.U(1e18), numbers{engine.Step: 10_001}.spec(), million, false},
		"too many games": {
			num.U(4), numbers{engine.Hit: 5}.spec(), num.List{{From: num.U(6), To: num.U(1e6)}}, true,
		},
	} {
		found, err := Setup{N: c.n, Spec: c.spec, Settings: settings}.Stable(t.Context(), c.lives)
		if errors.Is(err, fault.ErrLimit) != c.refused || found.Proved == c.refused {
			t.Errorf("%s: %+v (%v)", name, found, err)
		}
	}
}

// T(4,5,l) is constant from l = 6 on, but not before.
func TestStableForTheLivesAskedIsNotProved(t *testing.T) {
	found, err := Setup{
		N: num.U(4), Spec: numbers{engine.Hit: 5}.spec(), Settings: engine.Defaults,
	}.Stable(t.Context(), num.List{{From: num.U(6), To: num.U(99)}})
	if err != nil || !found.Stable || found.Proved || !found.Refuted {
		t.Errorf("%+v (%v)", found, err)
	}
}

// With step 4 the survivor of 2 is always 0, and that of 24 settles only from two lives on.
func TestStableIsDecidedForAnyPattern(t *testing.T) {
	lives := num.List{{From: num.U(2), To: num.U(30)}}
	for n, proved := range map[uint64]bool{2: true, 24: false} {
		setup := Setup{N: num.U(n), Spec: numbers{engine.Step: 4}.spec(), Settings: engine.Defaults}
		found, err := setup.Stable(t.Context(), lives)
		if err != nil || !found.Stable || found.Proved != proved || found.Refuted == proved {
			t.Errorf("n = %d: %+v (%v)", n, found, err)
		}
	}
}
