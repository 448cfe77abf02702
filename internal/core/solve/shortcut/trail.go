package shortcut

import (
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// This is the trail of package onelife for a pattern with one run of skips, where
// the time of every visit fits in a word. It beats the textbook loop because a
// step takes a whole lap: 41 soldiers with step 3 need nine multiplications, not forty divisions.
var trail = Shortcut{
	Name:  "the one-life recurrence for small games",
	steps: trailSteps, Who: trailBack, Place: trailForwards,
}

// trailBits bounds the times of the visits.
const trailBits = 58

func trailSteps(g *solve.Game) uint64 {
	if !hasOneRun(g) || g.N.Bits()+g.Pattern.Period.Bits() > trailBits {
		return never
	}
	// A step undoes a lap, or at least one run of hits. The shift stands for a division.
	p := g.Pattern
	return 8 * min(g.N.ClampUint64(), (p.Period.ClampUint64()>>(p.Hits.Bits()-1)+1)*uint64(g.N.Bits()))
}

// hasOneRun reports whether g has one life, and one run of skips in a period.
func hasOneRun(g *solve.Game) bool {
	runs := g.Pattern.Runs
	return g.Lives.Is(1) && (len(runs) == 2 || (len(runs) == 3 && runs[0].Hit))
}

// oneRun returns a pattern that is lead hits, then its skips, and then its other hits.
func oneRun(p *pattern.Pattern) (period, hits, lead, skips uint64) {
	if p.Runs[0].Hit {
		lead = p.Runs[0].Len.ClampUint64()
	}
	return p.Period.ClampUint64(), p.Hits.ClampUint64(), lead, p.Skips.ClampUint64()
}

func trailBack(g *solve.Game, place num.Int) num.Int {
	period, hits, lead, skips := oneRun(g.Pattern)
	n, earlier := g.N.ClampUint64(), place.ClampUint64()-1
	if earlier+1 == n && hits == 1 && lead == 0 && period <= maxClassicStep {
		return num.U(classicSurvivor(n, period))
	}
	t := earlier/hits*period + earlier%hits
	if earlier%hits >= lead {
		t += skips
	}
	if t < n {
		return num.U(t)
	}
	// The loop keeps his time less n, and is as short as it can be, since each round waits for the last.
	bySkips, fewest := num.NewDivisor(skips), n-lead
	for late := t - n; ; {
		periods := bySkips.Div(late)
		standing := fewest - periods*hits
		if standing < skips {
			offset := late - periods*skips
			late -= offset - offset%standing // his first visit in this run of skips
		}
		if late < standing {
			return num.U(late + n - standing)
		}
		late -= standing
	}
}

func trailForwards(g *solve.Game, x num.Int) num.Int {
	period, hits, lead, skips := oneRun(g.Pattern)
	for n, t := g.N.ClampUint64(), x.ClampUint64(); ; {
		periods, phase := t/period, t%period
		switch gone := periods * hits; {
		case phase < lead:
			return num.U(gone + phase + 1)
		case phase >= lead+skips:
			return num.U(gone + phase - skips + 1)
		default:
			standing, rest := n-gone-lead, lead+skips-phase
			t += standing
			if rest > standing {
				t += (rest - 1) / standing * standing // his first visit after this run of skips
			}
		}
	}
}
