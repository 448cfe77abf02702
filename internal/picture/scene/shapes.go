package scene

import (
	"bytes"
	"math"
)

// Shape is a Box, a Path, a Text or a Raster.
type Shape interface {
	svg(*bytes.Buffer)
	tikz(*tikzFile)
}

// Box is a rectangle whose corners may be rounded, as far as to make it a disc.
type Box struct {
	Centre, Size Point
	Corner       float64
	Style        *Style
}

// Disc returns a round box.
func Disc(centre Point, radius float64, style *Style) Box {
	return Box{centre, Point{2 * radius, 2 * radius}, radius, style}
}

func (b Box) isDisc() bool { return b.Size.X == 2*b.Corner && b.Size.Y == 2*b.Corner }

// Gap returns the distance between two boxes, which is not positive if they meet.
func (b Box) Gap(other Box) float64 {
	corners, both := b.Corner+other.Corner, b.Size.Plus(other.Size)
	x := math.Abs(b.Centre.X-other.Centre.X) - both.X/2 + corners
	y := math.Abs(b.Centre.Y-other.Centre.Y) - both.Y/2 + corners
	return math.Hypot(max(x, 0), max(y, 0)) - corners
}

// Beside returns other, moved from b's centre in a direction until they are a gap apart.
func (b Box) Beside(other Box, direction Point, gap float64) Box {
	near, far := 0.0, b.Size.Plus(other.Size).Length()+gap
	for range 16 {
		middle := (near + far) / 2
		other.Centre = b.Centre.Plus(direction.Times(middle))
		if b.Gap(other) < gap {
			near = middle
		} else {
			far = middle
		}
	}
	other.Centre = b.Centre.Plus(direction.Times(far))
	return other
}

// Outline returns the box as a path.
func (b Box) Outline() Path {
	low := b.Centre.Minus(b.Size.Times(0.5))
	high := b.Centre.Plus(b.Size.Times(0.5))
	return Path{[]Point{low, {high.X, low.Y}, high, {low.X, high.Y}}, true, b.Corner, b.Style}
}

// Path joins points by straight lines. If its corners are rounded, they must be
// right angles, with room for that radius.
type Path struct {
	Points []Point
	Closed bool
	Corner float64
	Style  *Style
}

// Line returns the path between two points.
func Line(from, to Point, style *Style) Path { return Path{Points: []Point{from, to}, Style: style} }

// Arrow returns an arrow whose head is as large as a letter of text of this size.
func Arrow(tail, tip Point, size float64, style *Style) Path {
	const head, halfHead, halfShaft = 0.75, 0.33, 0.07 // in ems
	back := tail.Minus(tip).Unit()
	neck := tip.Plus(back.Times(head * size))
	aside := func(from Point, ems float64) Point { return from.Plus(back.Turned().Times(ems * size)) }
	outline := []Point{
		tip,
		aside(neck, halfHead), aside(neck, halfShaft), aside(tail, halfShaft),
		aside(tail, -halfShaft), aside(neck, -halfShaft), aside(neck, -halfHead),
	}
	return Path{Points: outline, Closed: true, Style: style}
}

// Pen follows a path.
type Pen interface {
	MoveTo(x, y float64)
	LineTo(x, y float64)
	CubicTo(x1, y1, x2, y2, x, y float64)
	ClosePath()
}

// Trace leads a pen along the path.
func (p Path) Trace(pen Pen) {
	// handle is the share of a radius at which a cubic is closest to a quarter circle.
	const handle = 0.4477
	count, to := len(p.Points), pen.MoveTo
	for i, at := range p.Points {
		if p.Corner == 0 || !p.Closed && (i == 0 || i == count-1) {
			to(at.X, at.Y)
		} else {
			back := p.Points[(i+count-1)%count].Minus(at).Unit().Times(p.Corner)
			on := p.Points[(i+1)%count].Minus(at).Unit().Times(p.Corner)
			to(at.X+back.X, at.Y+back.Y)
			first, second := at.Plus(back.Times(handle)), at.Plus(on.Times(handle))
			pen.CubicTo(first.X, first.Y, second.X, second.Y, at.X+on.X, at.Y+on.Y)
		}
		to = pen.LineTo
	}
	if p.Closed {
		pen.ClosePath()
	}
}
