package canvas

import (
	"bytes"
	"image/color"
	"math"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"example.com/josephus/internal/picture/scene"
)

// maxPixels bounds the memory for a PNG. A larger one gets a lower density.
const maxPixels = 24e6

type pngPainter struct {
	*gg.Context
	font     *sfnt.Font
	fontSize float64
	density  float64
}

func newPNG(s *scene.Scene, font *sfnt.Font, density float64) *pngPainter {
	density = min(density, math.Sqrt(maxPixels/(s.Width*s.Height())))
	context := gg.NewContext(whole(s.Width*density), whole(s.Height()*density))
	p := &pngPainter{Context: context, font: font, density: density}
	p.SetColor(color.White)
	p.Clear()
	p.SetLineCapButt()
	p.Scale(density, density)
	return p
}

func whole(pixels float64) int { return int(math.Round(pixels)) }

func (p *pngPainter) moveOrigin(by scene.Point) { p.Translate(by.X, by.Y) }

func (p *pngPainter) path(path scene.Path) {
	path.Trace(p)
	if ink := path.Style.Fill; ink != nil {
		p.SetColor(ink.RGB)
		p.FillPreserve()
	}
	if ink := path.Style.Stroke; ink != nil {
		p.SetColor(ink.RGB)
		p.SetLineWidth(path.Style.Line * p.density)
		p.StrokePreserve()
	}
	p.ClearPath()
}

// inPixels draws unscaled, since gg would enlarge letters and images by blurring them.
func (p *pngPainter) inPixels(at scene.Point, draw func(x, y float64)) {
	x, y := p.TransformPoint(at.X, at.Y)
	p.Push()
	p.Identity()
	draw(x, y)
	p.Pop()
}

// unkerned sets letters at their plain widths, as the layout and PDF do.
type unkerned struct{ font.Face }

func (unkerned) Kern(_, _ rune) fixed.Int26_6 { return 0 }

func (p *pngPainter) text(t scene.Text) {
	if t.Size != p.fontSize {
		face, _ := opentype.NewFace(p.font, &opentype.FaceOptions{Size: t.Size * p.density, DPI: 72}) // never fails
		p.SetFontFace(unkerned{face})
		p.fontSize = t.Size
	}
	p.SetColor(t.Ink.RGB)
	p.inPixels(t.Baseline(), func(x, y float64) {
		if t.Upwards {
			p.RotateAbout(-math.Pi/2, x, y)
		}
		p.DrawStringAnchored(t.Words, x, y, t.Before(), 0)
	})
}

func (p *pngPainter) raster(r scene.Raster) {
	size := r.Size.Times(p.density)
	p.inPixels(r.Low, func(x, y float64) { p.DrawImage(r.Pixels(whole(size.X), whole(size.Y)), whole(x), whole(y)) })
}

func (p *pngPainter) file() ([]byte, error) {
	var file bytes.Buffer
	err := p.EncodePNG(&file)
	return file.Bytes(), err
}
