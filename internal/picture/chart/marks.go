package chart

import (
	"fmt"
	"image/color"
	"math"

	"example.com/josephus/internal/picture/scene"
)

// mark is the look of a series: a regular polygon, or with no corners a disc.
type mark struct {
	rgb     color.RGBA
	corners int
	turn    float64 // of the first corner from the top, in radians
	hollow  bool
	style   *scene.Style
}

// palette is Okabe and Ito's colours for colour-blind readers, with grey for
// their yellow, which is faint on white. Each series has its own shape as well.
var palette = []mark{
	{rgb: color.RGBA{0x00, 0x72, 0xb2, 0xff}},
	{rgb: color.RGBA{0xe6, 0x9f, 0x00, 0xff}, corners: 4, turn: math.Pi / 4},
	{rgb: color.RGBA{0x00, 0x9e, 0x73, 0xff}, corners: 3},
	{rgb: color.RGBA{0xcc, 0x79, 0xa7, 0xff}, hollow: true},
	{rgb: color.RGBA{0x00, 0x00, 0x00, 0xff}, corners: 4},
	{rgb: color.RGBA{0xd5, 0x5e, 0x00, 0xff}, corners: 4, turn: math.Pi / 4, hollow: true},
	{rgb: color.RGBA{0x56, 0xb4, 0xe9, 0xff}, corners: 3, hollow: true},
	{rgb: color.RGBA{0x88, 0x88, 0x88, 0xff}, corners: 3, turn: math.Pi},
}

// newMarks returns the first marks, with lines to suit a size of text.
func newMarks(count int, size float64) (marks []mark) {
	for i, m := range palette[:count] {
		ink := &scene.Ink{Name: fmt.Sprint("series ", i+1), RGB: m.rgb}
		m.style = &scene.Style{Name: ink.Name, Fill: ink}
		if m.hollow {
			m.style = &scene.Style{Name: ink.Name, Stroke: ink, Line: size / 16}
		}
		marks = append(marks, m)
	}
	return marks
}

func (m mark) at(centre scene.Point, radius float64) scene.Shape {
	if m.corners == 0 {
		return scene.Disc(centre, radius, m.style)
	}
	outline := scene.Path{Closed: true, Style: m.style}
	for i := range m.corners {
		// A polygon reaches further, to look as large as a disc.
		corner := scene.Direction(m.turn - math.Pi/2 + 2*math.Pi*float64(i)/float64(m.corners))
		outline.Points = append(outline.Points, centre.Plus(corner.Times(1.3*radius)))
	}
	return outline
}
