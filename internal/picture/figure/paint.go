package figure

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/seating"
)

const arrowLine, arrowHead = 1.2, 6.0

func vgPoint(p Point) vg.Point { return vg.Point{X: vg.Length(p.X), Y: vg.Length(p.Y)} }

func (s *Scene) paint(c draw.Canvas) {
	for _, panel := range s.Panels {
		c.Push()
		c.Translate(vgPoint(panel.Origin))
		for _, disc := range panel.Discs {
			disc.paint(c)
		}
		for _, arrow := range panel.Arrows {
			arrow.paint(c)
		}
		for _, text := range panel.Texts {
			text.paint(c)
		}
		c.Pop()
	}
}

func (d Disc) paint(c draw.Canvas) {
	var circle vg.Path
	circle.Move(vgPoint(d.Centre.Plus(Point{X: d.Radius, Y: 0})))
	circle.Arc(vgPoint(d.Centre), vg.Length(d.Radius), 0, 2*math.Pi)
	circle.Close()
	c.SetColor(d.Style.Fill.RGB)
	c.Fill(circle)
	if d.Style.Line > 0 {
		c.SetColor(d.Style.Stroke.RGB)
		c.SetLineWidth(vg.Length(d.Style.Line))
		c.Stroke(circle)
	}
}

func (a Arrow) paint(c draw.Canvas) {
	back := math.Atan2(a.From.Y-a.To.Y, a.From.X-a.To.X)
	barb := func(turn float64) vg.Point {
		return vgPoint(a.To.Plus(seating.Direction(back + turn).Times(arrowHead)))
	}
	c.StrokeLines(draw.LineStyle{Color: blue.RGB, Width: arrowLine}, []vg.Point{vgPoint(a.From), vgPoint(a.To.Plus(seating.Direction(back).Times(arrowHead / 2)))})
	c.FillPolygon(blue.RGB, []vg.Point{vgPoint(a.To), barb(0.45), barb(-0.45)})
}

func (t Text) paint(c draw.Canvas) {
	const halfCapHeight = 0.35
	c.SetColor(t.Ink.RGB)
	at := Point{X: -t.width() / 2, Y: -halfCapHeight * t.Size}
	if t.Radians == 0 {
		c.FillString(canvas.Face(t.Size), vgPoint(at.Plus(t.Centre)), t.Words)
		return
	}
	c.Push()
	c.Translate(vgPoint(t.Centre))
	c.Rotate(t.Radians)
	c.FillString(canvas.Face(t.Size), vgPoint(at), t.Words)
	c.Pop()
}
