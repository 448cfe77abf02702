package chart

import (
	"image"
	"image/color"
	"math"
	"strings"

	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/table"
)

// maxShapes is the most points drawn as shapes. More become one image,
// whose size does not depend on their number.
const maxShapes = 3000

func (g *grid) drawSeries(f *frame) error {
	names := seriesNames(g.Axes[1:])
	marks := newMarks(len(names), f.size)
	if len(names) > 1 {
		f.drawLegend(names, marks)
	}
	x := axisScale(g.Axes[0]).widened(1.0 / 80)
	y := g.place().widened(1.0 / 50)
	if err := f.fit(x, y); err != nil {
		return err
	}
	f.drawGrid()

	radius := 0.2 * f.size
	if len(g.answers) > 400 {
		radius = 0.12 * f.size
	}
	plot := func(series int, across, up float64) { f.Add(marks[series].at(f.point(across, up), radius)) }
	if len(g.answers) > maxShapes {
		plot = f.addCloud(marks)
	}
	for series := range names {
		row := series
		for value := range g.Axes[0].Values.All() {
			if height := g.heights[row]; !math.IsNaN(height) {
				plot(series, x.share(x.at(value)), y.share(height))
			}
			row += len(names)
		}
	}
	f.drawAxes()
	return nil
}

// addCloud lays an image over the plot, and returns the way to put a point in it.
func (f *frame) addCloud(marks []mark) func(series int, across, up float64) {
	colours := color.Palette{color.Transparent}
	for _, m := range marks {
		colours = append(colours, m.rgb)
	}
	const cellsPerEm = 20
	size := f.area().Times(cellsPerEm / f.size)
	cells := image.NewPaletted(image.Rect(0, 0, int(size.X), int(size.Y)), colours)
	f.Add(scene.Raster{Low: f.low, Size: f.area(), Cells: cells})
	return func(series int, across, up float64) {
		x := int(across*float64(cells.Rect.Dx()) + 0.5)
		y := int((1-up)*float64(cells.Rect.Dy()) + 0.5)
		for i := range 4 {
			// Series that meet take turns, so that a dense one does not hide the rest.
			if x, y := x-i%2, y-i/2; cells.ColorIndexAt(x, y) == 0 || (x/2+y/2)%len(marks) == series {
				cells.SetColorIndex(x, y, uint8(1+series))
			}
		}
	}
}

// drawLegend writes the names above the plot, where they hide no point.
func (f *frame) drawLegend(names []string, marks []mark) {
	indent := f.low.X + 3*f.size
	at := scene.XY(indent, f.low.Y)
	for i, name := range names {
		name = scene.Shorten(name, f.size, f.high.X-indent-f.size)
		width := f.size + scene.Width(name, f.size)
		if i > 0 && at.X+width > f.high.X {
			at = scene.XY(indent, at.Y+scene.Leading*f.size)
		}
		label := f.text(name, at.Plus(scene.XY(f.size, 0)))
		label.Anchor = scene.Start
		f.Add(marks[i].at(at.Plus(scene.XY(0.3*f.size, 0)), 0.28*f.size), label)
		at.X += width + 1.5*f.size
	}
	f.low.Y = at.Y + f.size
}

// seriesNames names every combination of the axes' values, in the table's order.
func seriesNames(axes []table.Axis) []string {
	names := []string{""}
	for _, axis := range axes {
		var values, longer []string
		for value := range axis.Values.All() {
			values = append(values, value.Short())
		}
		if axis.Endless {
			values = append(values, "inf")
		}
		for _, name := range names {
			for _, value := range values {
				longer = append(longer, strings.TrimPrefix(name+", "+axis.Name+" "+value, ", "))
			}
		}
		names = longer
	}
	return names
}
