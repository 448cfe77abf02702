package names

import (
	"strings"
	"testing"
)

func TestAThirdOfTheLinesMakeAListIfThreeStandInARow(t *testing.T) {
	const chat = "Hi\nGolf\nToday\n"
	for text, want := range map[string]string{
		chat + "1. Ana\n2. Bob\n3. Cy\nThanks\nBye\nSam":      "Ana|Bob|Cy",
		chat + "1. Ana\n2. Bob\n3. Cy\nThanks\nBye\nSam\nKim": "Hi|Golf|Today|1. Ana|2. Bob|3. Cy|Thanks|Bye|Sam|Kim",
		"1. Reds\nAna\nBob\n2. Blues\nCy\n3. Greens\nDi\nEd":  "1. Reds|Ana|Bob|2. Blues|Cy|3. Greens|Di|Ed",
	} {
		if got, _, err := read(text, ""); err != nil || strings.Join(got, "|") != want {
			t.Errorf("%q gives %q (%v), want %s", text, got, err, want)
		}
	}
}
