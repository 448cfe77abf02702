package period

import "example.com/josephus/internal/core/num"

// track returns the visits after which play is back at the same soldier, going the same way.
func (p *play) track() int {
	if p.game.Line {
		return 2 * (len(p.soldiers) - 1)
	}
	return len(p.soldiers)
}

// setLosses gives each soldier the hits on his slots of the track. Between the ends of a line he has two.
func (p *play) setLosses(hitsOn func(slot int) num.Int) {
	for i := range p.soldiers {
		p.losses[i] = hitsOn(i)
		if p.game.Line && 0 < i && i < len(p.soldiers)-1 {
			p.losses[i] = p.losses[i].Add(hitsOn(p.track() - i))
		}
	}
}

// jump plays all the whole cycles in which nobody leaves, and returns 1. If their number is
// not of the form a + bt, it plays none and returns the parts into which t must be split.
//
// With g = gcd(track, period), a cycle has track*period/g visits, in which each slot
// meets once each letter of the pattern that is congruent to it mod g.
func (p *play) jump() (parts num.Int, err error) {
	pattern := p.game.Pattern
	g := num.GCD(num.I(p.track()), pattern.Period)
	run := pattern.Runs[p.run]
	phase := run.Start.Add(run.Len).Sub(p.restOfRun)
	extra := make([]int64, g.ClampUint64())
	all, err := pattern.Spread(pattern.Period, num.I(p.first).Sub(phase).Mod(g).ClampUint64(), extra, p.spend)
	if err != nil {
		return parts, err
	}
	p.setLosses(func(slot int) num.Int { return all.Add(num.I(extra[slot%len(extra)])) })

	// Find a soldier with the least slope/loss, starting from 1/0.
	lives, slope, loss := num.One, num.One, num.Zero
	for i, s := range p.soldiers {
		if s.slope.Mul(loss).Less(slope.Mul(p.losses[i])) {
			lives, slope, loss = s.lives, s.slope, p.losses[i]
		}
	}
	if parts = loss.Div(num.GCD(slope, loss)); parts.Is(1) {
		rate := slope.Div(loss)
		p.inflict(p.safeTimes(rate, lives.Dec().Div(loss)), rate)
	}
	return parts, p.spend(perSoldierJumped * p.rowLength())
}

// takeWholeLaps shortens a run that is longer than the track, as far as nobody leaves.
func (p *play) takeWholeLaps() (steps float64) {
	track := num.I(p.track())
	if !track.Less(p.restOfRun) {
		return 0
	}
	laps := p.restOfRun.Dec().Div(track)
	steps = num.Division(p.restOfRun, track)
	if p.game.Pattern.Runs[p.run].Hit {
		p.setLosses(func(int) num.Int { return num.One })
		laps = p.safeTimes(num.Zero, laps)
		p.inflict(laps, num.Zero)
		steps += perSoldierJumped * p.rowLength()
	}
	p.visit(laps.Mul(track))
	return steps
}

// safeTimes returns the largest times <= most for which the losses can be inflicted
// times + rate*t times over, with nobody leaving if t is large. That depends on those
// whose slope it would use up. No slope may be below rate*loss.
func (p *play) safeTimes(rate, most num.Int) num.Int {
	for i, s := range p.soldiers {
		if loss := p.losses[i]; !loss.Is(0) && s.slope.Eq(rate.Mul(loss)) {
			most = num.Min(most, s.lives.Dec().Div(loss))
		}
	}
	return most
}

// inflict takes the losses times + rate*t times over, which must be safe. It drops
// the t that are too small for the others to bear them.
func (p *play) inflict(times, rate num.Int) {
	var tooSmall num.Int
	for i := range p.soldiers {
		s := &p.soldiers[i]
		s.slope = s.slope.Sub(rate.Mul(p.losses[i]))
		if lost := times.Mul(p.losses[i]); !lost.Less(s.lives) {
			tooSmall = num.Max(tooSmall, lost.Sub(s.lives).Div(s.slope).Inc())
		}
	}
	if !tooSmall.Is(0) {
		p.raise(tooSmall)
	}
	for i := range p.soldiers {
		s := &p.soldiers[i]
		s.lives = s.lives.Sub(times.Mul(p.losses[i]))
	}
}
