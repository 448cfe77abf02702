package chart

import (
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/report/table"
)

func TestCharts(t *testing.T) {
	type options = map[string]string
	for _, c := range []struct {
		sizes string
		given options
		want  []string
	}{
		{"1..50", options{"hit": "2,7", "lives": "2"}, []string{">Survivor: skip 1, hit k; 2 lives<", ">hit 7<", ">n<", ">survivor<"}},
		{"1..50", options{"step": "2..40"}, []string{">Survivor: step q<", ">step<", "<image"}},
		{"41", options{"step": "1..9", "one-based": "true"}, []string{">Survivor (labels from 1) of 41: step q<"}},
		{"1e20..1e20+9", nil, []string{">n - 100000000000000000000<"}},
		{"1", nil, []string{">survivor<"}},
		{"1..1e6", options{"step": "3"}, []string{"<image", ">1000000<"}},
	} {
		sizes, _ := expr.ParseList(c.sizes)
		sweep, err := table.NewSweep(sizes, c.given, request.Labels{}, engine.Defaults)
		if err != nil {
			t.Fatal(err)
		}
		file, _, err := Render(t.Context(), sweep, canvas.SVG)
		if err != nil || len(file) > 200_000 {
			t.Fatalf("%s %v: %d bytes (%v)", c.sizes, c.given, len(file), err)
		}
		for _, want := range c.want {
			if !strings.Contains(string(file), want) {
				t.Errorf("%s %v lacks %s", c.sizes, c.given, want)
			}
		}
	}
}
