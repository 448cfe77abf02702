package routes

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
)

// maxEntries is the longest list in a rule, and the most rows in a table.
const maxEntries = 1000

// MaxNameBytes is the longest text from which names are read.
const MaxNameBytes = 64 << 10

// screen limits the work that is done before a game exists, where no budget counts it.
type screen struct {
	Limits
	ctx   context.Context
	spent atomic.Int64 // by all the games of a table
}

// check refuses a value that would be costly even to read. Whatever else is
// wrong with it is left to the reader that knows what it means.
func (s *screen) check(name, text string) error {
	if name == "names" {
		return checkListSize(text)
	}
	syntax := s.reader().Syntax
	_, errSingle := syntax.With(expr.AnyName).Formula(text)
	_, errList := syntax.Numbers(text)
	if err := firstLimit(errSingle, errList); err != nil {
		return err
	}
	if option, _ := request.Lookup(name); option.Kind != request.List {
		return nil
	}
	// A list may mix ranges with formulas, so that it can be read as neither.
	entries := uint64(0)
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == '，' }) {
		_, errFormula := syntax.With(counts.N).Formula(item)
		list, errRange := syntax.Numbers(item)
		if err := cmp.Or(firstLimit(errFormula, errRange), s.ctx.Err()); err != nil {
			return err
		}
		entries += min(max(list.Len().ClampUint64(), 1), maxEntries+1)
		if entries > maxEntries {
			return fault.Limit("the list has more than the limit of %d entries", maxEntries)
		}
	}
	return nil
}

func checkListSize(text string) error {
	if len(text) > MaxNameBytes {
		return fault.Limit("the text is longer than the limit of %d KiB", MaxNameBytes>>10)
	}
	return nil
}

func firstLimit(errs ...error) error {
	for _, err := range errs {
		if errors.Is(err, fault.ErrLimit) {
			return err
		}
	}
	return nil
}

// reader holds formulas, and the work that they do, to the limits.
func (s *screen) reader() request.Reader {
	return request.Reader{Syntax: expr.Syntax{Digits: s.Digits, Spend: s.spend}}
}

func (s *screen) spend(steps float64) error {
	if s.Budget.TrialOver(float64(s.spent.Add(int64(steps)))) {
		return fault.Limit("it takes too much arithmetic on long numbers").Hint("write it more simply")
	}
	return s.ctx.Err()
}
