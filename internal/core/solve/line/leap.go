package line

import (
	"math/bits"

	"example.com/josephus/internal/core/pattern"
)

// Once the line is shorter than a run of skips, the count runs to and fro many times between
// hits. A leap plays such periods with a few additions each.
//
// Measure from the end that the count last left, and let the line have so many gaps, one
// fewer than its soldiers. Hits at y that reach neither end only close the line up, and the
// next hits are at y + skips, reduced to 1..gaps. The quotient is the number of turns, and an odd
// number mirrors every position. It changes slowly, so it is seldom found by dividing.
//
// Such a period can also be undone, so a leap needs no trail. Hits that reach an end are
// left to the passes; a game of n soldiers has a few times ln n of them.

// leapStint is the most periods between reports of work. Tests lower it.
var leapStint uint64 = 1 << 16

// canLeap reports whether the pattern has one run of skips and one of hits. A third run is part of the first.
func canLeap(p *pattern.Pattern) bool { return p.FitsSmall() && len(p.Runs) <= 3 }

// leaper is a pattern that can leap: so many skips, and so many hits from the phase firstHit on.
type leaper struct{ skips, hits, firstHit uint64 }

// newLeaper returns the zero leaper, for which every line is too long, if the pattern cannot leap.
func newLeaper(p *pattern.Pattern) leaper {
	if !canLeap(p) {
		return leaper{}
	}
	run := p.Runs[len(p.Runs)-1]
	if !run.Hit {
		run = p.Runs[len(p.Runs)-2]
	}
	return leaper{p.Skips.ClampUint64(), p.Hits.ClampUint64(), run.Start.ClampUint64()}
}

// nextHit returns the position of the next run of hits, which is beyond the line if p does not hold its start.
func (r leaper) nextHit(p wordPass) uint64 {
	period := r.skips + r.hits
	return p.held + (r.firstHit+period-p.phase)%period
}

// leap plays whole periods from p on, and carries position x along. It stops before hits that
// reach x or an end, or leave fewer than least standing. If it cannot begin, it returns p and x.
func (l *line) leap(p wordPass, x, least uint64) (wordPass, uint64) {
	r := l.leaper
	gaps, y := p.size-1, r.nextHit(p)
	for bottom := gaps; y > 0 && gaps == bottom && gaps >= least-1+r.hits && !l.stopped; {
		periods := min((gaps+1-least)/r.hits, leapStint)
		before := gaps
		bottom = gaps - periods*r.hits
		gaps, y, x = r.play(gaps, y, x, bottom)
		l.stopped = l.work.Spend(r.cost(before, gaps)) != nil
	}
	if gaps == p.size-1 {
		return p, x
	}
	period := r.skips + r.hits
	return wordPass{size: gaps + 1, phase: (r.firstHit + period - y) % period, leapt: true}, x
}

// leapBack carries position x from the end of a leap to the pass with which it began.
func (l *line) leapBack(began, ended wordPass, x uint64) uint64 {
	r := l.leaper
	for gaps, y := ended.size-1, r.nextHit(ended); gaps < began.size-1 && !l.stopped; {
		top := gaps + min((began.size-1-gaps)/r.hits, leapStint)*r.hits
		l.stopped = l.work.Spend(r.cost(top, gaps)) != nil
		y, x = r.undo(gaps, y, x, top)
		gaps = top
	}
	return x
}

// play plays periods until only bottom gaps are left, or the hits would reach x or an end.
func (r leaper) play(gaps, y, x, bottom uint64) (_, _, _ uint64) {
	skips, hits := r.skips, r.hits
	turns, rest := skips/gaps, skips%gaps
	for gaps > bottom && y+hits <= gaps && x-y >= hits {
		if x > y {
			x -= hits
		}
		gaps, rest = gaps-hits, rest+turns*hits
		if rest >= gaps {
			turns, rest = skips/gaps, skips%gaps
		}
		y += rest
		allTurns := turns
		if y > gaps {
			y, allTurns = y-gaps, turns+1
		}
		if allTurns%2 == 1 {
			x = gaps - x
		}
	}
	return gaps, y, x
}

// undo undoes the periods of play, until there are top gaps.
func (r leaper) undo(gaps, y, x, top uint64) (_, _ uint64) {
	skips, hits := r.skips, r.hits
	turns, rest := skips/gaps, skips%gaps
	for gaps < top {
		allTurns := turns
		if y <= rest {
			y, allTurns = y+gaps, turns+1
		}
		y -= rest
		if allTurns%2 == 1 {
			x = gaps - x
		}
		if x >= y {
			x += hits
		}
		gaps += hits
		// With fewer gaps than hits, the turns may lengthen by more than a word holds.
		if high, longer := bits.Mul64(turns, hits); high == 0 && longer <= rest {
			rest -= longer
		} else {
			turns, rest = skips/gaps, skips%gaps
		}
	}
	return y, x
}
