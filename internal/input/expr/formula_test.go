package expr

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

func free(float64) error { return nil }

func TestOperators(t *testing.T) {
	for text, want := range map[string]string{
		"7//2": "3", "-7//2": "-4", "7//-2": "-4", "7%3": "1", "-7%3": "2", "7%-3": "-2", "7.5//2": "3", "7.5%2*2": "3",
		"0!": "1", "10!": "3628800", "25!": "15511210043330985984000000",
		"2^3!": "64", "3!^2": "36", "-3!": "-6", "(3!)!": "720",
		"prime(1)": "2", "prime(2)": "3", "prime(6542)": "65521",
		"prime(6543)": "65537", "prime(1e6)": "15485863", // OEIS A006988
		"2^10–1": "1023", "４１": "41", "（２＋３）×２": "10",
		"1//0": "zero", "1%0": "zero", "(-1)!": "negative",
		"2.5!": "whole", "5!!": "double factorial", "1e9!": "digits",
		"prime(0)": "first", "prime(1e9)": "limit", "prime(200000000)": "too far",
		"prime 3": "not a number",
		"n":       "not a number", "50%": "not a number",
	} {
		value, err := Parse(text)
		got := value.String()
		if (err == nil && got != want) ||
			(err != nil && (isDigit(rune(want[len(want)-1])) || !strings.Contains(err.Error(), want))) {
			t.Errorf("%s gives %s (%v), want %s", text, got, err, want)
		}
	}
}

func TestPrimesInAnyOrder(t *testing.T) {
	var p primes
	// The first is far enough to push the early segments out. OEIS A006988 and A033844.
	for _, c := range [][2]int64{
		{1 << 21, 34136029}, {1e5, 1299709}, {1, 2}, {1 << 20, 16290047}, {1e4, 104729}, {1 << 21, 34136029},
	} {
		if got := p.nth(c[0], free); got != c[1] {
			t.Errorf("prime(%d) = %d, want %d", c[0], got, c[1])
		}
	}
}

var formulas = []string{
	"i*i+1", "3*(-1)^((i-1)//4)", "2-left%2", "i^3", "n//-i",
	"out%next", "i*(i+1)/2", "i/2*2", "2^i", "(i%25)!", "prime(i)",
	"-i*2^61", "(0-out)^(i%3-1)", "2^62-i", "next-2^62", "0^(i-1)", "left*n*out*i^9",
}

var spelledName = regexp.MustCompile(`(?i)prime|next|left|out|n|i`)

// agreesWithItsNumbers checks a formula, singly and in a column, against the plain
// number that has its names replaced by their values.
func agreesWithItsNumbers(t *testing.T, text string, first int) {
	const digits, n, out, next = Digits(2000), 90, -7, 5
	f, err := Syntax{Digits: digits, Names: AnyName}.Formula(text)
	if err != nil {
		if !classified(err) {
			t.Fatalf("unclassified error %q", err)
		}
		return
	}
	turn := func(i int) counts.Turn {
		return counts.Turn{N: num.I(n), I: num.I(i), Left: num.I(n - i + 1), Out: num.I(out), Next: num.I(next)}
	}
	spent := 0.0
	e := f.Begin(func(steps float64) error {
		spent += steps
		if spent > 1e7 {
			return fault.Limit("enough")
		}
		return nil
	})
	var column [4]int64
	inWords := e.Words(turn(first), column[:])
	for j, word := range column {
		i := first + j
		values := map[string]int{"n": n, "i": i, "left": n - i + 1, "out": out, "next": next}
		want, errWant := digits.Parse(spelledName.ReplaceAllStringFunc(plain(text), func(name string) string {
			if value, is := values[strings.ToLower(name)]; is {
				return fmt.Sprintf("(%d)", value)
			}
			return name
		}))
		got, err := e.Value(turn(i))
		switch {
		case errors.Is(err, fault.ErrLimit) || errors.Is(errWant, fault.ErrLimit):
		case (err == nil) != (errWant == nil) || (err == nil && !got.Eq(want)) ||
			(inWords && (err != nil || !num.I(word).Eq(want))):
			t.Fatalf("%q with i = %d is %v (%v), in words %v, want %v (%v)", text, i, got, err, column, want, errWant)
		}
	}
}

func TestFormulasAgreeWithTheirNumbers(t *testing.T) {
	for _, text := range formulas {
		if _, err := ParseFormula(text, AnyName); err != nil {
			t.Error(err)
		}
		for first := 1; first < 80; first++ {
			agreesWithItsNumbers(t, text, first)
		}
	}
}

func FuzzParseFormula(f *testing.F) {
	for i, text := range formulas {
		f.Add(text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, first uint8) { agreesWithItsNumbers(t, text, int(first%80)+1) })
}

func TestCommaWarning(t *testing.T) {
	for list, want := range map[string]string{
		"1..2,500": "2500", "1,500..2000": "1500", "1,500": "1500",
		"12,500": "12500", "13,605": "", "100,200,300": "", "1..9,20": "", "2, 500": "",
	} {
		got := CommaWarning(list)
		if (got == nil) != (want == "") || (got != nil && !strings.HasSuffix(got.Text(fault.Flags), "write "+want)) {
			t.Errorf("%s gives %v, want %q", list, got, want)
		}
	}
}
