package canvas

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"os"
	"strconv"
	"strings"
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
	sweep := must(table.NewSweep(must(expr.ParseList(sizes)), given, request.Labels{}, engine.Defaults))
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
	panel := scene.Panel{Origin: scene.XY(10, 0), Shapes: []scene.Shape{scene.Raster{Size: scene.XY(20, 20), Cells: cells}}}
	s := &scene.Scene{Width: 30, Rows: []scene.Row{{Height: 10}, {Height: 20, Panels: []scene.Panel{panel}}}}
	got := decode(t, must(Render(s, PNG, 1)))
	for i := range 9 {
		at := image.Pt(5+i%3*10, 5+i/3*10)
		if isRed := channelsAt(got, at) == [3]int{255, 0, 0}; isRed != (at == image.Pt(25, 15)) {
			t.Errorf("at %v the colour is %v", at, channelsAt(got, at))
		}
	}
}

func TestPDFShowsWhatPNGDoes(t *testing.T) {
	t.Parallel()
	f := newFolder(t, "pdftoppm")
	for i, s := range append(samples(t), drawing(3, nil, names.List{"Фёдор", "Łucja", "Nguyễn"}, "")) {
		f.write("a.pdf", must(Render(s, PDF, 0)))
		f.run("pdftoppm", "-png", "-singlefile", "-r", strconv.Itoa(72*density), "a.pdf", "a")
		compare(t, i, f.image("a.png"), s, image.Point{})
	}
}

func TestSVGShowsWhatPNGDoes(t *testing.T) {
	browser := cmp.Or(os.Getenv("JOSEPHUS_BROWSER"), "chromium")
	t.Parallel()
	f := newFolder(t, browser)
	all := &scene.Scene{Width: twelveCm.Width}
	for _, s := range samples(t) {
		all.Rows = append(all.Rows, s.Rows...)
	}
	f.write("a.svg", all.SVG())
	f.run(browser, "--headless", "--no-sandbox", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
		"--hide-scrollbars", "--user-data-dir=profile",
		fmt.Sprint("--force-device-scale-factor=", density), fmt.Sprintf("--window-size=500,%.0f", all.Height()+200), "--screenshot=a.png", "a.svg")
	compare(t, 0, f.image("a.png"), all, image.Point{})
}

// Each picture gets a page with a border, on which anything outside its box would show.
func TestTikZShowsWhatPNGDoes(t *testing.T) {
	t.Parallel()
	f, all := newFolder(t, "pdflatex", "pdftoppm"), samples(t)
	const border = 32
	document := fmt.Sprintf(`\documentclass{amsart}\usepackage{tikz}\begin{document}\hoffset=%dbp \voffset=\hoffset`, border-72)
	for i, s := range all {
		f.write(fmt.Sprint(i, ".tex"), s.TikZ())
		document += fmt.Sprintf(`\pdfpagewidth=%.0fbp \pdfpageheight=%.0fbp \shipout\hbox{\input{%d}}`, s.Width+2*border, s.Height()+2*border, i)
	}
	f.write("a.tex", []byte(document+`\end{document}`))
	f.run("pdflatex", "-interaction=nonstopmode", "a.tex")
	f.run("pdftoppm", "-png", "-r", strconv.Itoa(72*density), "a.pdf", "a")
	for i, s := range all {
		compare(t, i, f.image(fmt.Sprintf("a-%d.png", i+1)), s, image.Pt(border, border).Mul(density))
	}
}

func TestTikZFitsAnArticle(t *testing.T) {
	t.Parallel()
	f := newFolder(t, "pdflatex")
	document := `\documentclass{amsart}\usepackage{tikz}\textwidth=12cm \begin{document}`
	for i, s := range []*scene.Scene{
		drawing(41, options{"lives": "2"}, nil, "0..11"), // more than a page
		drawing(41, options{"step": "3"}, nil, ""),
		drawing(100, options{"line": "true"}, nil, "3"),
		drawing(200, options{"lives": "2"}, nil, ""),
		plot(t, "1..300", options{"step": "2..200"}), // more cells than are written
	} {
		f.write(fmt.Sprint(i, ".tex"), s.TikZ())
		document += fmt.Sprintf(`\input{%d}\par`, i)
	}
	f.write("a.tex", []byte(document+`\end{document}`))
	if log := f.run("pdflatex", "-interaction=nonstopmode", "a.tex"); strings.Contains(log, "Overfull") || strings.Contains(log, "Warning") {
		t.Error(log)
	}
}

func TestDocumentedPreambleSetsPolishAndVietnamese(t *testing.T) {
	t.Parallel()
	f := newFolder(t, "pdflatex", "pdftotext")
	_, example, _ := strings.Cut(string(must(os.ReadFile("../../../docs/pictures.md"))), "```latex")
	preamble, _, _ := strings.Cut(example, "...")
	f.write("0.tex", drawing(3, nil, names.List{"Łucja Dąbek", "Nguyễn Thị", "Zoë"}, "").TikZ())
	f.write("a.tex", []byte(`\documentclass{amsart}`+preamble+`\begin{document}\input{0}\end{document}`))
	f.run("pdflatex", "-interaction=nonstopmode", "a.tex")
	if text := f.run("pdftotext", "a.pdf", "-"); !strings.Contains(text, "Dąbek") || !strings.Contains(text, "Nguyễn") {
		t.Errorf("the page reads\n%s", text)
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
