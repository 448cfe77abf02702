package line

import (
	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// pass is the state at the start of a pass. Positions count from its near end.
type pass struct {
	size, phase num.Int
	held        num.Int // 1 if the soldier at the near end is not visited, else 0
}

type line struct {
	*pattern.Pattern
	small    *pattern.Small
	leaper   leaper
	work     *solve.Work
	n        num.Int
	passCost float64
	// stopped ends the leaps once the work has failed. The next report of work returns the error.
	stopped bool
}

func newLine(w *solve.Work, g solve.Game) *line {
	p := g.Pattern
	return &line{Pattern: p, small: p.Small(), leaper: newLeaper(p), work: w, n: g.N, passCost: passCost(g)}
}

func (l *line) first() pass { return l.settle(pass{size: l.n}) }

// settle drops the round trips that lie wholly within a run of skips.
func (l *line) settle(p pass) pass {
	if at := l.At(p.phase); !at.Run.Hit && num.One.Less(p.size) && p.size.Less(at.Run.Len) {
		rest := at.Run.Len.Sub(at.Offset)
		p.phase = p.phase.Add(rest.Sub(rest.Mod(p.size.Dec().Mul(num.U(2))))).Mod(l.Period)
	}
	return p
}

// time returns the phase, not reduced, at which p visits position x.
func (p pass) time(x num.Int) num.Int { return p.phase.Add(x).Sub(p.held) }

// kept returns how many of the first x soldiers outlast the pass.
func (l *line) kept(p pass, x num.Int) num.Int {
	if x.Is(0) {
		return x
	}
	return p.held.Add(l.SkipsBefore(p.time(x))).Sub(l.SkipsBefore(p.phase))
}

func (l *line) next(p pass) pass {
	// Whole periods leave the phase as it is, so the rest is done on small numbers.
	periods, last := p.time(p.size).Dec().DivMod(l.Period)
	size := periods.Mul(l.Skips).Add(p.held.Add(l.SkipsBefore(last.Inc()))).Sub(l.SkipsBefore(p.phase))
	next := pass{size: size, phase: last.Inc().Mod(l.Period)}
	if !l.IsHit(last) {
		next.held = num.One
	}
	return l.settle(next)
}

// place returns the place of the soldier at x, if he leaves in this pass or
// stands alone.
func (l *line) place(p pass, x num.Int) (place num.Int, leaves bool) {
	if !p.size.Is(1) && (x.Less(p.held) || !l.IsHit(p.time(x))) {
		return num.Zero, false
	}
	return l.n.Sub(p.size).Add(x).Sub(l.kept(p, x)).Inc(), true
}

// leaver returns the position of the soldier who leaves during p as one of so
// many standing.
func (l *line) leaver(p pass, standing num.Int) (x num.Int) {
	if !p.size.Is(1) {
		x = l.HitTime(l.HitsBefore(p.phase).Add(p.size).Sub(standing)).Sub(p.phase).Add(p.held)
	}
	if l.work.Explaining() {
		l.work.Record(fact.PassLeaver{Place: l.n.Sub(standing).Inc(), Standing: p.size, Position: x})
	}
	return x
}

// forwardUntil runs up to the pass in which the line drops below standing, or
// to the first that fits in words.
func (l *line) forwardUntil(standing num.Int) func([]pass) ([]pass, bool) {
	return func(trail []pass) ([]pass, bool) {
		for p := trail[0]; len(trail) <= markEvery; trail = append(trail, p) {
			if p.size.Is(1) || l.fitsWords(p) {
				return trail, true
			}
			p = l.next(p)
			if p.size.Less(standing) {
				return trail, true
			}
		}
		return trail, false
	}
}

// unwind carries position x from the last pass of the trail to the first.
func (l *line) unwind(trail []pass, x num.Int) num.Int {
	for i := len(trail) - 2; i >= 0; i-- {
		p := trail[i]
		x = trail[i+1].size.Dec().Sub(x)
		if !x.Less(p.held) {
			x = l.SkipTime(l.SkipsBefore(p.phase).Add(x).Sub(p.held)).Sub(p.phase).Add(p.held)
		}
	}
	return x
}
