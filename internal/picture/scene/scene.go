// Package scene is a picture as a list of shapes, and writes it as SVG or TikZ.
// It needs no fonts, so it is light enough for WebAssembly; package canvas
// paints the same scene as PNG or PDF.
package scene

import (
	"image/color"
	"iter"
)

// Page is the room for a picture, in points for print and in pixels for a screen.
type Page struct {
	Width float64
	// Height, unless it is 0, is kept to as far as the labels stay readable.
	Height float64
	Print  bool
	// Fill makes a picture grow to the width, although it needs less.
	Fill    bool
	NoTitle bool
}

// SmallestText returns the least size that is easy to read.
func (p Page) SmallestText() float64 {
	if p.Print {
		return 7
	}
	return 12
}

// TextSize returns the size of captions and ticks.
func (p Page) TextSize() float64 {
	if p.Print {
		return max(8, p.Width/60)
	}
	return max(13, p.Width/70)
}

// Margin returns the room round a picture. In print, the document provides it.
func (p Page) Margin() float64 {
	if p.Print {
		return 1
	}
	return min(max((p.Width-340)/20, 0), 14)
}

// Scene is a picture, with y downwards.
type Scene struct {
	Width float64
	Print bool
	Rows  []Row
}

// Row is a band across the picture. A printed page may end between two.
type Row struct {
	Height float64
	Panels []Panel
}

// Panel is a group of shapes, drawn in order and placed from Origin in their row.
type Panel struct {
	Name   string
	Origin Point
	Shapes []Shape
}

// Add draws shapes over those before.
func (p *Panel) Add(shapes ...Shape) { p.Shapes = append(p.Shapes, shapes...) }

// Height returns the height of all the rows.
func (s *Scene) Height() (height float64) {
	for _, row := range s.Rows {
		height += row.Height
	}
	return height
}

// Panels yields each panel, with its origin taken from the top of the picture.
func (s *Scene) Panels() iter.Seq[Panel] {
	return func(yield func(Panel) bool) {
		top := 0.0
		for _, row := range s.Rows {
			for _, panel := range row.Panels {
				panel.Origin.Y += top
				if !yield(panel) {
					return
				}
			}
			top += row.Height
		}
	}
}

// Ink is a colour, with the name that it has in TikZ.
type Ink struct {
	Name string
	RGB  color.RGBA
}

// Black is the ink of most text and lines.
var Black = &Ink{"ink", color.RGBA{0x1f, 0x23, 0x28, 0xff}}

// Grey is the ink of what matters less.
var Grey = &Ink{"faded", color.RGBA{0x63, 0x69, 0x70, 0xff}}

// Style is a named look for boxes and paths. Either ink may be nil.
type Style struct {
	Name         string
	Fill, Stroke *Ink
	Line         float64 // the width of the stroke
}
