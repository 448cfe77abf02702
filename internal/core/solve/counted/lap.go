package counted

import (
	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
)

// Lap is the stage in which every so-manyth soldier of a row leaves.
type Lap struct {
	counts.Lap
	Visits num.Int // before position 0 is visited
	Turns  bool    // those who stay are numbered from the far end
}

// Leavers returns how many soldiers leave.
func (l *Lap) Leavers() num.Int { return l.Before(l.Size) }

// Stayer returns the position of the soldier whose new number is rank.
func (l *Lap) Stayer(rank num.Int) num.Int { return l.Lap.Stayer(l.turned(rank)) }

// Fate follows the soldier at position x.
func (l *Lap) Fate(x num.Int) solve.Fate {
	gone := l.Before(x)
	if gone.Less(l.Before(x.Inc())) {
		return solve.Fate{Rank: gone, Clock: l.Visits.Add(x).Inc()}
	}
	return solve.Fate{Stays: true, Rank: l.turned(x.Sub(gone))}
}

func (l *Lap) turned(rank num.Int) num.Int {
	if l.Turns {
		return l.Size.Sub(l.Leavers()).Dec().Sub(rank)
	}
	return rank
}
