package josephus_test

import (
	"strings"
	"testing"

	"example.com/josephus"
)

func TestExplainAllHasWhatExplainLeavesOut(t *testing.T) {
	const n int64 = 1e18
	game, err := josephus.New(n, josephus.Step(3))
	if err != nil {
		t.Fatal(err)
	}
	if text, err := game.Explain(t.Context(), n); err != nil || !strings.Contains(text, "which ExplainAll shows") {
		t.Errorf("Explain does not offer the rest (%v):\n%s", err, text)
	}
	if text, err := game.ExplainAll(t.Context(), n); err != nil || strings.Contains(text, "...") {
		t.Errorf("ExplainAll leaves a gap (%v):\n%s", err, text)
	}
}
