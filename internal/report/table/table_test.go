package table

import (
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// The simulator also rules out the shortcut from one row to the next.
var simulated = engine.Settings{Budget: solve.DefaultBudget, Simulate: true}

// write takes the sizes and then flags, as in "1..9 for=k=1..3 hit=k who=2".
func write(
	t *testing.T, command string, format output.Format, settings engine.Settings,
) (out, notes string, err error) {
	words := strings.Fields(command)
	family := Family{Sizes: words[0], Given: map[string]string{}}
	for _, word := range words[1:] {
		if name, value, _ := strings.Cut(word, "="); name == "for" {
			family.For = append(family.For, value)
		} else {
			family.Given[name] = value
		}
	}
	reader := request.Reader{Warn: func(w *fault.Warning) { notes += w.Text(fault.Flags) + "\n" }}
	s, err := NewSweep(family, reader, settings)
	if err == nil {
		s.Question, err = question.Read(s.Reader, family.Given, false)
	}
	if name, is := family.Given["across"]; is && err == nil {
		err = s.Across(name)
	}
	var text strings.Builder
	if err == nil {
		err = s.Write(t.Context(), &text, format)
	}
	return text.String(), notes, err
}

func written(t *testing.T, command string, format output.Format, settings engine.Settings) string {
	t.Helper()
	out, _, err := write(t, command, format, settings)
	if err != nil {
		t.Fatal(command, err)
	}
	return out
}

// playOut returns the order of one game, which is set up from plain numbers.
func playOut(t *testing.T, n int, format string, args ...any) []int {
	given := map[string]string{}
	for word := range strings.FieldsSeq(fmt.Sprintf(format, args...)) {
		name, value, _ := strings.Cut(word, "=")
		given[name] = value
	}
	g, err := request.Game(num.I(n), given, request.Labels{}, simulated)
	if err != nil {
		t.Fatal(err)
	}
	order, _ := g.Indexes(t.Context())
	return order
}

func TestSweepsMatchTheSimulator(t *testing.T) {
	for command, rows := range map[string]int{
		"1..700 step=3 one-based=on":                               700,
		"5..90,91..99,7,6 hit=1..4 skip=0,3 start=4 reverse=on":    97 * 8,
		"3..900 hit=4,5 lives=1..3 start=2 reverse=on":             898 * 6,
		"1..60 pattern=DUUDDU lives=1,2":                           120,
		"1..30 hit=20,2000 hit-first=on":                           60,
		"3..4 hit=1..40 skip=1..30":                                2400,
		"2..200..3,9..1..-2 step=2..10..4":                         72 * 3,
		"k..40 for=k=1..9 step=k+1 start=k-1":                      324,
		"1..40 for=a=1..3 for=b=a..3 skip=a hit=b lives=1..b":      40 * 14,
		"1..30 for=k=-2..2 step=k*k*i+1":                           150,
		"k*m+1 for=k=1..300..7 for=m=1..3 hit=k lives=1..5 last=2": 43 * 15,
	} {
		got := written(t, command, output.CSV, engine.Defaults)
		if got != written(t, command, output.CSV, simulated) || strings.Count(got, "\n") != 1+rows {
			t.Errorf("%s differs from the simulator, or has not %d rows", command, rows)
		}
	}
}

// Each family is written out by two loops here, with a game from plain numbers for each term.
func TestFamiliesAreTheirLoops(t *testing.T) {
	const most = 20
	last := func(order []int) int { return order[len(order)-1] }
	for command, term := range map[string]func(a, b int) int{
		"1..20 step=1..n lives=2":   func(n, k int) int { return last(playOut(t, n, "step=%d lives=2", k)) },
		"1..20 step=3 who=1..n":     func(n, k int) int { return playOut(t, n, "step=3")[k-1] },
		"1..20 step=3 who=n..1..-1": func(n, k int) int { return playOut(t, n, "step=3")[n-k] },
		"1..20 pattern=UUD start=n//2 who=1..n": func(n, k int) int {
			return playOut(t, n, "pattern=UUD start=%d", n/2)[k-1]
		},
		"1..20 step=1 when=0..n-1": func(_, k int) int { return k },
		"r for=d=1..20 for=r=1..d step=d-r+1": func(d, r int) int {
			return last(playOut(t, r, "step=%d", d-r+1))
		},
		"a+b for=a=1..20 for=b=1..a skips=a,b..b+1 lives=n who=b": func(a, b int) int {
			return playOut(t, a+b, "skips=%d,%d,%d lives=%d", a, b, b+1, a+b)[b-1]
		},
		"a for=a=1..20 for=b=1..a lives-each=b..b+n-1 hit=2": func(a, b int) int {
			return last(playOut(t, a, "lives-each=%d..%d hit=2", b, b+a-1))
		},
		"a for=a=1..20 for=b=1..a held=1..2*n..2 opening=-b step=out+b": func(a, b int) int {
			return last(playOut(t, a, "held=1..%d..2 opening=-%d step=out+%d", 2*a, b, b))
		},
	} {
		var want strings.Builder
		for a, index := 1, 1; a <= most; a++ {
			for b := 1; b <= a; b, index = b+1, index+1 {
				fmt.Fprintln(&want, index, term(a, b))
			}
		}
		if got := written(t, command, output.BFile, engine.Defaults); got != want.String() {
			t.Errorf("%s: got\n%swant\n%s", command, got, &want)
		}
	}
}

func TestTwoWayTables(t *testing.T) {
	for command, want := range map[string]string{
		"5..6 hit=3,2 lives=1,2 across=hit":          "n,lives,hit=3,hit=2 5,1,4,3 5,2,4,3 6,1,4,0 6,2,0,3",
		"5..6 for=k=3,2 hit=k across=k":              "n,k=3,k=2 5,4,3 6,4,0",
		"1..3 step=1..n across=step":                 "n,step=1,step=2,step=3 1,0,, 2,1,0, 3,2,2,1",
		"2*k+1 for=k=1..3 hit=k lives=1..2 across=k": "lives,k=1,k=2,k=3 1,2,3,4 2,2,3,4",
		"4-k..3 for=k=1..3 step=k across=k":          "n,k=1,k=2,k=3 1,,,0 2,,0,1 3,2,2,1",
		"2,3 step=2,3 across=n":                      "step,n=2,n=3 2,0,2 3,1,1",
		"3 step=2,3 who=1..2 across=step":            "n,place,step=2,step=3 3,1,1,2 3,2,0,0",
		"9 step=2 lives=1,inf across=lives":          "n,lives=1,lives=inf 9,2,2",
		"1..2 for=p=1..2 step=2 who=p across=p":      "n,p=1,p=2 1,0, 2,1,0",
	} {
		if got := strings.Join(strings.Fields(written(t, command, output.CSV, simulated)), " "); got != want {
			t.Errorf("%s gives %s, want %s", command, got, want)
		}
	}
}

// The rows of a line come in many blocks.
func TestALongTwoWayTableHasTheAnswersOfThePlainOne(t *testing.T) {
	const family = "1..9000 for=k=2..4 step=k"
	lines := strings.Fields(written(t, family+" across=k", output.CSV, engine.Defaults))
	rows := strings.Fields(written(t, family, output.CSV, engine.Defaults))[1:]
	for i, row := range rows {
		line := strings.Split(lines[1+i%9000], ",")
		if want := fmt.Sprintf("%d,%s,%s", 2+i/9000, line[0], line[1+i/9000]); row != want {
			t.Fatalf("the row %s is %s across", row, want)
		}
	}
}

func TestErrorsNameTheVariables(t *testing.T) {
	for command, want := range map[string]string{
		"5 for=k=0..3 hit=k":                       "with k = 0, n = 5: --hit must be at least 1",
		"5..9 for=k=1..5 hit=(k-3)^2":              "with k = 3, n = 5: --hit must be at least 1",
		"k/2 for=k=2..4":                           "with k = 3: n: it is not a whole number",
		"1..9 for=k=1..5 start=2-(k-3)^2%4 step=3": "with k = 1, n = 1: --start: there is no soldier 2",
		"3..9 for=k=1..3 start=5*(1-(k-2)^2)":      "with k = 2, n = 3: --start: there is no soldier 5",
		"5 for=k=1..3 hit=j":                       `"j" has no value here; it may use k, n`,
		"5 for=j=1..k for=k=1..3":                  `"k" has no value here`,
		"5 for=k=1..n":                             `"n" has no value here`,
		"5 for=i=1..3":                             "the name i is reserved",
		"5 for=hit=1..3":                           "the name hit is reserved",
		"5 for=survivor=1..3":                      "the name survivor is reserved",
		"5 for=k=1 for=K=2":                        "two variables called K",
		"5 for=k":                                  "lacks its values",
		"5 for=k=1..3 for=m=4..k":                  `m: "4..k" has no numbers for k = 3`,
		"1..5 for=k=1..3 who=9":                    "there is no place 9",
	} {
		if _, _, err := write(t, command, output.CSV, engine.Defaults); !errors.Is(err, fault.ErrInvalid) ||
			!strings.Contains(fault.WithFlags(err), want) {
			t.Errorf("%s gives %v, want %s", command, err, want)
		}
	}
}

func TestASweepWithoutRowsDoesNotRunOn(t *testing.T) {
	settings := engine.Defaults
	settings.Budget.Work = 1e8
	for command, rows := range map[string]int{
		"1..1e18 step=n..5": 15, "1..1e18 who=10-n": 5, "3 for=k=1..1e18 for=m=k..2": 3,
	} {
		out, _, err := write(t, command, output.BFile, settings)
		if !errors.Is(err, fault.ErrLimit) || strings.Count(out, "\n") != rows {
			t.Errorf("%s gives %v after\n%s", command, err, out)
		}
	}
}

func TestBFilesThatTheOEISWouldNotTake(t *testing.T) {
	for command, want := range map[string]string{
		"1..50000 step=3":            "",
		"1..30000,30002..40000":      "30002 follows 30000",
		"1..8 who=(n-3)^2":           "4 follows 2",
		"1..9..2":                    "3 follows 1",
		"k for=k=3,2":                "2 follows 3",
		"1e1000 step=1":              "",
		"1e1000 step=1 one-based=on": "at most 1000 digits",
	} {
		_, notes, err := write(t, command, output.BFile, engine.Defaults)
		if err != nil || !strings.Contains(notes, want) || strings.Count(notes, "\n") != min(len(want), 1) {
			t.Errorf("%s notes %q (%v), want %q", command, notes, err, want)
		}
	}
}

func TestAListOfPlacesPlaysEachGameOnce(t *testing.T) {
	var played atomic.Int32
	settings := simulated
	settings.Log = func(string, *solve.Shortfall) { played.Add(1) }
	rows := strings.Count(written(t, "1..30 step=3 who=1..n", output.BFile, settings), "\n")
	if rows != 465 || played.Load() != 30 {
		t.Errorf("%d games were played for %d rows", played.Load(), rows)
	}
}

func TestALongAnswerIsNotCutToAWord(t *testing.T) {
	// The value is from a plain simulation.
	const want = "1000000 5928701386500963069749400\n"
	if got := written(t, "1e6 step=3 restore=on", output.BFile, engine.Defaults); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
