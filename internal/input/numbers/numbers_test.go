package numbers

import (
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
)

func TestList(t *testing.T) {
	for _, c := range []struct{ file, want, says string }{
		{file: "3 1 4\n1 5\n", want: "3,1,4,1,5"},
		{file: "# held\n3, -1;4,,\n\n1..3\t9", want: "3,-1,4,1..3,9"},
		{file: "```\n5\n```", want: "5"},
		{file: "#sizes\n5", want: "5"},
		{file: "[3, 1]\n", want: "3,1"},
		{file: "３，１\n", want: "3,1"},
		{file: "# sizes\nn\n5\n7", want: "5,7"},
		{file: "Lives\n5\n7", want: "5,7"},
		{file: "\"1,500\"\n'7\n=\"8\"", want: "1500,7,8"},
		{file: "1,500\n2,30", want: "1,500,2,30"},
		{file: "123456789012346000\n123456789012346001", want: "123456789012346000,123456789012346001"},

		{file: "My sizes\n5\n7", want: "5,7", says: "taken as a heading"},
		{file: "500\n1,500\n", want: "500,1,500", says: `line 2, "1,500", is taken as 2 numbers`},
		{file: "1 500 000", want: "1,500,000", says: "3 numbers"},
		{file: "1,500; 2,500", want: "1,500,2,500", says: "4 numbers"},
		{file: "5\n#N/A\n7", want: "5,7", says: "a spreadsheet's error"},
		{file: "Week 3\n\nn\n5", want: "5", says: "the list begins under it"},
		{file: "41,0\n", want: "41,0", says: "2 numbers"},
		{file: "5\n1.23457E+17", want: "5,1.23457E+17", says: "line 2: \"1.23457E+17\" is taken as exact"},
		{file: "2020-01-03", want: "2020-01-03", says: "looks like a date"},

		{file: "3,,4", says: "line 1 has an empty cell between two numbers"},
		{file: "\n", says: "it has no numbers"},
		{file: "n,survivor\n5,2", says: "it is a table"},
		{file: "n survivor\n5 2", says: "it is a table"},
		{file: "\"1,2,3\"", says: "not one number"},
	} {
		said := ""
		got, err := List(c.file, 0, func(w *fault.Warning) { said += w.Text(fault.Flags) })
		if err != nil {
			said += err.Error()
		}
		if got != c.want || !strings.Contains(said, c.says) || (said == "") != (c.says == "") {
			t.Errorf("%q gives %q and says %q, want %q and %q", c.file, got, said, c.want, c.says)
		}
	}
}

func TestAFormulaIsNoHeading(t *testing.T) {
	if got, err := List("n\n5", engine.Opening, nil); got != "n,5" {
		t.Errorf("got %q (%v)", got, err)
	}
}

func TestRounding(t *testing.T) {
	for text, want := range map[string]rounding{
		"1E+18": exact, "1.5E+17": exact, "1.23457e17": exact, "1.23456789012E+11": exact, "1000000000000000000": exact,
		"1.84E+19": perhapsRounded, "1.234567E+17": perhapsRounded, "72057594037927900": perhapsRounded,
		"1.23457E+17": rounded, "1,23457E+17": rounded, "1.8446744073709552e+19": rounded,
	} {
		if got := roundingOf(text); got != want {
			t.Errorf("%s is judged %d, want %d", text, got, want)
		}
	}
}

func FuzzList(f *testing.F) {
	f.Add("Week 3\n# sizes\nn\n\"1,500\"\n1 500; 2..4", false)
	f.Fuzz(func(t *testing.T, file string, opening bool) {
		var option engine.Options
		if opening {
			option = engine.Opening
		}
		list, err := List(file, option, func(*fault.Warning) {})
		if (err == nil) == (list == "") {
			t.Fatalf("%q gives %q and %v", file, list, err)
		}
	})
}
