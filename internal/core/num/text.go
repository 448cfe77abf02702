package num

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Append appends a in decimal.
func (a Int) Append(text []byte) []byte {
	if a.big != nil {
		return a.big.Append(text, 10)
	}
	return strconv.AppendUint(text, a.word, 10)
}

// String returns every digit of a.
func (a Int) String() string { return string(a.Append(nil)) }

// MarshalText makes a a decimal string in JSON, where numbers round above 2^53.
func (a Int) MarshalText() ([]byte, error) { return a.Append(nil), nil }

// Round writes a long number that is close to a round one, such as 1e100+2.
func (a Int) Round() (text string, is bool) {
	const digits, near = 3, 1_000_000
	offset := a.ModWord(1e12)
	if a.Bits() <= 64 || (offset > near && offset < 1e12-near) {
		return "", false
	}
	if offset > near {
		text, a = fmt.Sprint("-", 1e12-offset), a.Add(U(1e12-offset))
	} else if offset > 0 {
		text, a = fmt.Sprint("+", offset), a.Sub(U(offset))
	}
	exponent := uint64(a.Log2()*math.Log10(2)) - digits
	if a.big.TrailingZeroBits() < uint(exponent) { // which spares most numbers the division
		return "", false
	}
	head, rest := a.DivMod(U(10).Pow(exponent))
	head, zeros := head.Strip(U(10))
	return fmt.Sprintf("%ve%d%s", head, exponent+zeros, text), rest.Is(0)
}

// Ordinal returns 1st, 2nd and so on, for a > 0.
func (a Int) Ordinal() string {
	if last := a.ModWord(10); last >= 1 && last <= 3 && a.ModWord(100)/10 != 1 {
		return a.Short() + []string{"st", "nd", "rd"}[last-1]
	}
	return a.Short() + "th"
}

// Short returns a in full up to 40 digits, and beyond that as a Round number, or
// else its ends and length.
func (a Int) Short() string {
	const whole, end = 40, 10
	if a.Negative() {
		return "-" + Zero.Sub(a).Short()
	}
	if a.big == nil {
		return a.String()
	}
	// Dividing first spares the conversion of millions of digits.
	dropped := uint64(max(a.Log2()*math.Log10(2)-whole-2, 0))
	head := a.Div(U(10).Pow(dropped)).String()
	if len(head) <= whole {
		return head
	}
	if round, is := a.Round(); is {
		return round
	}
	return fmt.Sprintf("%s...%0*d (%d digits)", head[:end], end, a.ModWord(1e10), uint64(len(head))+dropped)
}

var plainExponent = strings.NewReplacer("e+0", "e", "e+", "e")

// Rounded writes an amount with so many digits, as people type it: 3e10, 4.2e15.
func Rounded(amount float64, digits int) string {
	return plainExponent.Replace(strconv.FormatFloat(amount, 'g', digits, 64))
}

// Sprintf is fmt.Sprintf for prose: it shortens each Int.
func Sprintf(format string, args ...any) string {
	shown := slices.Clone(args)
	for i, arg := range args {
		if value, ok := arg.(Int); ok {
			shown[i] = value.Short()
		}
	}
	return fmt.Sprintf(format, shown...)
}
