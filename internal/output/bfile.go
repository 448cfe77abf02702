package output

import (
	"sync"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
)

// maxTermDigits is the longest term that the OEIS takes in a b-file.
const maxTermDigits = 1000

const oeisRejects = "the OEIS would not take this b-file: "

var leastTooLong = sync.OnceValue(func() num.Int { return num.U(10).Pow(maxTermDigits) })

// TermWarning says why the OEIS would reject a b-file with this term, or returns nil.
func TermWarning(term Cell) *fault.Warning {
	switch {
	case term.kind == textCell:
		return fault.Warn(oeisRejects + "its terms must be numbers, not names")
	case term.number.Bits() > 3*maxTermDigits && !term.number.Less(leastTooLong()):
		return fault.Warn(oeisRejects+"a term may have at most %d digits", maxTermDigits)
	}
	return nil
}

// BFileAudit finds the first reason why the OEIS would reject some consecutive rows of a b-file.
type BFileAudit struct {
	Warning *fault.Warning

	first, last num.Int // indices
	begun       bool
}

// See takes the next row. One without an answer is a comment, and so leaves a gap.
func (a *BFileAudit) See(index, term Cell) {
	if term.kind == missingCell || a.Warning != nil {
		return
	}
	if index.kind == textCell {
		a.Warning = fault.Warn(oeisRejects + "its indices must be numbers, not names")
		return
	}
	a.SeeIndices(index.number, index.number)
	if a.Warning == nil {
		a.Warning = TermWarning(term)
	}
}

// SeeIndices takes rows with the indices first..last, whose terms are known to be fine.
func (a *BFileAudit) SeeIndices(first, last num.Int) {
	if !a.begun {
		a.first, a.begun = first, true
	} else if a.Warning == nil && !a.last.Inc().Eq(first) {
		a.Warning = fault.Warn(oeisRejects+"its indices must go up by one, but %v follows %v", first, a.last)
	}
	a.last = last
}

// Join takes the rows that another audit has seen.
func (a *BFileAudit) Join(later BFileAudit) {
	if later.begun {
		a.SeeIndices(later.first, later.last)
	}
	if a.Warning == nil {
		a.Warning = later.Warning
	}
}
