package pattern

import "example.com/josephus/internal/core/num"

// Tight returns the size below which a circle is lapped more often than the
// pattern changes from skips to hits, so that going run by run beats going lap
// by lap.
func (p *Pattern) Tight() num.Int { return p.Skips.Div(num.I((len(p.Runs) + 1) / 2)) }

// Shrink estimates how a one-life game gets from large soldiers down to small:
// by laps while it is above Tight, and then by runs.
func (p *Pattern) Shrink(large, small num.Int) (laps, runs float64) {
	if p.Skips.Is(0) || !small.Less(large) {
		return 0, 0
	}
	turn := num.Min(num.Max(p.Tight(), small), large)
	switch perLap := num.LogRatio(p.Period, p.Skips); {
	case !turn.Less(large):
	case perLap > 1e-100:
		laps = num.LogRatio(large, turn) / perLap
	default:
		// The logarithms would underflow. This bounds their ratio, closely where it is small.
		laps = num.Ratio(large.Sub(turn).Mul(p.Period), turn.Mul(p.Hits))
	}
	return laps, num.Ratio(turn.Sub(small), p.Hits) * float64(len(p.Runs))
}
