// Package pattern holds the repeating word of skips and hits that drives a game.
//
// Visits are numbered t = 0, 1, 2, ... and so are the skips and the hits among
// them. The word is kept as runs with prefix sums, so each conversion between
// those numberings takes one division and one binary search, however long the
// runs are. The conversions extend periodically to negative arguments.
package pattern

import (
	"sort"
	"sync/atomic"

	"example.com/josephus/internal/core/num"
)

// Run is a stretch of hits or of skips.
type Run struct {
	Hit bool
	Len num.Int
	// Start is the time of the run's first visit, and Before the number of
	// earlier visits of its own kind. New fills in both.
	Start, Before num.Int
}

// Pattern is an immutable word with at least one hit, cut to its least period.
type Pattern struct {
	Runs                []Run // non-empty, and alternating in kind
	Period, Hits, Skips num.Int
}

// New returns the pattern that repeats runs, which must include a hit.
func New(runs ...Run) *Pattern {
	p := joined(runs)
	if len(p.Runs) == 1 {
		return joined([]Run{{Hit: true, Len: num.One}})
	}
	// Round a circle, an odd last run is part of the first.
	count := len(p.Runs) &^ 1
	length := func(i int) num.Int {
		if i == 0 && count < len(p.Runs) {
			return p.Runs[0].Len.Add(p.Runs[count].Len)
		}
		return p.Runs[i].Len
	}
	copies := Repeats(count, func(i, j int) bool { return (i-j)%2 == 0 && length(i).Eq(length(j)) })
	if copies == 1 {
		return p
	}
	return joined(p.between(num.Zero, p.Period.Div(num.I(copies))))
}

// SkipHit returns the pattern that skips some soldiers and then hits some.
func SkipHit(skip, hit num.Int) *Pattern {
	if s, k := skip.ClampUint64(), hit.ClampUint64(); s < common && k < common {
		p := commonPatterns[s][k].Load()
		if p == nil {
			p = New(Run{Len: skip}, Run{Hit: true, Len: hit})
			commonPatterns[s][k].Store(p)
		}
		return p
	}
	if skip.Is(0) {
		return New(Run{Hit: true, Len: hit})
	}
	// This is what New would make, in one allocation: a family has a new pattern for each game.
	both := &struct {
		Pattern
		runs [2]Run
	}{Pattern{Period: skip.Add(hit), Hits: hit, Skips: skip}, [2]Run{{Len: skip}, {Hit: true, Len: hit, Start: skip}}}
	both.Runs = both.runs[:]
	return &both.Pattern
}

// A small game costs less to solve than its pattern does to make. Patterns never
// change, so the usual ones are made once.
const common = 32

var commonPatterns [common][common]atomic.Pointer[Pattern]

func joined(runs []Run) *Pattern {
	p := &Pattern{Runs: make([]Run, 0, len(runs))}
	for _, run := range runs {
		total := &p.Skips
		if run.Hit {
			total = &p.Hits
		}
		if last := len(p.Runs) - 1; last >= 0 && p.Runs[last].Hit == run.Hit {
			p.Runs[last].Len = p.Runs[last].Len.Add(run.Len)
		} else if !run.Len.Is(0) {
			p.Runs = append(p.Runs, Run{Hit: run.Hit, Len: run.Len, Start: p.Period, Before: *total})
		}
		*total, p.Period = total.Add(run.Len), p.Period.Add(run.Len)
	}
	return p
}

// Repeats returns how many copies of its shortest block make up a sequence of
// count items. It tries only the prime factors of count.
func Repeats(count int, same func(i, j int) bool) int {
	repeatsEvery := func(block, length int) bool {
		for i := block; i < length; i++ {
			if !same(i-block, i) {
				return false
			}
		}
		return true
	}
	block := count
	for rest, factor := count, 2; rest > 1; factor++ {
		if factor > rest/factor {
			factor = rest
		}
		for ; rest%factor == 0; rest /= factor {
			if repeatsEvery(block/factor, block) {
				block /= factor
			}
		}
	}
	return count / block
}

// between returns the runs clipped to the times from..to-1 of the first period.
func (p *Pattern) between(from, to num.Int) (runs []Run) {
	for _, run := range p.Runs {
		if start, end := num.Max(run.Start, from), num.Min(run.Start.Add(run.Len), to); start.Less(end) {
			runs = append(runs, Run{Hit: run.Hit, Len: end.Sub(start)})
		}
	}
	return runs
}

// From returns the pattern as it goes on from time t.
func (p *Pattern) From(t num.Int) *Pattern {
	phase := t.Mod(p.Period)
	if phase.Is(0) {
		return p
	}
	return joined(append(p.between(phase, p.Period), p.between(num.Zero, phase)...))
}

// Visit locates a visit within the pattern.
type Visit struct {
	Periods num.Int // whole periods before it
	Run     *Run
	Index   int     // of Run in Runs
	Offset  num.Int // visits of that run before it
}

// At locates the visit at time t.
func (p *Pattern) At(t num.Int) Visit {
	periods, phase := t.DivMod(p.Period)
	i := sort.Search(len(p.Runs)-1, func(i int) bool { return phase.Less(p.Runs[i+1].Start) })
	return Visit{periods, &p.Runs[i], i, phase.Sub(p.Runs[i].Start)}
}

// Skip locates skip number j. The pattern must have a skip.
func (p *Pattern) Skip(j num.Int) Visit { return p.nth(false, p.Skips, j) }

func (p *Pattern) nth(hit bool, perPeriod, j num.Int) Visit {
	periods, rank := j.DivMod(perPeriod)
	first := 0
	if p.Runs[0].Hit != hit {
		first = 1
	}
	later := (len(p.Runs) - first - 1) / 2
	i := first + 2*sort.Search(later, func(i int) bool { return rank.Less(p.Runs[first+2*i+2].Before) })
	return Visit{periods, &p.Runs[i], i, rank.Sub(p.Runs[i].Before)}
}

// Time returns the time of a visit.
func (p *Pattern) Time(v Visit) num.Int {
	return v.Periods.Mul(p.Period).Add(v.Run.Start.Add(v.Offset))
}

// SkipTime returns the time of skip number j. The pattern must have a skip.
func (p *Pattern) SkipTime(j num.Int) num.Int { return p.Time(p.Skip(j)) }

// HitTime returns the time of hit number j.
func (p *Pattern) HitTime(j num.Int) num.Int { return p.Time(p.nth(true, p.Hits, j)) }

// Clock returns the visit, counted from 1, that deals the count-th hit.
func (p *Pattern) Clock(count num.Int) num.Int { return p.HitTime(count.Dec()).Inc() }

// HitsUntil returns the number of hits before a visit.
func (p *Pattern) HitsUntil(v Visit) num.Int {
	within := v.Run.Before.Add(v.Offset)
	if !v.Run.Hit {
		within = v.Run.Start.Sub(v.Run.Before)
	}
	return v.Periods.Mul(p.Hits).Add(within)
}

// HitsBefore returns the number of hits before time t.
func (p *Pattern) HitsBefore(t num.Int) num.Int { return p.HitsUntil(p.At(t)) }

// SkipsBefore returns the number of skips before time t.
func (p *Pattern) SkipsBefore(t num.Int) num.Int { return t.Sub(p.HitsBefore(t)) }

// IsHit reports whether the visit at time t is a hit.
func (p *Pattern) IsHit(t num.Int) bool { return p.At(t).Run.Hit }
