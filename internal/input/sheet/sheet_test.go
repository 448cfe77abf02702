package sheet

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func describe(s Sheet) (rows string) {
	err := s.Each(func(r Row) error {
		rows += fmt.Sprintf("%d:%s ", r.Line, strings.Join(r.Cells, "/"))
		return nil
	})
	if err != nil {
		return rows + "error"
	}
	return rows
}

var sheets = []struct {
	delimiter  rune
	text, want string
}{
	{',', "a, b ,,\n\n,\n,c", "1:a/b 4:/c "},
	{',', "\"a,\"\"b\"\"\" , \"c\nd\"\ne", "1:a,\"b\"/c\nd 3:e "},
	{',', `5" nail,"Big" Jim`, `1:5" nail/"Big" Jim `},
	{',', "a\n\"b\nc", "1:a error"},
	{',', "\"a\n5\" nail", "error"},
	{',', "# a,\"b\nc", "1:# a/\"b 2:c "},
	{';', "sep=;\na;b,c", "2:a/b,c "},
	{'\t', "\ta b\t\tc", "1:/a b//c "},
	{' ', "  a \t b\t\"c d\" \n--- ---\ne", "1:a/b/c d 3:e "},
	{'|', "| a | b\\|c |\n|:-|-:|\n| | d |", "1:a/b|c 3:/d "},
	{'|', "a|b\n|c", "1:a/b 2:/c "},
	{'，', "甲，乙", "1:甲/乙 "},
}

func TestRows(t *testing.T) {
	for _, c := range sheets {
		if got := describe(New(c.text, 1, c.delimiter)); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestSpreadsheetErrors(t *testing.T) {
	for cell, want := range map[string]bool{
		"#N/A": true, "#DIV/0!": true, "#NAME?": true, "#ЗНАЧ!": true, "#NV": true,
		"#TODO": false, "#why?": false, "#1/2": false, "N/A": false,
	} {
		if IsError(cell) != want {
			t.Errorf("IsError(%q) is not %v", cell, want)
		}
	}
}

// Pieces must hold the rows of the whole, and what encoding/csv writes must read back.
func FuzzRows(f *testing.F) {
	for i, c := range sheets {
		f.Add(c.text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, choice uint8) {
		delimiter := sheets[int(choice)%len(sheets)].delimiter
		s := New(text, 1, delimiter)
		whole, pieces := describe(s), ""
		for s.Text != "" {
			pieces += describe(s.Take(int(choice)%3 + 1))
		}
		if pieces != whole {
			t.Fatalf("%q gives %q whole, and %q in pieces", text, whole, pieces)
		}

		var saved strings.Builder
		cells := []string{"a", Trim(text), "z"}
		if err := csv.NewWriter(&saved).WriteAll([][]string{cells}); err != nil {
			t.Fatal(err)
		}
		rows := New(saved.String(), 1, ',').Head(2, func(Row) bool { return true })
		if len(rows) != 1 || !slices.Equal(rows[0].Cells, cells) {
			t.Fatalf("%q reads back as %v", cells, rows)
		}
	})
}
