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

// Short returns a in full up to 40 digits, and beyond that its ends and length.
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
