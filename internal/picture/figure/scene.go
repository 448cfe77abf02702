// Package figure draws moments of a game as the paper does. One layout, a Scene
// of discs, arrows and text, feeds every file format.
package figure

import (
	"image/color"

	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/seating"
)

// Scene is a picture in points, with y upwards.
type Scene struct {
	Width, Height float64
	Panels        []Panel
}

// Panel is a group of shapes, drawn in this order and placed from Origin.
type Panel struct {
	Title  string
	Origin Point
	Discs  []Disc
	Arrows []Arrow
	Texts  []Text
}

// Point is a position or an offset.
type Point = seating.Point

// Disc is a soldier, or the dot for a life.
type Disc struct {
	Centre Point
	Radius float64
	Style  *Style
}

// Arrow points at the next soldier to be skipped.
type Arrow struct{ From, To Point }

// Text is one line, centred on a point and turned about it.
type Text struct {
	Centre  Point
	Size    float64
	Radians float64
	Words   string
	Ink     *Ink
}

func (t Text) width() float64 { return canvas.Width(t.Words, t.Size) }

// Ink is a named colour. Grey and amber differ from black in lightness too.
type Ink struct {
	Name string
	RGB  color.RGBA
}

var (
	black = &Ink{"ink", color.RGBA{0x1f, 0x23, 0x28, 0xff}}
	grey  = &Ink{"faded", color.RGBA{0x86, 0x8c, 0x93, 0xff}}
	pale  = &Ink{"pale", color.RGBA{0xf1, 0xf2, 0xf4, 0xff}}
	white = &Ink{"paper", color.RGBA{0xff, 0xff, 0xff, 0xff}}
	amber = &Ink{"prize", color.RGBA{0xff, 0xd9, 0x80, 0xff}}
	blue  = &Ink{"pointer", color.RGBA{0x00, 0x72, 0xb2, 0xff}}
	inks  = []*Ink{black, grey, pale, white, amber, blue}
)

// Style is a named look for discs.
type Style struct {
	Name         string
	Fill, Stroke *Ink
	Line         float64 // the width of the stroke
}

var (
	standing = &Style{"standing", white, black, 0.9}
	gone     = &Style{"gone", pale, grey, 0.6}
	survivor = &Style{"survivor", amber, black, 2.2}
	lifeLost = &Style{"life lost", black, black, 0}
	lifeGone = &Style{"life gone", grey, grey, 0}
	styles   = []*Style{standing, gone, survivor, lifeLost, lifeGone}
)

// Render returns the scene as a file.
func (s *Scene) Render(format canvas.Format) ([]byte, error) {
	if format == canvas.TikZ {
		return s.tikz(), nil
	}
	return canvas.Render(format, s.Width, s.Height, s.paint)
}
