package shortcut

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// This is the trail of package onelife for a pattern with one run of skips, where
// the time of every visit fits in a word. It beats the textbook loop because a
// step takes a whole lap: 41 soldiers with step 3 need nine multiplications, not forty divisions.
var trail = Shortcut{steps: trailSteps, Who: trailBack, Place: trailForwards}

// oneRun is a game whose pattern is lead hits, skips skips, and the other hits.
type oneRun struct{ n, period, hits, lead, skips uint64 }

func newOneRun(g *solve.Game) oneRun {
	p := g.Pattern
	r := oneRun{n: g.N.Sat(), period: p.Period.Sat(), hits: p.Hits.Sat(), skips: p.Skips.Sat()}
	if p.Runs[0].Hit {
		r.lead = p.Runs[0].Len.Sat()
	}
	return r
}

func trailSteps(g *solve.Game) uint64 {
	runs := g.Pattern.Runs
	if count := len(runs); !g.Lives.Is(1) || (count != 2 && (count != 3 || !runs[0].Hit)) || g.N.Bits()+g.Pattern.Period.Bits() > 58 {
		return never
	}
	// A step undoes a lap, or at least one run of hits.
	r := newOneRun(g)
	return 8 * min(r.n, (r.period/r.hits+1)*uint64(g.N.Bits()))
}

func trailBack(g *solve.Game, place num.Int) num.Int {
	r, earlier := newOneRun(g), place.Sat()-1
	t := earlier/r.hits*r.period + earlier%r.hits
	if earlier%r.hits >= r.lead {
		t += r.skips
	}
	for bySkips := num.NewDivisor(r.skips); t >= r.n; {
		periods := bySkips.Div(t - r.n)
		offset := t - r.n - periods*r.skips
		if standing := r.n - periods*r.hits - r.lead; offset >= standing {
			offset %= standing // his first visit in this run of skips
		}
		t = periods*r.period + r.lead + offset
	}
	return num.U(t)
}

func trailForwards(g *solve.Game, x num.Int) num.Int {
	r := newOneRun(g)
	for t := x.Sat(); ; {
		periods, phase := t/r.period, t%r.period
		switch gone := periods * r.hits; {
		case phase < r.lead:
			return num.U(gone + phase + 1)
		case phase >= r.lead+r.skips:
			return num.U(gone + phase - r.skips + 1)
		default:
			standing, rest := r.n-gone-r.lead, r.lead+r.skips-phase
			if t += standing; rest > standing {
				t += (rest - 1) / standing * standing // his first visit after this run of skips
			}
		}
	}
}
