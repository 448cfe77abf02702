package chart

import (
	"image"
	"image/color"
	"math"

	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/table"
)

// viridis samples Smith and van der Walt's colour map, which grows steadily
// lighter and so reads the same to colour-blind eyes and in grey.
var viridis = [][3]float64{
	{68, 1, 84}, {71, 45, 123}, {59, 82, 139}, {44, 114, 142}, {33, 145, 140},
	{40, 174, 128}, {94, 201, 98}, {173, 220, 48}, {253, 231, 37},
}

const shadeCount = 64

// shades returns transparent, for a game beyond reach, and then the colour map.
func shades() color.Palette {
	all := color.Palette{color.Transparent}
	for i := range shadeCount {
		along := float64(i*(len(viridis)-1)) / (shadeCount - 1)
		from := min(int(along), len(viridis)-2)
		mix := func(c int) uint8 {
			return uint8(viridis[from][c] + (along-float64(from))*(viridis[from+1][c]-viridis[from][c]))
		}
		all = append(all, color.RGBA{mix(0), mix(1), mix(2), 0xff})
	}
	return all
}

// cellScale spans an axis of one range, so that each value lies in the middle of its cell.
func cellScale(axis table.Axis) scale {
	s, half := axisScale(axis), axis.Values[0].Step().Float()/2
	s.min, s.max = s.min-half, s.max+half
	return s
}

func (g *grid) drawHeatMap(f *frame) error {
	z := g.place()
	z.max = max(z.max, z.min+1)
	ticks := z.ticks(6)
	// The key to the colours stands on the right.
	barGap, barWidth := f.size, 1.1*f.size
	f.high.X -= barGap + barWidth + f.axisRoom(ticks)
	if err := f.fit(cellScale(g.Axes[0]), cellScale(g.Axes[1])); err != nil {
		return err
	}

	// Where there are more games than can be seen, they are sampled.
	columns := int64(g.Axes[0].Len().ClampUint64())
	rows := int64(g.Axes[1].Len().ClampUint64())
	size := f.area()
	across := min(columns, int64(2*size.X))
	down := min(rows, int64(2*size.Y))
	cells := image.NewPaletted(image.Rect(0, 0, int(across), int(down)), shades())
	for x := range across {
		for y := range down {
			if height := g.heights[x*columns/across*rows+y*rows/down]; !math.IsNaN(height) {
				cells.SetColorIndex(int(x), int(down-1-y), 1+uint8(z.share(height)*(shadeCount-1)+0.5))
			}
		}
	}
	bar := image.NewPaletted(image.Rect(0, 0, 1, shadeCount), cells.Palette)
	for y := range shadeCount {
		bar.SetColorIndex(0, y, uint8(shadeCount-y))
	}
	f.Add(scene.Raster{Low: f.low, Size: size, Cells: cells},
		scene.Raster{Low: scene.XY(f.high.X+barGap, f.low.Y), Size: scene.XY(barWidth, size.Y), Cells: bar})
	f.drawAxes()
	f.drawUpright(z.label, ticks, f.high.X+barGap+barWidth, scene.Start)
	return nil
}
