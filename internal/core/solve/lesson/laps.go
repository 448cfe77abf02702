package lesson

import (
	"cmp"
	"math"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Lap by lap, a one-life game keeps those whom it skips. On a line the laps are
// passes, and a soldier who is skipped at the end of one is taken to begin the
// next, with the same visit.
var lapByLap = solve.Staged("going lap by lap", freeIf(suitsLaps), func(w *solve.Work, g solve.Game) solve.Stages {
	return &laps{work: w, game: g, size: g.N}
})

func suitsLaps(g solve.Game, q solve.Question) bool {
	const maxBits, maxLaps = 4000, 3e4
	if !g.Lives.Is(1) || isSmall(g) || g.N.Bits() > maxBits || hasFormula(g, q) {
		return false
	}
	laps := num.Ratio(g.Pattern.Period, g.Pattern.Hits) * math.Ln2 * float64(g.N.Bits())
	return laps <= maxLaps && !endsLaps(g, g.N)
}

// endsLaps reports whether the rest is better left to the recurrence.
func endsLaps(g solve.Game, size num.Int) bool {
	// In a circle far shorter than the pattern, nearly every lap removes nobody.
	const mostLapsInARound = 1000
	switch {
	case !g.Pattern.Hits.Is(1) && size.Mul(num.U(mostLapsInARound)).Less(g.Pattern.Period):
		return true
	case g.Line:
		return size.Is(1)
	case g.Pattern.Hits.Is(1):
		return size.Less(g.Pattern.Period)
	}
	const fewSoldiers = 12
	return size.ClampUint64() <= fewSoldiers
}

type laps struct {
	work                 *solve.Work
	game                 solve.Game
	number, size, visits num.Int
}

func (l *laps) Next() (solve.Stage, error) {
	if endsLaps(l.game, l.size) {
		return nil, nil
	}
	p, time := l.game.Pattern, l.visits
	if l.game.Line && !time.Is(0) && !p.IsHit(time.Dec()) {
		time = time.Dec()
	}
	l.number = l.number.Inc()
	next := &lap{
		PatternLap: fact.PatternLap{Number: l.number, Size: l.size, Time: time, Pattern: p, Turns: l.game.Line},
		skipped:    p.SkipsBefore(time),
	}
	l.visits = time.Add(l.size)
	next.staying = p.SkipsBefore(l.visits).Sub(next.skipped)
	l.size = next.staying
	return next, cmp.Or(l.work.Hold(300+float64(l.visits.Bits())), l.work.Poll(2000+50*num.Arithmetic(l.visits)))
}

func (l *laps) Rest() (solve.Game, num.Int) {
	return solve.Game{N: l.size, Pattern: l.game.Pattern.From(l.visits), Lives: num.One}, l.visits
}

type lap struct {
	fact.PatternLap
	skipped num.Int // the skips before the lap
	staying num.Int // the skips in it
}

func (l *lap) Fact() fact.Fact {
	p := l.Pattern
	if !p.Hits.Is(1) {
		return l.PatternLap
	}
	carried := l.Time.Sub(p.Clock(num.One)).Mod(p.Period)
	return fact.StepLap{Number: l.Number, Size: l.Size, Step: p.Period, Carried: carried, Turns: l.Turns}
}

func (l *lap) Leavers() num.Int { return l.Size.Sub(l.staying) }

func (l *lap) Leaver(i num.Int) num.Int {
	return l.Pattern.HitTime(l.Time.Sub(l.skipped).Add(i)).Sub(l.Time)
}

func (l *lap) Stayer(rank num.Int) num.Int {
	return l.Pattern.SkipTime(l.skipped.Add(l.turned(rank))).Sub(l.Time)
}

func (l *lap) Fate(x num.Int) solve.Fate {
	visit := l.Time.Add(x)
	before := l.Pattern.SkipsBefore(visit).Sub(l.skipped)
	if l.Pattern.IsHit(visit) {
		return solve.Fate{Rank: x.Sub(before), Clock: visit.Inc()}
	}
	return solve.Fate{Stays: true, Rank: l.turned(before)}
}

// turned converts between ranks from the two ends, if the next lap starts at the far end.
func (l *lap) turned(rank num.Int) num.Int {
	if l.Turns {
		return l.staying.Dec().Sub(rank)
	}
	return rank
}
