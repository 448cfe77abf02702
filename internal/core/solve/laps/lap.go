package laps

import (
	"sort"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/pattern"
	"example.com/josephus/internal/core/solve"
)

// markEvery is the number of runs between marks; finding a soldier reads at most
// that many.
var markEvery = 32

const markBytes = 16

// The two kinds of loss in a lap.
const (
	skipped = iota
	hit
)

// lap records who stayed in one lap. What happens in its first extent positions
// repeats all the way round.
type lap struct {
	pattern         *pattern.Pattern
	small           *pattern.Small
	runs            []run // of the tile before the lap
	lastLife        int
	phase           uint64
	extent, kept    uint64
	marks           []mark
	visits, leavers num.Int
	about           *fact.Lap // while explaining
}

// mark is a point in the lap, with the number who stayed before it.
type mark struct{ position, kept uint64 }

func (l *lap) bytes() float64 {
	return float64(300 + runBytes*len(l.runs) + markBytes*cap(l.marks) + l.visits.Bits()/4)
}

// lap plays one lap.
func (c *circle) lap() (*lap, error) {
	p := c.small
	w, extent, err := c.stretch(p.Period)
	if err != nil {
		return nil, err
	}
	l := &lap{
		pattern: c.game.Pattern, small: p, runs: w.runs,
		lastLife: w.lastLife(), phase: c.phase, extent: extent, visits: c.visits,
	}
	marks := (extent/w.length + 1) * uint64(len(w.runs)) / uint64(markEvery)
	if err := c.work.CheckMemory(markBytes * float64(marks)); err != nil {
		return nil, err
	}
	l.marks = make([]mark, 0, min(marks, extent)+1)
	losses := []num.Int{skipped: num.Zero, hit: num.One}
	wanted := func(level, _ int) bool { return w.used[level] }
	if c.tile, l.kept, err = build(c.work, w.levels, losses, wanted, l.play); err != nil {
		return nil, err
	}
	stayers, _ := l.locate(c.size)
	c.phase = num.AddMod(c.phase, c.size.ModWord(p.Period), p.Period)
	l.leavers = c.size.Sub(stayers)
	c.visits = c.visits.Add(c.size)
	c.size = stayers
	return l, c.work.Spend(10 * num.Arithmetic(c.size))
}

// play writes the tile after the lap, and leaves the marks.
func (l *lap) play(b *builder) {
	p, phase, i, untilMark := l.small, l.phase, 0, 0
	for position := uint64(0); position < l.extent && b.err == nil; untilMark-- {
		if untilMark == 0 && b.runs != nil {
			l.marks = append(l.marks, mark{position, b.length})
			untilMark = markEvery
		}
		level := l.runs[i].level()
		length := min(l.runs[i].length(), l.extent-position)
		position, i = position+length, i+1
		if i == len(l.runs) {
			i = 0
		}
		if level == l.lastLife {
			length, phase = p.Advance(phase, length)
			b.add(level, skipped, length)
			continue
		}
		for length > 0 && b.err == nil {
			_, isHit, rest := p.At(phase)
			rest = min(rest, length)
			if isHit {
				b.add(level, hit, rest)
			} else {
				b.add(level, skipped, rest)
			}
			length, phase = length-rest, phase+rest
			if phase == p.Period {
				phase = 0
			}
		}
	}
}

// seek finds the run in which a measure of progress passes target. It returns
// the run's start, the phase there, and whether its soldiers are on their last life.
func (l *lap) seek(target uint64, measure func(mark) uint64) (at mark, phase uint64, mortal bool) {
	m := sort.Search(len(l.marks), func(m int) bool { return measure(l.marks[m]) > target }) - 1
	at = l.marks[m]
	_, phase = l.small.Advance(l.phase, at.position)
	for i := uint64(m) * uint64(markEvery); ; i++ {
		r := l.runs[i%uint64(len(l.runs))]
		kept, nextPhase := l.small.Advance(phase, r.length())
		mortal = r.level() == l.lastLife
		if !mortal {
			kept = r.length()
		}
		next := mark{at.position + r.length(), at.kept + kept}
		if measure(next) > target {
			return at, phase, mortal
		}
		at, phase = next, nextPhase
	}
}

// locate returns how many before x stay, and whether x does.
func (l *lap) locate(x num.Int) (before num.Int, stays bool) {
	copies, rest := x.DivMod(num.U(l.extent))
	at, phase, mortal := l.seek(rest.ClampUint64(), func(m mark) uint64 { return m.position })
	kept, isHit := rest.ClampUint64()-at.position, false
	if mortal {
		kept, phase = l.small.Advance(phase, kept)
		_, isHit, _ = l.small.At(phase)
	}
	return copies.Mul(num.U(l.kept)).Add(num.U(at.kept + kept)), !isHit
}

func (l *lap) Fact() fact.Fact {
	return fact.Block{Extent: num.U(l.extent), Kept: num.U(l.kept), Lap: *l.about}
}

func (l *lap) Leavers() num.Int { return l.leavers }

func (l *lap) Fate(x num.Int) solve.Fate {
	before, stays := l.locate(x)
	if stays {
		return solve.Fate{Stays: true, Rank: before}
	}
	return solve.Fate{Rank: x.Sub(before), Clock: l.visits.Add(x).Inc()}
}

func (l *lap) Stayer(rank num.Int) num.Int {
	copies, rest := rank.DivMod(num.U(l.kept))
	at, phase, mortal := l.seek(rest.ClampUint64(), func(m mark) uint64 { return m.kept })
	offset := rest.ClampUint64() - at.kept
	if mortal {
		offset = l.small.UntilSkip(phase, offset)
	}
	return copies.Mul(num.U(l.extent)).Add(num.U(at.position + offset))
}

func (l *lap) Leaver(i num.Int) num.Int {
	copies, rest := i.DivMod(num.U(l.extent - l.kept))
	gone := func(m mark) uint64 { return m.position - m.kept }
	at, phase, _ := l.seek(rest.ClampUint64(), gone)
	hitNumber := l.pattern.HitsBefore(num.U(phase)).Add(num.U(rest.ClampUint64() - gone(at)))
	offset := l.pattern.HitTime(hitNumber).ClampUint64() - phase
	return copies.Mul(num.U(l.extent)).Add(num.U(at.position + offset))
}
