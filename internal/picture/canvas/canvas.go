// Package canvas turns a painting function into an SVG, PNG or PDF file.
package canvas

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"example.com/josephus/internal/core/fault"
)

// Format is a kind of picture file.
type Format string

// The formats. TikZ is not painted here, since it has to stay editable.
const (
	SVG  Format = ".svg"
	PNG  Format = ".png"
	PDF  Format = ".pdf"
	TikZ Format = ".tex"
)

// FormatOf returns the format that a file's extension asks for.
func FormatOf(path string, allowed ...Format) (Format, error) {
	format := Format(strings.ToLower(filepath.Ext(path)))
	if format == ".tikz" {
		format = TikZ
	}
	if !slices.Contains(allowed, format) {
		return "", fault.Invalid("%s must end in one of %s", fault.Quote(path), strings.Trim(fmt.Sprint(allowed), "[]"))
	}
	return format, nil
}

// Font returns the typeface of all pictures, which is built into the program.
func Font(size float64) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: vg.Length(size)}
}

// Face returns Font, loaded.
func Face(size float64) font.Face {
	return plot.DefaultTextHandler.Cache().Lookup(Font(size), vg.Length(size))
}

// A PNG has two pixels per point, unless it would then have more than maxPixels.
const pixelsPerPoint, maxPixels = 2, 24e6

// Render paints a picture of this size in points, on white, and returns the file.
func Render(format Format, width, height float64, paint func(draw.Canvas)) ([]byte, error) {
	w, h := vg.Length(width), vg.Length(height)
	var c vg.CanvasWriterTo
	switch format {
	case PNG:
		dpi := 72 * min(pixelsPerPoint, math.Sqrt(maxPixels/(width*height)))
		c = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(w, h), vgimg.UseDPI(int(dpi)))}
	case PDF:
		c = pdfCanvas{vgpdf.New(w, h)}
	default:
		c = vgsvg.New(w, h)
	}
	checked := &glyphChecker{CanvasWriterTo: c}
	page := draw.New(checked)
	page.SetColor(color.White)
	page.Fill(page.Path())
	paint(page)
	if checked.missing != "" && format != SVG {
		return nil, fault.Limit("the built-in font cannot write %s; write an SVG file, which uses the viewer's fonts", fault.Quote(checked.missing))
	}

	var file bytes.Buffer
	if _, err := c.WriteTo(&file); err != nil {
		return nil, err
	}
	if format == SVG {
		return []byte(svgRepairs.Replace(file.String())), nil
	}
	return file.Bytes(), nil
}

// svgRepairs adds fonts of the same widths for viewers without ours, and names
// the type of an image truly. Users' text has its quotes escaped, so it cannot match.
var svgRepairs = strings.NewReplacer(
	`"font-family:Liberation Sans`, `"font-family:Liberation Sans,Arial,Helvetica,sans-serif`,
	`"data:image/jpg;`, `"data:image/png;`,
)
