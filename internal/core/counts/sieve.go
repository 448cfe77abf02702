package counts

import (
	"example.com/josephus/internal/core/num"
)

// Lap is one pass along a row of Size soldiers in which every Step-th leaves, as
// if Carried < Step had been counted before it began.
type Lap struct{ Size, Step, Carried num.Int }

// Before returns how many of the first x soldiers leave.
func (l Lap) Before(x num.Int) num.Int { return x.Add(l.Carried).Div(l.Step) }

// Leaver returns the position of the i-th to leave, from 0.
func (l Lap) Leaver(i num.Int) num.Int { return i.Inc().Mul(l.Step).Dec().Sub(l.Carried) }

// Stayer returns the position of the i-th to stay, from 0.
func (l Lap) Stayer(i num.Int) num.Int { return i.Add(i.Add(l.Carried).Div(l.Step.Dec())) }

// SieveLap is a lap of a sieve.
type SieveLap struct {
	Lap
	Number, Count num.Int
	// Idle is the visits before the lap, where the count goes round the row.
	Idle num.Int
	// Visits is all that it makes.
	Visits num.Int
}

// Laps yields the laps of a sieve in turn.
type Laps struct {
	reader        *Reader
	left, number  num.Int
	next          int // in the list
	smallestCount num.Int
}

// Laps begins a sieve.
func (r *Reader) Laps() *Laps {
	l := &Laps{reader: r, left: r.n}
	if r.List != nil {
		l.smallestCount = r.Smallest()
	}
	return l
}

// Next returns the next lap, whose Step never exceeds its Size. Somebody must be left.
func (l *Laps) Next() (SieveLap, error) {
	l.number = l.number.Inc()
	count, err := l.count()
	if err != nil {
		return SieveLap{}, err
	}
	lap := SieveLap{
		Lap: Lap{Size: l.left, Step: num.Min(count, l.left)}, Number: l.number, Count: count, Visits: l.left,
	}
	switch {
	case l.reader.HitFirst:
		lap.Carried = lap.Step.Dec()
	case l.left.Less(count):
		position := count.Dec().Mod(l.left)
		lap.Carried = l.left.Dec().Sub(position)
		lap.Idle = count.Dec().Sub(position)
		lap.Visits = count
	}
	l.left = l.left.Sub(lap.Before(lap.Size))
	return lap, nil
}

func (l *Laps) count() (num.Int, error) {
	r := l.reader
	if r.List == nil {
		count, err := r.At(Turn{N: r.n, I: l.number, Left: l.left})
		return count.Size, err
	}
	for {
		count := r.List[l.next].Size
		l.next = (l.next + 1) % len(r.List)
		if passedOver := !r.HitFirst && l.left.Less(count) && !l.left.Less(l.smallestCount); !passedOver {
			return count, nil
		}
		if err := r.spend(10); err != nil {
			return count, err
		}
	}
}
