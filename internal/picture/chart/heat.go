package chart

import (
	"image"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// viridis samples Smith and van der Walt's colour map, which grows steadily
// lighter and so reads the same to colour-blind eyes and in grey.
var viridis = [][3]float64{
	{68, 1, 84}, {71, 45, 123}, {59, 82, 139}, {44, 114, 142}, {33, 145, 140},
	{40, 174, 128}, {94, 201, 98}, {173, 220, 48}, {253, 231, 37},
}

// shades holds transparent, for a game beyond reach, and then the colour map.
var shades = func() color.Palette {
	const count = 64
	all := color.Palette{color.Transparent}
	for i := range count {
		along := float64(i*(len(viridis)-1)) / (count - 1)
		from := min(int(along), len(viridis)-2)
		mix := func(c int) uint8 {
			return uint8(viridis[from][c] + (along-float64(from))*(viridis[from+1][c]-viridis[from][c]))
		}
		all = append(all, color.RGBA{mix(0), mix(1), mix(2), 0xff})
	}
	return all
}()

func shade(share float64) uint8 { return 1 + uint8(share*float64(len(shades)-2)+0.5) }

func (g *grid) paintHeatMap(c draw.Canvas) {
	const barRoom = 96
	z := g.answerScale()
	columns, rows := int(g.axes[0].Len().Sat()), int(g.axes[1].Len().Sat())

	p := g.newPlot()
	axisScale(g.axes[0]).apply(&p.X, 0.5)
	axisScale(g.axes[1]).apply(&p.Y, 0.5)
	p.Add(cells{columns, rows, func(column, row int) uint8 {
		answer := g.answers[column*rows+row]
		if answer.Refused {
			return 0
		}
		return shade((z.at(answer.Value) - z.min) / max(z.max-z.min, 1))
	}})
	c = draw.Crop(c, 10, -16, 8, -10)
	main := draw.Crop(c, 0, -barRoom, 0, 0)
	p.Draw(main)

	bar := g.newPlot()
	bar.Title.Text, z.max = "", max(z.max, z.min+1)
	bar.HideX()
	bar.X.Min, bar.X.Max = 0, 1
	z.apply(&bar.Y, 0)
	bar.Add(cells{1, len(shades) - 1, func(_, row int) uint8 { return uint8(row + 1) }})
	beside := p.DataCanvas(main)
	beside.Min.X, beside.Max.X = c.Max.X-barRoom+12, c.Max.X
	bar.Draw(beside)
}

// cells is a plotter that fills the plot with a grid of shades. It draws one
// image, sampled where there are more cells than pixels.
type cells struct {
	columns, rows int
	shade         func(column, row int) uint8
}

func (g cells) Plot(c draw.Canvas, _ *plot.Plot) {
	// Few cells get fine pixels, for sharp edges; many get coarse ones, for a small file.
	size := c.Size()
	if g.columns*g.rows <= 10*maxShapes {
		size = size.Scale(vg.Length(2))
	}
	w, h := max(int(size.X), 1), max(int(size.Y), 1)
	pixels := image.NewPaletted(image.Rect(0, 0, w, h), shades)
	for y := range h {
		for x := range w {
			pixels.SetColorIndex(x, h-1-y, g.shade(int(int64(x)*int64(g.columns)/int64(w)), int(int64(y)*int64(g.rows)/int64(h))))
		}
	}
	c.DrawImage(c.Rectangle, pixels)
}
