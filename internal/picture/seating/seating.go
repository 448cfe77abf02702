// Package seating decides where each soldier and his label stand in a picture.
package seating

import (
	"math"

	"example.com/josephus/internal/output"
)

// Sizes in points.
const (
	DiscRadius = 15.0
	LabelSize  = 11.0
	DotRadius  = 1.5
	DotOrbit   = DiscRadius - 3.2
	discPitch  = 2*DiscRadius + 6
	arrowRoom  = 46.0 // for the arrow and its word
	// longestName is in columns; a longer name is cut short.
	longestName = 24
)

// Seat is where a soldier stands, the way out from there, and his label.
type Seat struct {
	Centre, Outward Point
	Label           Label
}

// Label is one line, centred on a point and turned about it.
type Label struct {
	Centre         Point
	Radians, Width float64
	Words          string
}

// Seats places the soldiers about the origin: on a circle clockwise from the
// bottom, as in the paper, or on a line from the left. Width measures a label.
func Seats(names []string, line bool, width func(text string, size float64) float64) []Seat {
	n := float64(len(names))
	radius := max(discPitch/2/math.Sin(math.Pi/max(n, 2)), DiscRadius+arrowRoom+8)
	all := make([]Seat, len(names))
	for i, name := range names {
		s := &all[i]
		if s.Outward = Direction(-math.Pi/2 - 2*math.Pi*float64(i)/n); line {
			s.Centre, s.Outward = Point{(float64(i) - (n-1)/2) * discPitch, 0}, Point{0, -1}
		} else {
			s.Centre = s.Outward.Times(radius)
		}
		s.Label = Label{Centre: s.Centre, Words: shorten(name), Width: width(shorten(name), LabelSize)}
	}
	// The labels go the first way in which none touches another.
	for _, place := range []func(*Seat){inside, beside, radial} {
		for i := range all {
			place(&all[i])
		}
		if roomy(all) {
			break
		}
	}
	return all
}

func shorten(name string) string {
	if lines := output.Wrap(name, longestName); len(lines) > 1 {
		return lines[0] + "…"
	}
	return name
}

func inside(*Seat) {}

func beside(s *Seat) {
	// Slide out until the label's box has left the disc behind.
	half := Point{s.Label.Width / 2, LabelSize / 2}
	for distance := DiscRadius; touches(s.Label.Centre, half, s.Centre, DiscRadius+4); distance++ {
		s.Label.Centre = s.Centre.Plus(s.Outward.Times(distance))
	}
}

// radial labels lie on rays that only move apart, so they always fit.
func radial(s *Seat) {
	s.Label.Centre = s.Centre.Plus(s.Outward.Times(DiscRadius + 4 + s.Label.Width/2))
	if s.Label.Radians = math.Atan2(s.Outward.Y, s.Outward.X); s.Outward.X < 1e-9 {
		s.Label.Radians += math.Pi // never upside down
	}
}

// touches reports whether an upright box meets a disc.
func touches(box, half, centre Point, radius float64) bool {
	return math.Hypot(max(math.Abs(box.X-centre.X)-half.X, 0), max(math.Abs(box.Y-centre.Y)-half.Y, 0)) < radius
}

// roomy reports whether upright labels keep off each other, the other discs and
// their own dots.
func roomy(all []Seat) bool {
	widths := make([]float64, len(all))
	for i, s := range all {
		widths[i] = s.Label.Width
	}
	for i, s := range all {
		half := Point{widths[i] / 2, LabelSize / 2}
		if s.Label.Centre == s.Centre && half.X > DotOrbit-DotRadius {
			return false
		}
		for j, other := range all {
			apart := math.Abs(s.Label.Centre.X-other.Label.Centre.X) >= half.X+widths[j]/2+3 ||
				math.Abs(s.Label.Centre.Y-other.Label.Centre.Y) >= LabelSize+1
			if i != j && (!apart || touches(s.Label.Centre, half, other.Centre, DiscRadius+1)) {
				return false
			}
		}
	}
	return true
}

// Bounds returns the corners of a box round the seats, their labels and any arrow.
func Bounds(all []Seat) (low, high Point) {
	include := func(centre, half Point) {
		low = Point{min(low.X, centre.X-half.X), min(low.Y, centre.Y-half.Y)}
		high = Point{max(high.X, centre.X+half.X), max(high.Y, centre.Y+half.Y)}
	}
	for _, s := range all {
		include(s.Centre, Point{DiscRadius, DiscRadius})
		include(s.Centre.Plus(s.Outward.Times(-DiscRadius-arrowRoom)), Point{})
		along, width := Direction(s.Label.Radians), s.Label.Width
		x, y := math.Abs(along.X), math.Abs(along.Y)
		include(s.Label.Centre, Point{x*width + y*LabelSize, y*width + x*LabelSize}.Times(0.5))
	}
	return low, high
}
