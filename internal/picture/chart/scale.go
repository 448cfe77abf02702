package chart

import (
	"math"
	"strconv"

	"gonum.org/v1/plot"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/report/table"
)

// scale puts exact numbers on an axis. Where they lie too close together for
// their size, it counts from the least, and its label says so.
type scale struct {
	label    string
	origin   num.Int
	min, max float64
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

// apply sets an axis, with some room at both ends.
func (s scale) apply(axis *plot.Axis, room float64) {
	axis.Label.Text, axis.Min, axis.Max = s.label, s.min-room, s.max+room
}

// wholeTicks marks round whole numbers only.
type wholeTicks struct{}

func (wholeTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	const most = 8
	unit := math.Pow(10, max(math.Floor(math.Log10((high-low)/most)), 0))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step := unit * factor; (high-low)/step <= most {
			for i := math.Ceil(max(low, 0) / step); i*step <= high; i++ {
				label := strconv.FormatFloat(i*step, 'f', 0, 64)
				if high >= 1e8 && i > 0 {
					label = num.Rounded(i*step, 8)
				}
				ticks = append(ticks, plot.Tick{Value: i * step, Label: label})
			}
			break
		}
	}
	return ticks
}
