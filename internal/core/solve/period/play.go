package period

import (
	"slices"

	"example.com/josephus/internal/core/num"
)

// A soldier has lives + slope*t lives, with lives >= 1 and slope >= 0.
type soldier struct {
	position     int
	lives, slope num.Int
}

// play is a moment that the games with l = least + modulus*t lives all reach, for every t >= 0.
// Whenever the smallest of them would go another way, it is dropped by raising least.
// All numbers are num.Int, so none overflows.
type play struct {
	*classes
	least, modulus num.Int

	// soldiers are those standing, in the order of the coming pass, which begins at index
	// first. That is 0, or 1 on a line whose end has just been visited.
	soldiers []soldier
	first    int
	// The pattern has restOfRun visits to go in the run with this index.
	run       int
	restOfRun num.Int

	// gone have left, and the answer is known once needed have.
	gone, needed int
}

// advance plays on until the answer is known, and returns 1, or until t must be
// split into so many parts.
func (p *play) advance() (parts num.Int, err error) {
	for p.gone < p.needed {
		if len(p.soldiers) == 1 {
			p.leave(p.soldiers[0])
			break
		}
		if parts, err = p.jump(); err != nil || !parts.Is(1) {
			return parts, err
		}
		if err := p.playWhileSoldiersLeave(); err != nil {
			return parts, err
		}
	}
	return num.One, nil
}

// playWhileSoldiersLeave plays until somebody has left, as somebody does within a cycle of a
// jump. It goes on until about as much work as a jump has passed without a departure.
func (p *play) playWhileSoldiersLeave() error {
	goneAtJump, idleHits := p.gone, 0
	for p.gone < p.needed && len(p.soldiers) > 1 && (p.gone == goneAtJump || idleHits < len(p.soldiers)/2) {
		goneBefore := p.gone
		steps := p.takeWholeLaps()
		hits, passSteps := p.pass()
		if idleHits += hits; p.gone > goneBefore {
			idleHits = 0
		}
		if err := p.spend(steps + passSteps); err != nil {
			return err
		}
	}
	return nil
}

// pass visits the soldiers to the end of the row, and closes the ranks as it goes.
func (p *play) pass() (hits int, steps float64) {
	row, runs := p.soldiers, p.game.Pattern.Runs
	kept, endStays := p.first, true
	for at := p.first; at < len(row); {
		count := int(min(p.restOfRun.ClampUint64(), uint64(len(row)-at)))
		if runs[p.run].Hit {
			for i := at; i < at+count; i++ {
				if row[i].lives.Is(1) && row[i].slope.Is(0) {
					p.leave(row[i])
					endStays = i < len(row)-1
					continue
				}
				if row[i].lives.Is(1) {
					steps += p.raise(num.One)
				}
				row[i].lives = row[i].lives.Dec()
				row[kept] = row[i]
				kept++
			}
			hits += count
		} else {
			if kept < at {
				steps += perMove * float64(copy(row[kept:], row[at:at+count]))
			}
			kept += count
		}
		at += count
		p.visit(num.I(count))
		steps += perRun
	}
	p.soldiers, p.first = row[:kept], 0
	if p.game.Line {
		slices.Reverse(p.soldiers)
		steps += perSoldierReversed * float64(kept)
		if endStays {
			p.first = 1
		}
	}
	return hits, steps + perPass + perHit*float64(hits)
}

// visit moves the pattern on by at most the rest of its run.
func (p *play) visit(count num.Int) {
	if p.restOfRun = p.restOfRun.Sub(count); p.restOfRun.Is(0) {
		runs := p.game.Pattern.Runs
		if p.run++; p.run == len(runs) {
			p.run = 0
		}
		p.restOfRun = runs[p.run].Len
	}
}

func (p *play) leave(s soldier) {
	p.order[p.gone] = s.position
	p.gone++
	if asked := p.question.Soldier; asked != nil && asked.Is(uint64(s.position)) {
		p.needed = p.gone
	}
}

// raise puts t + by in the place of t.
func (p *play) raise(by num.Int) (steps float64) {
	p.least = p.least.Add(p.modulus.Mul(by))
	for i := range p.soldiers {
		s := &p.soldiers[i]
		s.lives = s.lives.Add(s.slope.Mul(by))
	}
	return perSoldierRaised * p.rowLength()
}

// part returns a copy of the play for the t that leave this remainder on division by parts.
func (p *play) part(remainder, parts num.Int) (part *play, steps float64) {
	part = new(*p)
	part.soldiers = slices.Clone(p.soldiers)
	steps = part.raise(remainder)
	part.modulus = p.modulus.Mul(parts)
	for i := range part.soldiers {
		s := &part.soldiers[i]
		s.slope = s.slope.Mul(parts)
	}
	return part, perClass + 3*steps
}

// rowLength is the number of soldiers, weighted by the cost of arithmetic on their lives.
func (p *play) rowLength() float64 {
	return float64(len(p.soldiers)) * num.Arithmetic(num.Max(p.least, p.modulus)) / num.Arithmetic(num.One)
}
