package claims

import "testing"

func TestEveryVerdictIsAsExpected(t *testing.T) {
	for _, claim := range All() {
		if v, err := claim.Check(t.Context(), Least); err != nil || !v.AsExpected() {
			t.Errorf("%s: %s %s (%v)", claim.Name, v.Summary(), v.Counterexample(), err)
		}
	}
}

func TestWrongFormulaIsCaught(t *testing.T) {
	// Theorem 1 with b stuck at 0 or 1: right up to n = 3 only.
	classic := func(c paperGame) bool { return c.k == 1 && c.l == 1 }
	wrong := Claim{Name: "wrong", Cases: overGames(classic, func(c paperGame) Case {
		return compare(c, 2*(c.n-min(c.n, 2)), c.survivor())
	})}
	v, err := wrong.Check(t.Context(), Least)
	const want = "n=4 k=1 l=1: says 4, is 0"
	if err != nil || v.AsExpected() || v.Summary() != "FAILS" || v.Counterexample() != want {
		t.Errorf("got %s, %q (%v); want FAILS, %q", v.Summary(), v.Counterexample(), err, want)
	}
}

func TestClaimWithoutCasesDoesNotPass(t *testing.T) {
	empty := Claim{Cases: overGames(func(paperGame) bool { return false }, nil)}
	if v, _ := empty.Check(t.Context(), Least); v.AsExpected() {
		t.Error("a claim that was never tried counts as holding")
	}
}

// The paper's own example, n = 13 and k = 4, needs both corrections.
func TestCorrectionsOnThePapersExample(t *testing.T) {
	if got := printedTheorem7(13, 4); got != 9 {
		t.Errorf("Theorem 7 as printed gives %d, want 9", got)
	}
	if got := oneLifeSet(paperGame{13, 4, 3}, 0); got[0] != 0 {
		t.Errorf("section 3.1 as printed gives %v, want soldier 0 kept", got)
	}
}
