package figure

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"io"
	"math"
	"strings"
	"testing"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

func scene(t *testing.T, n int, given map[string]string, labels request.Labels, round int) *Scene {
	t.Helper()
	g, err := request.Game(num.I(n), given, labels, engine.Defaults)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Record(g, labels)
	if err != nil {
		t.Fatal(err)
	}
	moments, err := Moments(s, story.Round, num.Single(num.I(round)))
	if err != nil {
		t.Fatal(err)
	}
	return Layout(s, moments)
}

// Figure 3 of Insko and Sullivan has six soldiers gone, and two dots on the others.
func TestPapersFigure3(t *testing.T) {
	var got strings.Builder
	for _, disc := range scene(t, 13, map[string]string{"hit": "4", "lives": "3"}, request.Labels{}, 8).Panels[1].Discs {
		got.WriteString(map[*Style]string{standing: " O", gone: " x", lifeLost: ".", lifeGone: "."}[disc.Style])
	}
	if want := " x... x... O.. x... O.. O.. x... O.. x... O.. O.. x... O.."; got.String() != want {
		t.Errorf("got %s, want %s", got.String(), want)
	}
}

// overlap tests two turned boxes for a separating axis.
func overlap(a, b Text) bool {
	reach := func(t Text, axis float64) float64 {
		return (t.width()*math.Abs(math.Cos(axis-t.Radians)) + t.Size*math.Abs(math.Sin(axis-t.Radians))) / 2
	}
	for _, axis := range []float64{a.Radians, a.Radians + math.Pi/2, b.Radians, b.Radians + math.Pi/2} {
		along := seating.Direction(axis)
		if math.Abs((a.Centre.X-b.Centre.X)*along.X+(a.Centre.Y-b.Centre.Y)*along.Y) >= reach(a, axis)+reach(b, axis) {
			return false
		}
	}
	return true
}

func TestLabelsNeverOverlapOrLeaveThePage(t *testing.T) {
	for _, n := range []int{1, 2, 3, 5, 8, 13, 24, 52, 100} {
		for _, name := range []string{"%d", "Ana %d", "Wolfgang W. Wimmelmann the %dth", "山田太郎%d"} {
			for _, line := range []string{"false", "true"} {
				var labels request.Labels
				for i := range n {
					labels.Names = append(labels.Names, fmt.Sprintf(name, i))
				}
				s := scene(t, n, map[string]string{"line": line}, labels, 0)
				panel := s.Panels[1]
				for i, text := range panel.Texts {
					for _, other := range panel.Texts[:i] {
						if math.Hypot(text.Centre.X-other.Centre.X, text.Centre.Y-other.Centre.Y) < 200 && overlap(text, other) {
							t.Fatalf("n=%d line=%s: %q overlaps %q", n, line, text.Words, other.Words)
						}
					}
					for _, side := range []float64{-0.5, 0.5} {
						end := panel.Origin.Plus(text.Centre).Plus(seating.Direction(text.Radians).Times(side * text.width()))
						if end.X < 0 || end.Y < 0 || end.X > s.Width || end.Y > s.Height {
							t.Fatalf("n=%d line=%s: %q leaves the page", n, line, text.Words)
						}
					}
				}
			}
		}
	}
}

func TestFormats(t *testing.T) {
	const hostile = `<b>&\x{}%`
	s := scene(t, 3, nil, request.Labels{Names: []string{hostile, "Фёдор\x1b", "Björn"}}, 1)
	render := func(format canvas.Format) []byte {
		file, err := s.Render(format)
		if err != nil {
			t.Fatal(err)
		}
		return file
	}

	var texts []string
	for decoder := xml.NewDecoder(bytes.NewReader(render(canvas.SVG))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			texts = append(texts, string(data))
		}
	}
	if all := strings.Join(texts, "|"); !strings.Contains(all, "|"+hostile+"|") {
		t.Errorf("the SVG's texts are %q", all)
	}
	if tikz := string(render(canvas.TikZ)); !strings.Contains(tikz, `{\textless{}b\textgreater{}\&\textbackslash{}x\{\}\%};`) {
		t.Errorf("the TikZ is\n%s", tikz)
	}
	if picture, err := png.Decode(bytes.NewReader(render(canvas.PNG))); err != nil || picture.Bounds().Dx() < int(s.Width) {
		t.Errorf("the PNG is unreadable or too small: %v", err)
	}
	if !bytes.HasPrefix(render(canvas.PDF), []byte("%PDF-")) {
		t.Error("the PDF lacks its header")
	}
}

func TestLettersOutsideTheFontAreRefusedRatherThanBoxed(t *testing.T) {
	s := scene(t, 2, nil, request.Labels{Names: []string{"山田", "Bo"}}, 0)
	if _, err := s.Render(canvas.PNG); !errors.Is(err, fault.ErrLimit) {
		t.Errorf("PNG: %v", err)
	}
	if _, err := s.Render(canvas.SVG); err != nil {
		t.Errorf("SVG: %v", err)
	}
}
