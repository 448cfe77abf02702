package canvas

import (
	"bytes"
	"strconv"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"

	"example.com/josephus/internal/picture/scene"
)

type pdfPainter struct {
	*fpdf.Fpdf
	images int
}

func newPDF(s *scene.Scene) *pdfPainter {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: s.Width, Ht: s.Height()}})
	// The library writes to the font while it picks out the letters in use.
	doc.AddUTF8FontFromBytes("LiberationSans", "", bytes.Clone(liberationsansregular.TTF))
	doc.SetFont("LiberationSans", "", 10)
	doc.AddPage()
	doc.TransformBegin()
	return &pdfPainter{Fpdf: doc}
}

func (p *pdfPainter) moveOrigin(by scene.Point) { p.TransformTranslate(by.X, by.Y) }

// CubicTo completes scene.Pen.
func (p *pdfPainter) CubicTo(x1, y1, x2, y2, x, y float64) {
	p.CurveBezierCubicTo(x1, y1, x2, y2, x, y)
}

func channels(ink *scene.Ink) (red, green, blue int) {
	return int(ink.RGB.R), int(ink.RGB.G), int(ink.RGB.B)
}

func (p *pdfPainter) path(path scene.Path) {
	how := ""
	if ink := path.Style.Fill; ink != nil {
		p.SetFillColor(channels(ink))
		how += "F"
	}
	if ink := path.Style.Stroke; ink != nil {
		p.SetDrawColor(channels(ink))
		p.SetLineWidth(path.Style.Line)
		how += "D"
	}
	path.Trace(p)
	p.DrawPath(how)
}

func (p *pdfPainter) text(t scene.Text) {
	at := t.Baseline()
	p.SetFontSize(t.Size)
	p.SetTextColor(channels(t.Ink))
	p.SetFillColor(channels(t.Ink))
	if t.Upwards {
		p.TransformBegin()
		defer p.TransformEnd()
		p.TransformRotate(90, at.X, at.Y)
	}
	p.Text(at.X-t.Before()*p.GetStringWidth(t.Words), at.Y, t.Words)
}

func (p *pdfPainter) raster(r scene.Raster) {
	p.images++
	name := strconv.Itoa(p.images)
	options := fpdf.ImageOptions{ImageType: "png"}
	p.RegisterImageOptionsReader(name, options, bytes.NewReader(r.PNG()))
	p.ImageOptions(name, r.Low.X, r.Low.Y, r.Size.X, r.Size.Y, false, options, 0, "")
}

func (p *pdfPainter) file() ([]byte, error) {
	p.TransformEnd()
	var file bytes.Buffer
	err := p.Output(&file)
	return file.Bytes(), err
}
