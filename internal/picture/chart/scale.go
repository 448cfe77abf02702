package chart

import (
	"math"
	"strconv"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/report/table"
)

// scale puts exact numbers on an axis. Where they lie too close together for
// their size, it counts from the least, and its label says so.
type scale struct {
	label     string
	origin    num.Int
	min, max  float64
	fractions bool // ticks may lie between whole numbers
}

func newScale(name string, least, most num.Int) scale {
	s := scale{label: name}
	if least.Bits() > most.Sub(least).Bits()+20 {
		s.origin, s.label = least, name+" - "+least.Short()
	}
	s.min, s.max = s.at(least), s.at(most)
	return s
}

func axisScale(axis table.Axis) scale {
	bounds := axis.Values.Bounds()
	return newScale(axis.Name, bounds.From, bounds.To)
}

func (s scale) at(value num.Int) float64 { return value.Sub(s.origin).Float() }

// widened returns the scale with room at both ends: this share of it, or half a unit.
func (s scale) widened(share float64) scale {
	room := (s.max - s.min) * share
	if !s.fractions {
		room = max(room, 0.5)
	}
	s.min, s.max = s.min-room, s.max+room
	return s
}

// share returns how far along the scale a value lies, from 0 to 1.
func (s scale) share(value float64) float64 { return (value - s.min) / (s.max - s.min) }

type tick struct {
	share float64
	label string
}

// ticks marks round numbers, with at most so many gaps between them.
func (s scale) ticks(most int) (ticks []tick) {
	least, decimals := (s.max-s.min)/float64(most), 1
	if !s.fractions {
		least, decimals = max(least, 1), 0
	}
	unit := math.Pow(10, math.Floor(math.Log10(least)))
	step := 10 * unit
	for _, factor := range []float64{5, 2, 1} {
		if factor*unit >= least {
			step = factor * unit
		}
	}
	// Adding 0 turns -0 into 0.
	for i := math.Ceil(s.min/step) + 0; i*step <= s.max; i++ {
		label := strconv.FormatFloat(i*step, 'f', decimals, 64)
		if s.max >= 1e8 && i > 0 {
			label = num.Rounded(i*step, 8)
		}
		ticks = append(ticks, tick{s.share(i * step), label})
	}
	return ticks
}
