package onelife

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// ExtendSurvivors fills a table of survivors for consecutive sizes, starting at
// first, whose first p.Hits entries are given. One period of play turns a circle
// into one with that many fewer soldiers, so undoing it gives each entry from an
// earlier one, in a few additions.
func ExtendSurvivors(p *pattern.Pattern, first uint64, table []uint64) {
	hits, skips, period := p.Hits.ClampUint64(), p.Skips.ClampUint64(), p.Period.ClampUint64()
	for i := hits; i < uint64(len(table)); i++ {
		// Most often the skips do not take him round the end of the circle.
		if standing, x := first+i-hits, table[i-hits]; skips < standing-x {
			table[i] = x + period
		} else {
			_, table[i] = undoPeriod(p, standing, x)
		}
	}
}

// undoPeriod takes the soldier at position x of a circle at the start of a
// period, and returns the circle's size and his position one period earlier.
// That size must fit in a word.
func undoPeriod(p *pattern.Pattern, standing, x uint64) (_, _ uint64) {
	for i := len(p.Runs) - 1; i >= 0; i-- {
		if run := &p.Runs[i]; run.Hit {
			x, standing = x+run.Len.ClampUint64(), standing+run.Len.ClampUint64()
		} else {
			x = num.AddMod(x, run.Len.ModWord(standing), standing)
		}
	}
	return standing, x
}
