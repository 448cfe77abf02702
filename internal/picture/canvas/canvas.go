// Package canvas turns a scene into a file of any format. It carries a font for
// PNG and PDF, so only the command line imports it.
package canvas

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/sfnt"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/picture/scene"
)

// Format is a kind of picture file.
type Format string

// The formats.
const (
	SVG  Format = ".svg"
	PNG  Format = ".png"
	PDF  Format = ".pdf"
	TikZ Format = ".tex"
)

// FormatOf returns the format that a file's extension asks for.
func FormatOf(path string) (Format, error) {
	format := Format(strings.ToLower(filepath.Ext(path)))
	if format == ".tikz" {
		format = TikZ
	}
	if all := []Format{SVG, PNG, PDF, TikZ}; !slices.Contains(all, format) {
		return "", fault.Invalid("%s must end in one of %s", fault.Quote(path), strings.Trim(fmt.Sprint(all), "[]"))
	}
	return format, nil
}

// Render returns a scene as a file. Density is a PNG's pixels to a unit of the scene.
func Render(s *scene.Scene, format Format, density float64) ([]byte, error) {
	switch format {
	case SVG:
		return s.SVG(), nil
	case TikZ:
		return s.TikZ(), nil
	}
	font, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		return nil, err
	}
	var p painter
	if format == PNG {
		p = newPNG(s, font, density)
	} else {
		p = newPDF(s)
	}
	for panel := range s.Panels() {
		p.moveOrigin(panel.Origin)
		for _, shape := range panel.Shapes {
			switch shape := shape.(type) {
			case scene.Box:
				p.path(shape.Outline())
			case scene.Path:
				p.path(shape)
			case scene.Raster:
				p.raster(shape)
			case scene.Text:
				if !canWrite(font, shape.Words) {
					return nil, fault.Limit("the built-in font cannot write %s", fault.Quote(shape.Words)).
						Hint("write an SVG file, which uses the viewer's fonts")
				}
				p.text(shape)
			}
		}
		p.moveOrigin(panel.Origin.Times(-1))
	}
	return p.file()
}

type painter interface {
	moveOrigin(by scene.Point)
	path(scene.Path)
	text(scene.Text)
	raster(scene.Raster)
	file() ([]byte, error)
}

// canWrite reports whether no letter would come out as an empty box.
func canWrite(font *sfnt.Font, text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		index, err := font.GlyphIndex(nil, r)
		return err != nil || index == 0
	})
}
