package pattern

import "example.com/josephus/internal/core/num"

// SmallLimit bounds the period of a Small and the sizes used with it, so that
// the sum of any three such numbers stays below 2^63.
const SmallLimit = 1 << 61

// Small is a pattern in machine words, for hot loops. Its methods take a phase,
// a time within the first period.
type Small struct {
	Period, Hits, Skips uint64
	ByPeriod, BySkips   num.Divisor

	first skipRun
	more  []skipRun // all runs of skips if there are several, else nil
}

type skipRun struct{ start, length, before uint64 }

// Small returns the pattern in words, or nil if it has no skip or its period
// reaches SmallLimit.
func (p *Pattern) Small() *Small {
	if !p.FitsSmall() {
		return nil
	}
	s := &Small{Period: p.Period.ClampUint64(), Hits: p.Hits.ClampUint64(), Skips: p.Skips.ClampUint64()}
	s.ByPeriod, s.BySkips = num.NewDivisor(s.Period), num.NewDivisor(s.Skips)
	for _, run := range p.Runs {
		if !run.Hit {
			s.more = append(s.more, skipRun{run.Start.ClampUint64(), run.Len.ClampUint64(), run.Before.ClampUint64()})
		}
	}
	s.first = s.more[0]
	if len(s.more) == 1 {
		s.more = nil
	}
	return s
}

// FitsSmall reports whether Small would succeed.
func (p *Pattern) FitsSmall() bool { return !p.Skips.Is(0) && p.Period.ClampUint64() < SmallLimit }

// runFrom returns the index of the first run of skips that ends after phase,
// or of the last run.
func (s *Small) runFrom(phase uint64) int {
	low, high := 0, len(s.more)-1
	for low < high {
		if middle := (low + high) / 2; s.more[middle].start+s.more[middle].length <= phase {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// At returns the number of skips before phase, whether the visit at phase is a
// hit, and how many visits of that kind follow in a row, it included, before
// the period ends.
func (s *Small) At(phase uint64) (skipsBefore uint64, hit bool, rest uint64) {
	run := &s.first
	if s.more != nil {
		run = &s.more[s.runFrom(phase)]
	}
	switch offset := phase - run.start; {
	case offset < run.length:
		return run.before + offset, false, run.length - offset
	case phase < run.start:
		return run.before, true, run.start - phase
	}
	return run.before + run.length, true, s.Period - phase
}

// SkipPhase returns the phase of skip number j < Skips.
func (s *Small) SkipPhase(j uint64) uint64 {
	if s.more == nil {
		return s.first.start + j
	}
	return s.searchSkip(j)
}

func (s *Small) searchSkip(j uint64) uint64 {
	low, high := 0, len(s.more)-1
	for low < high {
		if middle := (low + high + 1) / 2; s.more[middle].before <= j {
			low = middle
		} else {
			high = middle - 1
		}
	}
	return s.more[low].start + j - s.more[low].before
}

// Advance returns the number of skips among count visits from phase on, and
// the phase after them.
func (s *Small) Advance(phase, count uint64) (skips, next uint64) {
	periods := s.ByPeriod.Div(phase + count)
	next = phase + count - periods*s.Period
	before, _, _ := s.At(phase)
	after, _, _ := s.At(next)
	return periods*s.Skips + after - before, next
}

// UntilSkip returns the number of visits from phase on that come before the
// j-th skip from there, counted from 0.
func (s *Small) UntilSkip(phase, j uint64) uint64 {
	before, _, _ := s.At(phase)
	periods := s.BySkips.Div(before + j)
	return periods*s.Period + s.SkipPhase(before+j-periods*s.Skips) - phase
}
