package chart

import (
	"image/color"
	"math"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/picture/scene"
)

// Sizes in ems.
const tickLength, tickRoom, labelRoom, leastPlot = 0.35, 0.6, 1.6, 4

// frame is a chart being drawn. Its plot lies between low and high, which close
// in as the legend, the key and the axes take their room.
type frame struct {
	scene.Panel
	page           scene.Page
	title          scene.Panel
	size           float64 // of text
	low, high      scene.Point
	x, y           scale
	xTicks, yTicks []tick
	axis           *scene.Style
}

func newFrame(page scene.Page, title string) *frame {
	f := &frame{Panel: scene.Panel{Name: "Plot"}, page: page, size: page.TextSize()}
	f.title, f.low.Y = page.Title(title, "", page.Width)
	f.low = scene.XY(page.Margin(), f.low.Y+f.size/2)
	f.high.X = page.Width - page.Margin()
	f.axis = &scene.Style{Name: "axis", Stroke: scene.Black, Line: f.size / 16}
	return f
}

func (f *frame) scene() *scene.Scene {
	height := math.Ceil(f.high.Y + (tickRoom+1+labelRoom)*f.size + f.page.Margin())
	row := scene.Row{Height: height, Panels: []scene.Panel{f.title, f.Panel}}
	return &scene.Scene{Width: f.page.Width, Print: f.page.Print, Rows: []scene.Row{row}}
}

func (f *frame) area() scene.Point { return f.high.Minus(f.low) }

// point returns the point at these shares of the axes.
func (f *frame) point(across, up float64) scene.Point {
	return scene.XY(f.low.X+across*f.area().X, f.high.Y-up*f.area().Y)
}

func (f *frame) widest(ticks []tick) (width float64) {
	for _, t := range ticks {
		width = max(width, scene.Width(t.label, f.size))
	}
	return width
}

// axisRoom returns the width of an upright axis with its labels.
func (f *frame) axisRoom(ticks []tick) float64 { return f.widest(ticks) + (tickRoom+labelRoom)*f.size }

// fit makes room for the axes, and gives them as many ticks as keep apart.
func (f *frame) fit(x, y scale) error {
	f.high.Y = f.low.Y + max(0.52*f.page.Width, 10*f.size)
	f.x, f.y, f.yTicks = x, y, y.ticks(min(8, int(f.area().Y/(1.6*f.size))))
	f.low.X += f.axisRoom(f.yTicks)
	// The last label may hang over the end of its axis.
	f.high.X = min(f.high.X, f.page.Width-f.page.Margin()-f.widest(x.ticks(8))/2)
	if f.area().X < leastPlot*f.size {
		return fault.Limit("the labels leave no room for the plot").Hint("give a larger %v", fault.Option("width"))
	}
	f.xTicks = x.ticks(min(max(int(f.area().X/(f.widest(x.ticks(8))+f.size)), 1), 8))
	return nil
}

func (f *frame) drawGrid() {
	pale := &scene.Ink{Name: "pale", RGB: color.RGBA{0xe4, 0xe4, 0xe4, 0xff}}
	style := &scene.Style{Name: "grid line", Stroke: pale, Line: f.axis.Line}
	for _, t := range f.xTicks {
		f.Add(scene.Line(f.point(t.share, 0), f.point(t.share, 1), style))
	}
	for _, t := range f.yTicks {
		f.Add(scene.Line(f.point(0, t.share), f.point(1, t.share), style))
	}
}

func (f *frame) text(words string, at scene.Point) scene.Text {
	return scene.Text{At: at, Size: f.size, Words: words, Ink: scene.Black}
}

// axisLabel is smaller than other text if it would not fit the length, since a
// number in it must not be cut.
func (f *frame) axisLabel(words string, at scene.Point, length float64) scene.Text {
	label := f.text(words, at)
	label.Size = min(f.size, length/scene.Width(words, 1))
	return label
}

func (f *frame) drawAxes() {
	below := func(across, ems float64) scene.Point { return f.point(across, 0).Plus(scene.XY(0, ems*f.size)) }
	f.Add(scene.Line(below(0, 0), below(1, 0), f.axis))
	for _, t := range f.xTicks {
		f.Add(scene.Line(below(t.share, 0), below(t.share, tickLength), f.axis))
		f.Add(f.text(t.label, below(t.share, tickRoom+0.5)))
	}
	f.Add(f.axisLabel(f.x.label, below(0.5, tickRoom+1+labelRoom/2), f.area().X))
	f.drawUpright(f.y.label, f.yTicks, f.low.X, scene.End)
}

// drawUpright draws an axis at x, with its labels on the side that their anchor implies.
func (f *frame) drawUpright(name string, ticks []tick, x float64, anchor scene.Anchor) {
	beside := func(up, distance float64) scene.Point { return scene.XY(x-float64(anchor)*distance, f.point(0, up).Y) }
	f.Add(scene.Line(beside(0, 0), beside(1, 0), f.axis))
	for _, t := range ticks {
		label := f.text(t.label, beside(t.share, tickRoom*f.size))
		label.Anchor = anchor
		f.Add(scene.Line(beside(t.share, 0), beside(t.share, tickLength*f.size), f.axis), label)
	}
	label := f.axisLabel(name, beside(0.5, f.axisRoom(ticks)-0.65*f.size), f.area().Y)
	label.Upwards = true
	f.Add(label)
}
