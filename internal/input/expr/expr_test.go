package expr

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

var accepted = map[string]string{
	"41": "41", " 007 ": "7", "1e6": "1000000", "1E+02": "100", "1.5e3": "1500", "0.1e7": "1000000", "41.0": "41",
	"41.": "41", "1.000e3": "1000", "1.001e3": "1001", "2500e-2": "25",
	"10**3": "1000", "2^3^2": "512", "(5*2)^3": "1000",
	"1_000": "1000", "1,000,000": "1000000", "1 000 000": "1000000",
	"1\u202f000": "1000", "1'000": "1000", "1,000.00": "1000",
	"2^64-1": "18446744073709551615", "2^64": "18446744073709551616", "1.5*10^3": "1500", "1.5 × 10^3": "1500",
	"7/2*2": "7", "6/-2": "-3", "-2^2": "-4", "(-2)^3": "-8", "1 + 2*3": "7", "1^1e100": "1", "(-1)^(1e30+1)": "-1",
	"0^0": "1", "0^1e30": "0", "8*2^-2": "2",
}

var refused = map[string]string{
	"": "not a number", "ten": "not a number", "1e": "not a number", "1 2": "not a number", "1,00": "not a number",
	"1,0000": "not a number", "0,100": "not a number", "1__0": "not a number",
	"_1": "not a number", "(1": "not a number",
	"1)": "not a number", "0x10": "not a number", "1.2.3": "not a number", "٣": "not a number", "2.5x": "not a number",
	"2.5": "whole", "7/2": "whole", "1e-1": "whole", "4^0.5": "whole",
	"1/0": "zero", "0^-1": "zero", "1.000": "ambiguous",
	"9^9^9^9": "digits", "2^2^2^2^2^2": "digits", "1e99999999999999999999": "digits", "1e-99999999999": "digits",
	strings.Repeat("(", 50000): "nested", strings.Repeat("-", 50000) + "1": "nested",
	strings.Repeat("1^", 50000) + "1": "nested",
}

func TestParse(t *testing.T) {
	for text, want := range accepted {
		if got, err := Parse(text); err != nil || got.String() != want {
			t.Errorf("Parse(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
	for text, want := range refused {
		_, err := Parse(text)
		limit := want == "digits" || want == "nested"
		if err == nil || !strings.Contains(err.Error(), want) || errors.Is(err, fault.ErrLimit) != limit {
			t.Errorf("Parse(%s) fails with %v, want %q", fault.Quote(text), err, want)
		}
	}
}

func TestDigitLimitIsExact(t *testing.T) {
	if _, err := Parse("2^6643856"); err != nil {
		t.Errorf("the last power of two with %d digits: %v", MaxDigits, err)
	}
	if _, err := Parse("2^6643857"); !errors.Is(err, fault.ErrLimit) {
		t.Errorf("the next power: %v", err)
	}
}

func TestLongLiteral(t *testing.T) {
	text := strings.Repeat("9081726354", 999)
	if got, err := Parse(text); err != nil || got.String() != text {
		t.Errorf("a long literal came back changed (%v)", err)
	}
}

func TestParseList(t *testing.T) {
	for text, want := range map[string]string{
		"3": "[3]", "2, 7,1..3": "[2 7 1 2 3]", "10,605": "[10 605]", "1e1..1e1+1": "[10 11]", "1 000,2": "[1000 2]",
		"1,000": "ambiguous", "1..1,000": "ambiguous", "100 200": "ambiguous",
		"1-13": "ambiguous", "9..1": "backwards", "1,": "lacks", "..3": "lacks", "1..2..3..4": "not a number",
		"1..10..4,2": "[1 5 9 2]", "-3..3..3": "[-3 0 3]", "9..1..4": "[9 5 1]", "9..2..-4": "[9 5]", "5..5..-1": "[5]",
		"1..9..0": "cannot be 0", "1..9..-2": "goes up", "1..9..": "lacks", "1..1e9..2": "limit", "1e9..1..1": "limit",
	} {
		list, err := ParseList(text)
		got := fmt.Sprint(slices.Collect(list.All()))
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("ParseList(%q) gives %s, want %s", text, got, want)
		}
	}
}

func classified(err error) bool {
	return errors.Is(err, fault.ErrInvalid) != errors.Is(err, fault.ErrLimit) &&
		!strings.ContainsAny(err.Error(), "\n\x1b")
}

func FuzzParse(f *testing.F) {
	for text := range accepted {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		value, err := Parse(text)
		if err != nil {
			if !classified(err) {
				t.Fatalf("unclassified error %q", err)
			}
			return
		}
		if value.Bits() < 4000 {
			again, err := Parse("(" + text + ")-(" + value.String() + ")")
			if !errors.Is(err, fault.ErrLimit) && (err != nil || !again.Is(0)) {
				t.Fatalf("%q is %v, yet their difference is %v (%v)", text, value, again, err)
			}
		}
	})
}

func FuzzParseList(f *testing.F) {
	for _, seed := range []string{"1..100", "2,7", "1,000", "9..1", "1e3..2^10,5", ",", "1...2", "9..1..2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		list, err := ParseList(text)
		if err != nil && !classified(err) {
			t.Fatalf("unclassified error %q", err)
		}
		if err == nil && (len(list) < strings.Count(text, ",")+1 || list.Len().Less(num.I(len(list)))) {
			t.Fatalf("%q was read as %v", text, list)
		}
	})
}
