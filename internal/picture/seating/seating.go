package figure

import (
	"math"

	"example.com/josephus/internal/output"
)

// Sizes in points.
const (
	discRadius = 15.0
	discPitch  = 2*discRadius + 6
	labelSize  = 11.0
	noteSize   = 9.0
	dotRadius  = 1.5
	dotOrbit   = discRadius - 3.2
	arrowRoom  = 46.0 // for the arrow and its word
	margin     = 14.0
	// longestName is in columns; a longer name is cut short.
	longestName = 24
)

// seat is where a soldier stands, the way out from there, and his label.
type seat struct {
	centre, outward Point
	label           Text
}

// seats places the soldiers about the origin: on a circle clockwise from the
// bottom, as in the paper, or on a line from the left.
func seats(names []string, line bool) []seat {
	n := float64(len(names))
	radius := max(discPitch/2/math.Sin(math.Pi/max(n, 2)), discRadius+arrowRoom+8)
	all := make([]seat, len(names))
	for i, name := range names {
		s := &all[i]
		if s.outward = direction(-math.Pi/2 - 2*math.Pi*float64(i)/n); line {
			s.centre, s.outward = Point{(float64(i) - (n-1)/2) * discPitch, 0}, Point{0, -1}
		} else {
			s.centre = s.outward.times(radius)
		}
		s.label = Text{Centre: s.centre, Size: labelSize, Words: shorten(name)}
	}
	// The labels go the first way in which none touches another.
	for _, place := range []func(*seat){inside, beside, radial} {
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

func inside(*seat) {}

func beside(s *seat) {
	// Slide out until the label's box has left the disc behind.
	half := Point{s.label.width() / 2, labelSize / 2}
	for distance := discRadius; touches(s.label.Centre, half, s.centre, discRadius+4); distance++ {
		s.label.Centre = s.centre.plus(s.outward.times(distance))
	}
}

// radial labels lie on rays that only move apart, so they always fit.
func radial(s *seat) {
	s.label.Centre = s.centre.plus(s.outward.times(discRadius + 4 + s.label.width()/2))
	if s.label.Radians = math.Atan2(s.outward.Y, s.outward.X); s.outward.X < 1e-9 {
		s.label.Radians += math.Pi // never upside down
	}
}

// touches reports whether an upright box meets a disc.
func touches(box, half, centre Point, radius float64) bool {
	return math.Hypot(max(math.Abs(box.X-centre.X)-half.X, 0), max(math.Abs(box.Y-centre.Y)-half.Y, 0)) < radius
}

// roomy reports whether upright labels keep off each other, the other discs and
// their own dots.
func roomy(all []seat) bool {
	widths := make([]float64, len(all))
	for i, s := range all {
		widths[i] = s.label.width()
	}
	for i, s := range all {
		half := Point{widths[i] / 2, labelSize / 2}
		if s.label.Centre == s.centre && half.X > dotOrbit-dotRadius {
			return false
		}
		for j, other := range all {
			apart := math.Abs(s.label.Centre.X-other.label.Centre.X) >= half.X+widths[j]/2+3 ||
				math.Abs(s.label.Centre.Y-other.label.Centre.Y) >= labelSize+1
			if i != j && (!apart || touches(s.label.Centre, half, other.centre, discRadius+1)) {
				return false
			}
		}
	}
	return true
}

// bounds returns the corners of a box round the seats, their labels and any arrow.
func bounds(all []seat) (low, high Point) {
	include := func(centre, half Point) {
		low = Point{min(low.X, centre.X-half.X), min(low.Y, centre.Y-half.Y)}
		high = Point{max(high.X, centre.X+half.X), max(high.Y, centre.Y+half.Y)}
	}
	for _, s := range all {
		include(s.centre, Point{discRadius, discRadius})
		include(s.centre.plus(s.outward.times(-discRadius-arrowRoom)), Point{})
		along, width := direction(s.label.Radians), s.label.width()
		x, y := math.Abs(along.X), math.Abs(along.Y)
		include(s.label.Centre, Point{x*width + y*labelSize, y*width + x*labelSize}.times(0.5))
	}
	return low, high
}
