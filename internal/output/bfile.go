package output

import (
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// maxTermDigits is the longest term that the OEIS takes in a b-file.
const maxTermDigits = 1000

// BFileWarning says why the OEIS would reject a b-file with these indices and with
// terms up to largest, or returns nil.
func BFileWarning(indices num.List, largest num.Int, named bool) *fault.Warning {
	const rejects = "the OEIS would not take this b-file: "
	for i := 1; i < len(indices); i++ {
		if last, next := indices[i-1].To, indices[i].From; !last.Inc().Eq(next) {
			return fault.Warn(rejects+"its indices must go up by one, but %v follows %v", next, last)
		}
	}
	switch {
	case named:
		return fault.Warn(rejects + "its terms must be numbers, not names")
	case largest.Bits() > 3*maxTermDigits && num.U(10).Pow(maxTermDigits).Less(largest):
		return fault.Warn(rejects+"a term may have at most %d digits, and these can have more", maxTermDigits)
	}
	return nil
}
