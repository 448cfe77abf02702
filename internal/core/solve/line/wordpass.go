package line

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
)

// This is pass.go again in machine words. A long line can mean tens of millions of
// passes, and here each costs one multiplication in place of several divisions.

type wordPass struct {
	size, phase, held uint64
	leapt             bool // it was reached by a leap, and not from the pass before
}

func (l *line) fitsWords(p pass) bool { return l.small != nil && p.size.ClampUint64() <= wordLimit }

func (p pass) narrow() wordPass {
	return wordPass{size: p.size.ClampUint64(), phase: p.phase.ClampUint64(), held: p.held.ClampUint64()}
}

func (p wordPass) widen() pass { return pass{num.U(p.size), num.U(p.phase), num.U(p.held)} }

func (p wordPass) next(s *pattern.Small) wordPass {
	before, _, _ := s.At(p.phase)
	last := p.phase + p.size - p.held - 1
	periods := s.ByPeriod.Div(last)
	last -= periods * s.Period
	skips, hit, rest := s.At(last)
	next := wordPass{size: p.held + periods*s.Skips + skips - before, phase: last + 1}
	if !hit {
		next.size, next.held = next.size+1, 1
		// Drop the round trips that lie wholly within the rest of this run.
		if trip := 2 * (next.size - 1); trip > 0 && rest > trip {
			next.phase += (rest - 1) / trip * trip
		}
	}
	if next.phase == s.Period {
		next.phase = 0
	}
	return next
}

func (l *line) whoInWords(first pass, among num.Int) (num.Int, error) {
	s, standing := l.small, among.ClampUint64()
	forward := func(trail []wordPass) ([]wordPass, bool) {
		for p := trail[0]; len(trail) <= markEvery; trail = append(trail, p) {
			if p.size == 1 {
				return trail, true
			}
			if p.size <= l.leaper.skips {
				// Position 0 is an end, so it stops no leap.
				if next, _ := l.leap(p, 0, standing); next != p {
					p = next
					continue
				}
			}
			p = p.next(s)
			if p.size < standing {
				return trail, true
			}
		}
		return trail, false
	}
	unwind := func(trail []wordPass, x uint64) uint64 {
		for i := len(trail) - 2; i >= 0; i-- {
			p := trail[i]
			if trail[i+1].leapt {
				x = l.leapBack(p, trail[i+1], x)
				continue
			}
			x = trail[i+1].size - 1 - x
			if x >= p.held {
				x = s.UntilSkip(p.phase, x-p.held) + p.held
			}
		}
		return x
	}
	x, err := retrace(l.work, first.narrow(), wordPassCost, forward, unwind, func(last wordPass) (uint64, error) {
		return l.leaver(last.widen(), among).ClampUint64(), nil
	})
	return num.U(x), err
}

// followInWords carries a position to the pass in which the soldier leaves or
// stands alone.
func (l *line) followInWords(first pass, position num.Int) (pass, num.Int, error) {
	s, p, x := l.small, first.narrow(), position.ClampUint64()
	for p.size > 1 {
		if p.size <= l.leaper.skips {
			p, x = l.leap(p, x, 1)
		}
		kept := x
		if x >= p.held {
			skips, phase := s.Advance(p.phase, x-p.held)
			if _, hit, _ := s.At(phase); hit {
				break
			}
			kept = p.held + skips
		}
		p = p.next(s)
		x = p.size - 1 - kept
		if err := l.work.Spend(followingFactor * wordPassCost); err != nil {
			return pass{}, num.Zero, err
		}
	}
	return p.widen(), num.U(x), nil
}
