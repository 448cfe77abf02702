package batch

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"example.com/josephus/internal/output"
)

func judge(t *testing.T, columns, text string) string {
	got, err := run(t.Context(), Job{Judge: true, Columns: strings.Split(columns, ","), Format: output.Spaced}, text)
	if err != nil {
		return "error: " + err.Error()
	}
	return got
}

func TestAContestsNumbersMayBeSplitInAnyWay(t *testing.T) {
	// These are a table of three columns, and cases under a wrong count.
	doubtful := regexp.MustCompile(`^41 3 10 ?\n+2 0 0|^41 ?\n+3 10 ?\n+2 0`)
	random := rand.New(rand.NewPCG(1, 2))
	for columns, inputs := range map[string][]string{
		"n,step":       {"2 41 3 10 2", "41 3 10 2", "41 3 10 2 0 0", "41 3 10 2 0"},
		"n,step,lives": {"2 41 3 1 10 2 1", "2 41 3 1 10 2 1 0"},
	} {
		for _, numbers := range inputs {
			for range 50 {
				text := ""
				for number := range strings.FieldsSeq(numbers) {
					text += number + []string{" ", "\n", " \n\n"}[random.IntN(3)]
				}
				if doubtful.MatchString(text) {
					continue
				}
				if got := judge(t, columns, text); !strings.HasSuffix("\n"+got, "\n30\n4\n") {
					t.Errorf("%q under %s gives %q", text, columns, got)
				}
			}
		}
	}
}

func TestDoubtfulSplitsAreNotGuessed(t *testing.T) {
	for _, c := range []struct{ columns, text, want string }{
		{"n", "2\n41 100\n", "18\n72\n"},
		{"n", "41 3\n", "error"},
		{"n", "2\n1 000\n", "0\n976\n"},
		{"n,step", "41\n3\n10\n2\n", "30\n4\n"},
		{"n,step", "41 3 10 2\n", "note: its lines are not one case each"},
		{"n,step", "41 3 7\n10 2 5\n", "error"},
		{"n,step", "2\n41 3\n10\n", "error"},
		{"n,step", "3\n41\n10\n7\n", "error"},
		{"n,skip", "1\n41\n3\n0\n", "error"},
		{"n,step", "1 500\t1\n41\t3\n2 500\t1\n", "1499\n30\n2499\n"},
		{"n,step", "2 41 3 0 2\n", "error: line 3, column 1"},
	} {
		if got := judge(t, c.columns, c.text); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q under %s gives %q, want %q", c.text, c.columns, got, c.want)
		}
	}
}
