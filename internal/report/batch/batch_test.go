package batch

import (
	"context"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/output"
)

func run(ctx context.Context, job Job, text string) (string, error) {
	var out strings.Builder
	job.Settings = engine.Settings{Budget: solve.Budget{Work: 1e6, Memory: 1e6}}
	err := job.Run(ctx, text, &out)
	return out.String(), err
}

var savedAlike = []string{
	"n,step,note\n41,3,a b\n1000,2,\n",
	"N;Step;note\n41,0;3,00;a b\n1,00E+03;2\n",
	"n\tSTEP\tnote\n41.0\t3\ta b\n\t\t\n1E+03\t2\t\n",
	"n   step note\n  41 3 \"a b\" \n1000 2",
	"Games by n and step\n\nsep=,\n n , step , note ,\n41, 3, a b,\n,,\n\"1,000\",2,,\n",
	"\"Title, with n\",,\n,n,step,note\n,41,3,a b\n# a comment\n,n,step,note\n,'1000,\"=\"\"2\"\"\"\n",
	"# Soldiers|Steps|note\n41|3|a b\n10^3|2|\n",
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const want = "n,step,note,survivor\n41,3,a b,30\n1000,2,,976\n"
	for _, text := range savedAlike {
		if got, err := run(t.Context(), Job{Format: output.CSV}, text); err != nil || got != want {
			t.Errorf("%q gives\n%s(%v)", text, got, err)
		}
	}
	for _, text := range []string{"41 3 \"a b\"\n1000 2\n", "My games\nsize;k;x\n41;3;a b\n1000;2\n"} {
		if got, err := run(t.Context(), Job{Format: output.CSV, Columns: []string{"n", "step", "note"}}, text); err != nil || got != want {
			t.Errorf("%q with named columns gives\n%s(%v)", text, got, err)
		}
	}
}

var refusals = map[string]string{
	"":                              "empty",
	"41,3\n":                        "no header",
	"n,k\n41,3\n":                   "call it hit or step",
	"n,step,Steps\n1,2,3\n":         "columns 2 and 3",
	"n,place,soldier\n":             "nothing left to ask",
	"Title\nn,step\n41,3\n\n7,x\n":  `line 5, column 2 (step): "x" is not a number`,
	"n,step\n41,3\n,3\n":            "line 3, column 1 (n): the cell is empty",
	"n,step\n41,3\n0,3\n":           "line 3, column 1 (n)",
	"n,lives\n41,0\n":               "line 2, column 2 (lives)",
	"n,place\n7,8\n":                "line 2, column 2 (place): there is no place 8",
	"n;step\n1,000;3\n":             "ambiguous",
	"n;step\n1.000;3\n":             "ambiguous",
	"n;step\n2,5;3\n":               "not a whole number",
	"n,step\n1,000,3\n":             "line 2 has 3 cells",
	"n,stpe\n41,3\n":                "if it is the step",
	"n,Step (q)\n41,3\n":            "if it is the step",
	"n,step,no. of lives\n41,3,2\n": "if it is the lives",
	"n\n2020-01-03\n":               "looks like a date",
	"n\n1.23457E+17\n":              "looks rounded",
	"n,step,hit\n5,2,2\n":           "contradict",
	"n,note\n5,\"open\n6,x\n":       "line 2: a quoted cell",
	"n,note\n4,5\" nail\n5,\"a\n6,": "line 3: a quoted cell",
}

func TestBadInputNamesItsCauseAndWritesNothing(t *testing.T) {
	for text, want := range refusals {
		if got, err := run(t.Context(), Job{Format: output.CSV}, text); got != "" || !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %q and %v, want %s", text, got, err, want)
		}
	}
}

func TestOtherColumnsMayResembleOurs(t *testing.T) {
	const want = "n,step,step name,stop,survivor\n41,3,a,b,30\n"
	if got, err := run(t.Context(), Job{Format: output.CSV}, "n,step,step name,stop\n41,3,a,b\n"); err != nil || got != want {
		t.Errorf("got %q (%v)", got, err)
	}
}

func FuzzRun(f *testing.F) {
	for _, text := range savedAlike {
		f.Add(text)
	}
	for text := range refusals {
		f.Add(text)
	}
	f.Add("n,soldier,start,reverse,one-based,skips,lives,line,spell,pattern\n9,3,2,yes,1,\"1..3\",2,no\n")
	f.Fuzz(func(t *testing.T, text string) {
		got, err := run(t.Context(), Job{Format: output.JSON}, text)
		switch {
		case errors.Is(err, fault.ErrInvalid) && got != "":
			t.Fatalf("wrote %q before %v", got, err)
		case err != nil && !errors.Is(err, fault.ErrInvalid) && !errors.Is(err, fault.ErrLimit):
			t.Fatalf("unclassified error %v", err)
		case (err == nil || got != "") && !json.Valid([]byte(got)):
			t.Fatalf("wrote broken JSON %q", got)
		}
	})
}
