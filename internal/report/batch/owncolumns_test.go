package batch

import (
	"fmt"
	"strings"
	"testing"

	"example.com/josephus/internal/output"
)

func TestCountingColumns(t *testing.T) {
	for text, want := range map[string]string{
		"n,held,opening,step\n7,\"3,1,7,2,4,8,4\",20,out\n": ",4\n", // the password ring
		"n,steps\n7,\"3,3,3,3,-3,-3,-3,-3\"\n":              ",3\n", // BOJ 20301
		"n;steps\n41;3,0\n":                                 ",30\n",
		"n,rhyme\n41,ee-ny meeny\n":                         ",30\n",
		"n,sieve,line,hit-first\n9,yes,yes,yes\n":           ",5\n", // LeetCode 390
		"n,skip,lives-each\n3,0,\"3,1,2\"\n":                ",0\n",
		"n,step\n5,i\n":                                     ",3\n",
	} {
		got, err := run(t.Context(), Job{Format: output.CSV}, text)
		if err != nil || !strings.HasSuffix(got, want) || strings.Contains(got, "note") {
			t.Errorf("%q gives %q (%v), want %q", text, got, err, want)
		}
	}
}

func TestOlderColumnsKeepTheirMeaning(t *testing.T) {
	for _, c := range [][2]string{
		{"Rhyme", "eeny meeny"}, {"Held", "2019"}, {"Opening", "Monday"}, {"sieve", "fine"}, {"Opening bid", "20"},
		{"opening", "100.00"}, {"Opening", "0"},
	} {
		heading, cell := c[0], c[1]
		got, err := run(t.Context(), Job{Format: output.CSV}, "n,step,"+heading+"\n41,3,"+cell+"\n")
		want := "\nn,step," + heading + ",survivor\n41,3," + cell + ",30\n"
		if err != nil || !strings.HasSuffix(got, want) || strings.Count(got, "note:") != 1 {
			t.Errorf("%s gives %q (%v), want a note and %q", heading, got, err, want)
		}
	}
}

func TestTheSpellingOfAnOptionsHeadingMatters(t *testing.T) {
	for text, want := range map[string]string{
		"n,Opening\n41,5\n":            "is taken as --opening",
		"n,Opening\n41,5\n41,closed\n": "is only copied",
		"n,opening\n41,5\n41,closed\n": "is only copied",
		"n,Start*\n41,4\n":             "is taken as --start",
		"n,Li ne\n41,x\n":              "is taken as --line",
		"n,LivesEach\n41,3\n":          "line 2, column 2",
	} {
		if got, err := run(t.Context(), Job{Format: output.CSV}, text); !strings.Contains(fmt.Sprint(got, err), want) {
			t.Errorf("%q gives %q (%v), want %s", text, got, err, want)
		}
	}
}

func TestColumnCalledSteps(t *testing.T) {
	for cell, want := range map[string]string{
		`3`:        "n,step,survivor\n41,3,30\n",
		`"3,4"`:    "n,steps,survivor\n41,\"3,4\",32\n",
		`-1`:       "n,steps,survivor\n41,-1,0\n",
		`"3, 400"`: "n,steps,survivor\n41,\"3, 400\",3\n",
		`"3,400"`: "note: line 2, column 2 (step): \"3,400\" is taken as one number; " +
			"for a list of counts, put a space after each comma\nn,step,survivor\n41,3400,38\n",
	} {
		if got, err := run(t.Context(), Job{Format: output.CSV}, "n,steps\n41,"+cell+"\n"); err != nil || got != want {
			t.Errorf("%s gives %q (%v), want %q", cell, got, err, want)
		}
	}
}
