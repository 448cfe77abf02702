package scene

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/josephus/internal/output"
)

// number writes a length to a hundredth.
func number(x float64) string { return strconv.FormatFloat(math.Round(100*x)/100, 'f', -1, 64) }

// SVG returns the scene as a file. Its text stays text, in a font with our widths.
func (s *Scene) SVG() []byte {
	var f bytes.Buffer
	unit, width, height := "px", number(s.Width), number(s.Height())
	if s.Print {
		unit = "pt"
	}
	fmt.Fprintf(&f, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"`+
		` width="%s" height="%s" viewBox="0 0 %s %s"`+
		` font-family="Liberation Sans,Arial,Helvetica,sans-serif">`+"\n", width+unit, height+unit, width, height)
	f.WriteString(`<rect width="100%" height="100%" fill="#ffffff"/>` + "\n")
	for panel := range s.Panels() {
		fmt.Fprintf(&f, `<g transform="translate(%s %s)">`+"\n", number(panel.Origin.X), number(panel.Origin.Y))
		for _, shape := range panel.Shapes {
			shape.svg(&f)
			f.WriteByte('\n')
		}
		f.WriteString("</g>\n")
	}
	f.WriteString("</svg>\n")
	return f.Bytes()
}

func (i *Ink) svg() string {
	if i == nil {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", i.RGB.R, i.RGB.G, i.RGB.B)
}

func (s *Style) svg() string {
	if s.Stroke == nil {
		return fmt.Sprintf(`fill="%s"`, s.Fill.svg())
	}
	return fmt.Sprintf(`fill="%s" stroke="%s" stroke-width="%s"`, s.Fill.svg(), s.Stroke.svg(), number(s.Line))
}

func (b Box) svg(f *bytes.Buffer) {
	if b.isDisc() {
		fmt.Fprintf(f, `<circle cx="%s" cy="%s" r="%s" %s/>`,
			number(b.Centre.X), number(b.Centre.Y), number(b.Corner), b.Style.svg())
		return
	}
	fmt.Fprintf(f, `<rect %s rx="%s" %s/>`,
		svgArea(b.Centre.Minus(b.Size.Times(0.5)), b.Size), number(b.Corner), b.Style.svg())
}

func svgArea(low, size Point) string {
	return fmt.Sprintf(`x="%s" y="%s" width="%s" height="%s"`,
		number(low.X), number(low.Y), number(size.X), number(size.Y))
}

func (p Path) svg(f *bytes.Buffer) { fmt.Fprintf(f, `<path d="%s" %s/>`, p.Data(), p.Style.svg()) }

// Data returns the path in the syntax of SVG's d attribute.
func (p Path) Data() string {
	var pen svgPen
	p.Trace(&pen)
	return strings.Join(pen, " ")
}

type svgPen []string

func (p *svgPen) add(command string, values ...float64) {
	*p = append(*p, command)
	for _, value := range values {
		*p = append(*p, number(value))
	}
}

func (p *svgPen) MoveTo(x, y float64)                  { p.add("M", x, y) }
func (p *svgPen) LineTo(x, y float64)                  { p.add("L", x, y) }
func (p *svgPen) CubicTo(x1, y1, x2, y2, x, y float64) { p.add("C", x1, y1, x2, y2, x, y) }
func (p *svgPen) ClosePath()                           { p.add("Z") }

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func (t Text) svg(f *bytes.Buffer) {
	x, y, turn := number(t.Baseline().X), number(t.Baseline().Y), ""
	if t.Upwards {
		turn = fmt.Sprintf(` transform="rotate(-90 %s %s)"`, x, y)
	}
	anchor := [...]string{"start", "middle", "end"}[t.Anchor-Start]
	fmt.Fprintf(f, `<text x="%s" y="%s" font-size="%s" fill="%s" text-anchor="%s"%s>%s</text>`,
		x, y, number(t.Size), t.Ink.svg(), anchor, turn, xmlEscapes.Replace(output.Printable(t.Words)))
}
