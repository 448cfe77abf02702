package chart

import (
	"image"
	"image/color"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/report/table"
)

// palette is Okabe and Ito's colours for colour-blind readers, with grey for
// their yellow, which is faint on white. Each series has its own shape as well.
var palette = []draw.GlyphStyle{
	{Color: color.RGBA{0x00, 0x72, 0xb2, 0xff}, Shape: draw.CircleGlyph{}},
	{Color: color.RGBA{0xe6, 0x9f, 0x00, 0xff}, Shape: draw.BoxGlyph{}},
	{Color: color.RGBA{0x00, 0x9e, 0x73, 0xff}, Shape: draw.PyramidGlyph{}},
	{Color: color.RGBA{0xcc, 0x79, 0xa7, 0xff}, Shape: draw.RingGlyph{}},
	{Color: color.RGBA{0x00, 0x00, 0x00, 0xff}, Shape: draw.CrossGlyph{}},
	{Color: color.RGBA{0xd5, 0x5e, 0x00, 0xff}, Shape: draw.SquareGlyph{}},
	{Color: color.RGBA{0x56, 0xb4, 0xe9, 0xff}, Shape: draw.TriangleGlyph{}},
	{Color: color.RGBA{0x88, 0x88, 0x88, 0xff}, Shape: draw.PlusGlyph{}},
}

// maxShapes is the most points drawn as shapes. More become one image,
// whose size does not depend on their number.
const maxShapes = 3000

func (g *grid) paintSeries(c draw.Canvas) {
	p := g.newPlot()
	layer := points{grid: g, x: axisScale(g.axes[0]), y: g.answerScale()}
	layer.x.apply(&p.X, max((layer.x.max-layer.x.min)/80, 0.5))
	layer.y.apply(&p.Y, max((layer.y.max-layer.y.min)/50, 0.5))
	lines := plotter.NewGrid()
	lines.Vertical.Color, lines.Horizontal.Color = color.Gray{0xe8}, color.Gray{0xe8}
	p.Add(lines, layer)

	c = draw.Crop(c, 10, -16, 8, -10)
	if names := seriesNames(g.axes[1:]); len(names) > 1 {
		// The legend stands beside the plot, where it hides no point.
		legend, room := plot.NewLegend(), 0.0
		legend.Top, legend.Left, legend.YOffs, legend.TextStyle.Font, legend.Padding = true, true, -36, canvas.Font(10), 4
		for i, name := range names {
			style := palette[i]
			style.Radius = 3
			legend.Add(name, &plotter.Scatter{GlyphStyle: style})
			room = min(max(room, canvas.Width(name, 10)+30), width/2)
		}
		legend.Draw(draw.Crop(c, c.Size().X-vg.Length(room)+8, 0, 0, 0))
		c = draw.Crop(c, 0, -vg.Length(room), 0, 0)
	}
	p.Draw(c)
}

// seriesNames names every combination of the axes' values, in the table's order.
func seriesNames(axes []table.Axis) []string {
	names := []string{""}
	for _, axis := range axes {
		var longer []string
		for _, name := range names {
			for value := range axis.All() {
				longer = append(longer, strings.TrimPrefix(name+", "+axis.Name+" "+value.String(), ", "))
			}
		}
		names = longer
	}
	return names
}

// points is the plotter of all the series.
type points struct {
	*grid
	x, y scale
}

func (l points) Plot(c draw.Canvas, p *plot.Plot) {
	xAt, yAt := p.Transforms(&c)
	count := len(l.answers)
	mark := func(series int, at vg.Point) {
		style := palette[series]
		if style.Radius = 2.2; count > 400 {
			style.Radius = 1.3
		}
		c.DrawGlyph(style, at)
	}
	if count > maxShapes {
		const pixelsPerPoint = 2
		size := c.Size().Scale(pixelsPerPoint)
		pixels := image.NewNRGBA(image.Rect(0, 0, int(size.X), int(size.Y)))
		defer c.DrawImage(c.Rectangle, pixels)
		mark = func(series int, at vg.Point) {
			x, y := int((at.X-c.Min.X)*pixelsPerPoint), int((c.Max.Y-at.Y)*pixelsPerPoint)
			for i := range 4 {
				pixels.Set(x-i%2, y-i/2, palette[series].Color)
			}
		}
	}
	all := count / int(l.axes[0].Len().Sat())
	for series := range all {
		row := series
		for value := range l.axes[0].Values.All() {
			if answer := l.answers[row]; !answer.Refused {
				mark(series, vg.Point{X: xAt(l.x.at(value)), Y: yAt(l.y.at(answer.Value))})
			}
			row += all
		}
	}
}
