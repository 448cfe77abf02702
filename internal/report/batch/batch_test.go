package batch

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// run returns the output, after any notes.
func run(ctx context.Context, job Job, text string) (string, error) {
	var out strings.Builder
	if job.Warn == nil {
		job.Warn = func(w *fault.Warning) { out.WriteString("note: " + w.Text(fault.Flags) + "\n") }
	}
	job.Settings = engine.Settings{Budget: solve.Budget{Work: 1e7, Memory: 1e6}}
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
	"| **n** | step | note |\n|--:|--:|:--|\n| 41 | 3 | a b |\n| 1000 | 2 | |\n",
	"n,step,note\n# a comment, with a \"comma\n41,3,a b\n#7,2\n// more\n1 000,2\n",
	"# Soldiers|Steps|note\n41|3|a b\n10^3|2|\n",
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const want = "n,step,note,survivor\n41,3,a b,30\n1000,2,,976\n"
	for _, text := range savedAlike {
		if got, err := run(t.Context(), Job{Format: output.CSV}, text); err != nil || got != want {
			t.Errorf("%q gives\n%s(%v)", text, got, err)
		}
	}
	for _, text := range []string{"41 3 \"a b\"\n1000 2\n", "n;k;x\n'41;3,0;a b\n1000;2\n"} {
		got, err := run(t.Context(), Job{Format: output.CSV, Columns: []string{"n", "step", "note"}}, text)
		if err != nil || got != want {
			t.Errorf("%q with named columns gives\n%s(%v)", text, got, err)
		}
	}
}

var refusals = map[string]string{
	"":                                     "empty",
	"41,3\n":                               "no header",
	"n,k\n41,3\n":                          "call it hit or step",
	"n,step,Steps\n1,2,3\n":                "columns 2 and 3",
	"n,place,soldier\n":                    "nothing left to ask",
	"Title\nn,step\n41,3\n\n7,x\n":         `line 5, column 2 (step): "x" is not a number`,
	"n,step\n41,3\n,3\n":                   "line 3, column 1 (n): the cell is empty",
	"n,step\n41,3\n0,3\n":                  "line 3, column 1 (n)",
	"n,lives\n41,0\n":                      "line 2, column 2 (lives)",
	"n,place\n7,8\n":                       "line 2, column 2 (place): there is no place 8",
	"n;step\n1,000;3\n":                    "ambiguous",
	"n;step\n1.000;3\n":                    "ambiguous",
	"n;step\n2,5;3\n":                      "not a whole number",
	"n,step\n1,000,3\n":                    "line 2 has 3 cells",
	"n,stpe\n41,3\n":                       "if it is the step",
	"n,step,no. of lives\n41,3,2\n":        "if it is the lives",
	"n\n2020-01-03\n":                      "looks like a date",
	"n\n1.23457E+17\n":                     "looks rounded",
	"n\n1.84467440737096E+19\n":            "looks rounded",
	"n\n1.8446744073709552e+19\n":          "looks rounded",
	"n,step\n10 100\n":                     "line 2: \"10 100\" could be one number or several",
	"n\tstep\n10,100\n":                    "one number or several",
	"n\n#N/A\n41\n":                        `line 2, column 1 (n): "#N/A"`,
	"n,step\n41,3\n#WERT!\n":               "line 3",
	"id,n\n#1,4l\n":                        "line 2",
	"n,step\n41,3\nn,step,lives\n41,3,2\n": "line 2 looks like a game",
	"n,step,hit\n5,2,2\n":                  "contradict",
	"n,note\n5,\"open\n6,x\n":              "line 2: a quoted cell",
	"n,note\n4,5\" nail\n5,\"a\n6,":        "line 3: a quoted cell",
}

func TestBadInputNamesItsCauseAndWritesNothing(t *testing.T) {
	for text, want := range refusals {
		got, err := run(t.Context(), Job{Format: output.CSV}, text)
		if got != "" || !errors.Is(err, fault.ErrInvalid) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %q and %v, want %s", text, got, err, want)
		}
	}
}

func TestOtherColumnsMayResembleOurs(t *testing.T) {
	const want = "n,step,step name,stop,survivor\n41,3,a,b,30\n"
	got, err := run(t.Context(), Job{Format: output.CSV}, "n,step,step name,stop\n41,3,a,b\n")
	if err != nil || got != want {
		t.Errorf("got %q (%v)", got, err)
	}
}

func TestEveryOptionHasNearMisses(t *testing.T) {
	for _, option := range request.Options {
		text := "n,my " + option.Name() + "\n41,1\n41,two\n"
		got, err := run(t.Context(), Job{Format: output.CSV}, text)
		if !strings.Contains(fmt.Sprint(got, err), "column 2 is called") {
			t.Errorf("%q gives %q and %v", text, got, err)
		}
	}
}

func TestReadings(t *testing.T) {
	one, two := []string{"n"}, []string{"n", "step"}
	anaAndBob := request.Labels{Names: []string{"Ana", "Bob"}}
	fromOne := map[string]string{"one-based": "true"}
	for _, c := range []struct {
		job        Job
		text, want string // the output, or after "!" part of the error, or after "?" part of a note
	}{
		{Job{}, "n,step,\"My\nnotes\"\n41,3,x\n", "n,step,My notes,survivor\n41,3,x,30\n"},
		{Job{}, "\"My\nnotes\";n\nx;41\n", "My notes,n,survivor\nx,41,18\n"},
		{Job{}, "id,n\n#1,41\n# a remark, at last\n", "id,n,survivor\n#1,41,18\n"},
		{
			Job{}, "n,step,Start date,Product line\n41,3,2020-01-03,toys\n",
			"n,step,Start date,Product line,survivor\n41,3,2020-01-03,toys,30\n",
		},
		{Job{}, "n\n10 100\n1E+18\n", "n,survivor\n10100,3816\n1000000000000000000,847078495393153024\n"},
		{Job{}, "n,step,Start year,offset\n41,3,20,1\n", "n,step,Start year,offset,survivor\n41,3,20,1,30\n"},
		{Job{Columns: two}, "V1,V2\n41,3\n", "?is taken as a title or a header"},
		{Job{Columns: []string{"soldier"}, Labels: anaAndBob}, "Anna\nBob\n", "!nobody is called"},
		{Job{}, "n,interval\n41,3\n", `?under "interval" are only copied`},
		{Job{Given: map[string]string{"step": "3"}}, "n,id\n41,7\n", "n,id,survivor\n41,7,30\n"},
		{Job{}, "n,step,direction\n41,3,ccw\n", "?if it is the reverse"},
		{Job{}, "team,n\nRed,41\nTotal,41\n", "?line 3 seems to sum up"},
		{Job{}, "n\n1.84E+19\n", "?may have rounded"},
		{Job{}, "n\n123456789012346000\n", "?may have rounded"},
		{Job{Columns: one}, "forty\n41\n", `?line 1, "forty", is taken as a title`},
		{Job{Columns: one}, "4l\n41\n", "!line 1"},
		{Job{Columns: two}, "#N/A,#N/A\n41,3\n", "!line 1"},
		{Job{}, "n,step,Start position\n41,3,5\n", "?if it is the start"},
		{Job{}, "n,step,startingPoint\n41,3,5\n", "?if it is the start"},
		{Job{}, "n,skip,no. of hits\n41,3,2\n", "?if it is the hit"},
		{Job{}, "n,step,first hit?\n41,3,yes\n", "?if it is the hit-first"},
		{Job{}, "n,step,reversed\n41,3,true\n", "?if it is the reverse"},
		{Job{}, "n,step,1-based\n41,3,yes\n", "?if it is the one-based"},
		{Job{}, "n,step,Starting salary\n41,3,40000\n", "n,step,Starting salary,survivor\n41,3,40000,30\n"},
		{Job{}, "Soldiers (n),Step (k)\n41,3\n", "n,step,survivor\n41,3,30\n"},
		{Job{}, "n,step,N (all),Step (m)\n41,3,9,9\n", "n,step,N (all),Step (m),survivor\n41,3,9,9,30\n"},
		{Job{Columns: two}, "5b\n41,3\n", "?taken as a title"},
		{Job{Columns: two}, "1\u00a0500\n", "n,step,survivor\n1500,,952\n"},
		{Job{}, "n\u00a0step\n41\u00a03\n", "n,step,survivor\n41,3,30\n"},
		{Job{}, "n,step\n1 000\n", "n,step,survivor\n1000,,976\n"},
		{Job{}, "n,N*\n41,x\n", "n,N*,survivor\n41,x,18\n"},
		{Job{}, "2020\nn\n41\n", "?taken as a title"},
		{Job{}, "n\n72057594037927900\n", "?may have rounded"},
		{Job{WholeOrder: true}, "n,step\n7,3\n1,1\n", "n,step,order\n7,3,2 5 1 6 4 0 3\n1,1,0\n"},
		{Job{WholeOrder: true, Labels: anaAndBob}, "step\n2\n", "step,order\n2,\"Bob, Ana\"\n"},
		{Job{Judge: true, Columns: two}, "41\u00a03\n10\u00a0100\n1\u00a0000 2\n", "30\n5\n976\n"},

		// UVa 1452
		{Job{Last: 3, Given: fromOne}, "n,step\n10,2\n", "n,step,last3,last2,survivor\n10,2,1,9,5\n"},
		{
			Job{Last: 3, Judge: true, Columns: two, Given: fromOne},
			"2\n10 2\n30000 54321\n", "1 9 5\n10775 17638 23432\n",
		},
		{Job{Last: 3}, "n\n5\n2\n", "!line 3, column 1 (n): --last must be at most"},
		{Job{Last: 2}, "n,place\n5,1\n", "!ask different questions"},

		{Job{Judge: true, Columns: two}, "2\n\n10 100\n20\t300 \n", "5\n16\n"},
		{Job{Judge: true, Columns: two}, "2\n10 100\n20 300\n0 0\n", "5\n16\n"},
		{Job{Judge: true, Columns: two}, "41 3\n0\n", "30\n"},
		{Job{Judge: true, Columns: two}, "0\n", ""},
		{Job{Judge: true, Columns: one}, "2\n41\n100\n", "18\n72\n"},
		{Job{Judge: true, Columns: one}, "41\n100\n0\n", "18\n72\n"},
		{Job{Judge: true, Columns: one}, "2\n41\n100\n0\n", "?line 1 is taken as a case"},
		{Job{Judge: true, Columns: two}, "3\n10 100\n20 300\n", "!says that 3 cases follow, but the file has 2"},
		{Job{Judge: true, Columns: two}, "41 3\n7\n", "!line 2"},
		{Job{Judge: true, Columns: two}, "2\nx y\n41 3\n", "!line 2"},
		{Job{Judge: true, Columns: one}, "1\n10 100\n", "!line 2"},
		{Job{Judge: true, Columns: two}, "41 3\n0 0\n7 2\n", "!line 3 comes after the zeros"},
		{Job{Columns: two}, "2\n10 100\n20 300\n", "!add --judge"},
		{Job{Columns: two}, "2\n10,3\n20,3\n", "!add --judge"},
		{Job{Columns: two}, "8 3\n0 0\n", "!add --judge"},
		{Job{}, "2\n10 100\n20 300\n", "!add --judge"},
		{Job{Columns: one}, "2\n3\n4\n", "?add --judge"},
	} {
		c.job.Format = output.CSV
		if c.job.Judge {
			c.job.Format = output.Spaced
		}
		got, err := run(t.Context(), c.job, c.text)
		right := err == nil && got == c.want
		if part, refused := strings.CutPrefix(c.want, "!"); refused {
			right = got == "" && errors.Is(err, fault.ErrInvalid) && strings.Contains(fault.WithFlags(err), part)
		} else if part, noted := strings.CutPrefix(c.want, "?"); noted {
			right = err == nil && strings.Contains(got, part)
		}
		if !right {
			t.Errorf("%q gives %q and %v, want %q", c.text, got, err, c.want)
		}
	}
}

// manyGames returns a file of several pieces and more rules than are remembered,
// with notes of two lines, and its answers by the classic recurrence.
func manyGames(rows int) (file, answers string) {
	var in, out strings.Builder
	for i := range rows {
		n, step, survivor := i%97+1, i%101+1, 0
		for size := 2; size <= n; size++ {
			survivor = (survivor + step) % size
		}
		note := []string{"", "", "\"a\n5,2\""}[i%3]
		fmt.Fprintf(&in, "%d,%d,%s\n", n, step, note)
		fmt.Fprintf(&out, "%d,%d,%s,%d\n", n, step, note, survivor)
	}
	return "n,step,note\n" + in.String(), "n,step,note,survivor\n" + out.String()
}

func TestLongFiles(t *testing.T) {
	file, want := manyGames(2 * linesPerTask)
	if got, err := run(t.Context(), Job{Format: output.CSV}, file); err != nil || got != want {
		t.Errorf("the answers differ (%v)", err)
	}
	line := fmt.Sprintf("line %d,", strings.Count(file, "\n")+1)
	got, err := run(t.Context(), Job{Format: output.CSV}, file+"7,x\n")
	if got != "" || err == nil || !strings.Contains(err.Error(), line) {
		t.Errorf("a bad last row gives %d bytes and %v, want %s", len(got), err, line)
	}
}

func BenchmarkRun(b *testing.B) {
	var file strings.Builder
	file.WriteString("n,step\n")
	for i := range 100_000 {
		fmt.Fprintf(&file, "%d,%d\n", i*7919%10000+1, i%19+2)
	}
	for b.Loop() {
		err := (Job{Format: output.CSV, Settings: engine.Defaults}).Run(b.Context(), file.String(), io.Discard)
		if err != nil {
			b.Fatal(err)
		}
	}
}

func FuzzRun(f *testing.F) {
	for _, text := range savedAlike {
		f.Add(text, uint8(0))
	}
	for text := range refusals {
		f.Add(text, uint8(0))
	}
	f.Add("n,soldier,start,reverse,one-based,skips,lives,line,spell,pattern\n9,3,2,yes,1,\"1..3\",2,no\n", uint8(0))
	f.Add("2\n10 100\n20 300\n0 0\n", uint8(7))
	f.Fuzz(func(t *testing.T, text string, flags uint8) {
		job := Job{Format: output.JSON, Judge: flags&1 != 0, Last: int(flags & 2), Warn: func(*fault.Warning) {}}
		if flags&4 != 0 {
			job.Columns = []string{"n", "step"}[:2-flags>>7]
		}
		got, err := run(t.Context(), job, text)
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
