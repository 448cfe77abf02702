package canvas

import (
	"errors"
	"image"
	"image/color"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/chart"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/story"
	"example.com/josephus/internal/report/table"
)

type options = map[string]string

// Pictures are compared at this many pixels to a point, and may differ by the
// tolerance, which allows for other fonts and other smoothing.
const density, tolerance = 2, 35

var twelveCm = scene.Page{Width: 12 * 72 / 2.54, Print: true}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// drawing shows a list of rounds, or with none the end.
func drawing(n int, given options, all names.List, rounds string) *scene.Scene {
	labels := request.Labels{Names: all}
	s := must(figure.Record(must(request.Game(num.I(n), given, labels, engine.Defaults)), labels))
	moments := []figure.Moment{figure.End(s)}
	if rounds != "" {
		moments = must(figure.Moments(s, story.Round, must(expr.ParseList(rounds))))
	}
	return must(figure.Layout(s, moments, twelveCm, 0))
}

func plot(t *testing.T, sizes string, given options) *scene.Scene {
	sweep := must(table.NewSweep(table.Family{Sizes: sizes, Given: given}, request.Reader{}, engine.Defaults))
	picture, _, err := chart.Layout(t.Context(), sweep, twelveCm, false)
	return must(picture, err)
}

// samples has every kind of shape, and of seating.
func samples(t *testing.T) []*scene.Scene {
	return []*scene.Scene{
		drawing(13, options{"hit": "4", "lives": "4"}, nil, "1..3,11..13"),
		drawing(200, options{"step": "3"}, nil, ""),
		drawing(41, options{"line": "true"}, nil, "7"),
		drawing(52, nil, names.Deck(), "9"),
		drawing(3, nil, names.List{"Björn", `<b>&\x{}%`, "Zoë_#1"}, ""),
		plot(t, "1..41", options{"hit": "1,2,3,5", "lives": "1,2"}),
		plot(t, "1..9000", options{"step": "1000"}),
		plot(t, "1..30", options{"step": "2..12"}),
	}
}

func compare(t *testing.T, sample int, got image.Image, s *scene.Scene, origin image.Point) {
	t.Helper()
	if off := difference(got, decode(t, must(Render(s, PNG, density))), origin); off > tolerance {
		t.Errorf("sample %d differs from its PNG by %d", sample, off)
	}
}

// The other formats are judged by the PNG, so it is judged by a scene whose look is known.
func TestPNGIsUpright(t *testing.T) {
	red := color.RGBA{0xff, 0, 0, 0xff}
	cells := image.NewPaletted(image.Rect(0, 0, 2, 2), color.Palette{color.Transparent, red})
	cells.SetColorIndex(1, 0, 1)
	raster := scene.Raster{Size: scene.XY(20, 20), Cells: cells}
	panel := scene.Panel{Origin: scene.XY(10, 0), Shapes: []scene.Shape{raster}}
	s := &scene.Scene{Width: 30, Rows: []scene.Row{{Height: 10}, {Height: 20, Panels: []scene.Panel{panel}}}}
	got := decode(t, must(Render(s, PNG, 1)))
	for i := range 9 {
		at := image.Pt(5+i%3*10, 5+i/3*10)
		if isRed := channelsAt(got, at) == [3]int{255, 0, 0}; isRed != (at == image.Pt(25, 15)) {
			t.Errorf("at %v the colour is %v", at, channelsAt(got, at))
		}
	}
}

func TestLettersOutsideTheFontAreRefusedRatherThanBoxed(t *testing.T) {
	s := drawing(2, nil, names.List{"山田", "Bo"}, "")
	for format, want := range map[Format]error{PNG: fault.ErrLimit, PDF: fault.ErrLimit, SVG: nil} {
		if _, err := Render(s, format, 1); !errors.Is(err, want) {
			t.Errorf("%s: %v", format, err)
		}
	}
}
