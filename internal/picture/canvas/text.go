package canvas

import (
	"strings"

	"github.com/rivo/uniseg"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// Width returns the width of text in points. A letter that our font lacks is
// given the full square that a viewer's font may take for it.
func Width(text string, size float64) (width float64) {
	face := Face(size)
	for _, r := range text {
		if glyph(face, r) == 0 {
			width += size * float64(min(uniseg.StringWidth(string(r)), 1))
		} else {
			width += face.Width(string(r)).Points()
		}
	}
	return width
}

// Lines breaks text at spaces so that it fits a width.
func Lines(text string, size, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && Width(lines[last]+" "+word, size) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// glyph returns 0 for a letter that the font lacks.
func glyph(face font.Face, r rune) sfnt.GlyphIndex {
	index, _ := face.Face.GlyphIndex(nil, r)
	return index
}

// glyphChecker notes text that would come out as empty boxes.
type glyphChecker struct {
	vg.CanvasWriterTo
	missing string
}

func (c *glyphChecker) FillString(face font.Face, at vg.Point, text string) {
	for _, r := range text {
		if glyph(face, r) == 0 && c.missing == "" {
			c.missing = text
		}
	}
	c.CanvasWriterTo.FillString(face, at, text)
}

// pdfCanvas mends vgpdf, which takes the bytes of a string for Windows-1252.
// Text outside that code page is drawn as outlines.
type pdfCanvas struct{ *vgpdf.Canvas }

func (c pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	if encoded, err := charmap.Windows1252.NewEncoder().String(text); err == nil {
		c.Canvas.FillString(face, at, encoded)
		return
	}
	const units = 1000 // per em, so that rounding does not show
	for _, r := range text {
		segments, _ := face.Face.LoadGlyph(nil, glyph(face, r), fixed.I(units), nil) // the font is ours, and sound
		var outline vg.Path
		for _, segment := range segments {
			point := func(i int) vg.Point {
				p := segment.Args[i]
				return at.Add(vg.Point{X: vg.Length(p.X), Y: -vg.Length(p.Y)}.Scale(face.Font.Size / (64 * units)))
			}
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				outline.Move(point(0))
			case sfnt.SegmentOpLineTo:
				outline.Line(point(0))
			case sfnt.SegmentOpQuadTo:
				// PDF has only cubic curves; this one is the same quadratic.
				previous, control, end := outline[len(outline)-1].Pos, point(0).Scale(2), point(1)
				outline.CubeTo(previous.Add(control).Scale(1.0/3), end.Add(control).Scale(1.0/3), end)
			case sfnt.SegmentOpCubeTo:
				outline.CubeTo(point(0), point(1), point(2))
			}
		}
		if len(outline) > 0 {
			c.Fill(outline)
		}
		at.X += face.Width(string(r))
	}
}
