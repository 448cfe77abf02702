package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/report/table"
)

type options = map[string]string

var screen = scene.Page{Width: 720}

func layout(t *testing.T, list string, given options, page scene.Page, relative bool) *scene.Scene {
	t.Helper()
	sweep, err := table.NewSweep(table.Family{Sizes: list, Given: given}, request.Reader{}, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	chart, _, err := Layout(t.Context(), sweep, page, relative)
	if err != nil {
		t.Fatal(err)
	}
	return chart
}

func shapes[S scene.Shape](chart *scene.Scene) (all []S) {
	for panel := range chart.Panels() {
		for _, shape := range panel.Shapes {
			if shape, is := shape.(S); is {
				all = append(all, shape)
			}
		}
	}
	return all
}

func classicSurvivor(n, step int) (survivor int) {
	for size := 2; size <= n; size++ {
		survivor = (survivor + step) % size
	}
	return survivor
}

func TestHeatMapHasNAcrossAndTheStepUpwards(t *testing.T) {
	for _, relative := range []bool{false, true} {
		cells := shapes[scene.Raster](layout(t, "1..7", options{"step": "2..5"}, screen, relative))[0].Cells
		for n := 1; n <= 7; n++ {
			for step := 2; step <= 5; step++ {
				top := 6.0 // the survivor of 7 with step 2
				if relative {
					top = float64(n)
				}
				want := float64(classicSurvivor(n, step)) / top
				if got := float64(cells.ColorIndexAt(n-1, 5-step)-1) / (shadeCount - 1); math.Abs(got-want) > 0.01 {
					t.Errorf("n=%d step=%d relative=%v has the shade %.2f, want %.2f", n, step, relative, got, want)
				}
			}
		}
	}
}

// Each point is read off by the labels of the axes, as a reader would.
func TestPointsLieAtTheirTicks(t *testing.T) {
	for _, n := range []int{41, maxShapes + 1} {
		chart := layout(t, fmt.Sprint("1..", n), options{"step": "3"}, screen, false)
		var across, up []scene.Point // a label's value, and its position
		for _, text := range shapes[scene.Text](chart) {
			if value, err := strconv.ParseFloat(text.Words, 64); err == nil && text.Anchor == scene.End {
				up = append(up, scene.XY(value, text.At.Y))
			} else if err == nil {
				across = append(across, scene.XY(value, text.At.X))
			}
		}
		position := func(ticks []scene.Point, value int) float64 {
			step := ticks[1].Minus(ticks[0])
			return ticks[0].Y + (float64(value)-ticks[0].X)*step.Y/step.X
		}
		want := scene.XY(position(across, n), position(up, classicSurvivor(n, 3)))
		if n <= maxShapes {
			if got := shapes[scene.Box](chart)[n-1].Centre; got.Minus(want).Length() > 0.01 {
				t.Errorf("n=%d is at %v, want %v", n, got, want)
			}
			continue
		}
		cloud := shapes[scene.Raster](chart)[0]
		at, cells := want.Minus(cloud.Low), cloud.Cells.Rect.Size()
		x, y := int(at.X/cloud.Size.X*float64(cells.X)), int(at.Y/cloud.Size.Y*float64(cells.Y))
		if cloud.Cells.ColorIndexAt(x, y) == 0 {
			t.Errorf("n=%d has no point at %v", n, want)
		}
	}
}

func TestTextsNeverOverlapOrLeaveThePage(t *testing.T) {
	for sizes, given := range map[string]options{
		"1..50":        {"hit": "1,2,3,5", "lives": "1,2"},
		"1..300":       {"step": "2..9"},
		"999990..1e6":  nil,
		"1e20..1e20+9": {"step": "2..4"},
	} {
		for _, page := range []scene.Page{screen, {Width: 340}, {Width: 340, Print: true}, {Width: 170, Print: true}} {
			chart := layout(t, sizes, given, page, false)
			texts := shapes[scene.Text](chart)
			for i, text := range texts {
				box := text.Bounds()
				low := box.Centre.Minus(box.Size.Times(0.5))
				high := box.Centre.Plus(box.Size.Times(0.5))
				if low.X < 0 || low.Y < 0 || high.X > chart.Width+0.01 || high.Y > chart.Height() {
					t.Errorf("%s on %v: %q leaves the page", sizes, page, text.Words)
				}
				for _, other := range texts[:i] {
					if box.Gap(other.Bounds()) <= 0 {
						t.Errorf("%s on %v: %q overlaps %q", sizes, page, text.Words, other.Words)
					}
				}
			}
		}
	}
}

func TestCharts(t *testing.T) {
	for _, c := range []struct {
		sizes string
		given options
		want  []string
	}{
		{"1..50", options{"hit": "2,7", "lives": "2"},
			[]string{">Survivor: skip 1, hit k; 2 lives<", ">hit 7<", ">n<", ">survivor<"}},
		{"1..50", options{"step": "2..40"}, []string{">Survivor: step q<", ">step<", "<image"}},
		{"41", options{"step": "1..9", "one-based": "true"}, []string{">Survivor (labels from 1) of 41: step q<"}},
		{"1e20..1e20+9", nil, []string{">n - 100000000000000000000<"}},
		{"1", nil, []string{">survivor<"}},
		{"1..1e6", options{"step": "3"}, []string{"<image", ">1000000<"}},
	} {
		file := layout(t, c.sizes, c.given, screen, false).SVG()
		if len(file) > 200_000 {
			t.Fatalf("%s %v: %d bytes", c.sizes, c.given, len(file))
		}
		for _, want := range c.want {
			if !strings.Contains(string(file), want) {
				t.Errorf("%s %v lacks %s", c.sizes, c.given, want)
			}
		}
	}
}
