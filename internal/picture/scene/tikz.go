package scene

import (
	"bytes"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/josephus/internal/output"
)

// PageHeight is the tallest picture, in points, that LaTeX's usual classes hold on a page.
const PageHeight = 540

// tikzFile collects the commands of a picture, and the looks that they name.
type tikzFile struct {
	body   bytes.Buffer
	inks   map[string]*Ink
	styles map[string]*Style
}

// TikZ returns a tikzpicture to edit or to input, with its looks named once at the
// top. A scene taller than a page gets one for each row, so that pages can break.
func (s *Scene) TikZ() []byte {
	file := []byte("% Needs \\usepackage{tikz}. Include it with \\input.\n")
	if s.Height() <= PageHeight {
		return append(file, s.tikzPicture()...)
	}
	for _, row := range s.Rows {
		part := Scene{Width: s.Width, Rows: []Row{row}}
		file = append(file, part.tikzPicture()+"\\par\n"...)
	}
	return file
}

func (s *Scene) tikzPicture() string {
	f := &tikzFile{inks: map[string]*Ink{}, styles: map[string]*Style{}}
	for panel := range s.Panels() {
		fmt.Fprintf(&f.body, "%% %s\n\\begin{scope}[shift={%s}]\n", output.Printable(panel.Name), panel.Origin.tikz())
		for _, shape := range panel.Shapes {
			shape.tikz(f)
		}
		f.body.WriteString("\\end{scope}\n")
	}
	var head strings.Builder
	head.WriteString("\\noindent\\begin{tikzpicture}[x=1bp, y=-1bp,\n")
	for _, name := range slices.Sorted(maps.Keys(f.styles)) {
		fmt.Fprintf(&head, "  %s/.style={%s},\n", name, f.options(f.styles[name]))
	}
	// Scaling one size, unlike asking for another, works with every font.
	head.WriteString(`  words/.style={inner sep=0pt, anchor=base, ` +
		`font=\sffamily\upshape\fontsize{10}{12}\selectfont, scale=#1/10}]` + "\n")
	for _, name := range slices.Sorted(maps.Keys(f.inks)) {
		rgb := f.inks[name].RGB
		fmt.Fprintf(&head, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", name, rgb.R, rgb.G, rgb.B)
	}
	// The width is rounded down, so that the picture never overfills a line of that width.
	corner := Point{math.Floor(10*s.Width) / 10, s.Height()}
	fmt.Fprintf(&head, "\\useasboundingbox (0,0) rectangle %s;\n", corner.tikz())
	return head.String() + f.body.String() + "\\end{tikzpicture}%\n"
}

func (f *tikzFile) ink(ink *Ink) string {
	f.inks[ink.Name] = ink
	return ink.Name
}

func (f *tikzFile) options(style *Style) string {
	var options []string
	if style.Fill != nil {
		options = append(options, "fill="+f.ink(style.Fill))
	}
	if style.Stroke != nil {
		options = append(options, "draw="+f.ink(style.Stroke), "line width="+number(style.Line)+"bp")
	}
	return strings.Join(options, ", ")
}

func (f *tikzFile) path(style *Style, corner float64, course string) {
	f.styles[style.Name] = style
	options := style.Name
	if corner > 0 {
		options += ", rounded corners=" + number(corner) + "bp"
	}
	fmt.Fprintf(&f.body, "  \\path[%s] %s;\n", options, course)
}

func (p Point) tikz() string { return "(" + number(p.X) + "," + number(p.Y) + ")" }

func (b Box) tikz(f *tikzFile) {
	if b.isDisc() {
		f.path(b.Style, 0, b.Centre.tikz()+" circle[radius="+number(b.Corner)+"bp]")
		return
	}
	f.path(b.Style, b.Corner, b.Centre.Minus(b.Size.Times(0.5)).tikz()+" rectangle +"+b.Size.tikz())
}

func (p Path) tikz(f *tikzFile) {
	var stops []string
	for _, point := range p.Points {
		stops = append(stops, point.tikz())
	}
	if p.Closed {
		stops = append(stops, "cycle")
	}
	f.path(p.Style, p.Corner, strings.Join(stops, " -- "))
}

func (t Text) tikz(f *tikzFile) {
	options := [...]string{", anchor=base west", "", ", anchor=base east"}[t.Anchor-Start]
	if t.Upwards {
		options += ", rotate=90"
	}
	fmt.Fprintf(&f.body, "  \\node[words=%s, text=%s%s] at %s {%s};\n",
		number(t.Size), f.ink(t.Ink), options, t.Baseline().tikz(), output.TeXText(t.Words))
}
