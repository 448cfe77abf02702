// The static explorer draws no rasters, and package png would add to its download.

//go:build !js

package scene

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
)

// Raster is a grid of coloured cells, stretched over a rectangle. The first
// colour of its palette is transparent.
type Raster struct {
	Low, Size Point
	Cells     *image.Paletted
}

// Pixels returns the cells as an image of this size.
func (r Raster) Pixels(width, height int) *image.Paletted {
	pixels := image.NewPaletted(image.Rect(0, 0, width, height), r.Cells.Palette)
	cells := r.Cells.Rect.Size()
	for y := range height {
		for x := range width {
			pixels.SetColorIndex(x, y, r.Cells.ColorIndexAt((2*x+1)*cells.X/(2*width), (2*y+1)*cells.Y/(2*height)))
		}
	}
	return pixels
}

// sharp returns the cells with enough pixels each that no viewer blurs them.
func (r Raster) sharp() *image.Paletted {
	const mostPixels = 1800
	enlarged := func(cells int, length float64) int { return cells * max(min(int(3*length), mostPixels)/cells, 1) }
	return r.Pixels(enlarged(r.Cells.Rect.Dx(), r.Size.X), enlarged(r.Cells.Rect.Dy(), r.Size.Y))
}

// PNG returns the cells as a file.
func (r Raster) PNG() []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, r.sharp()) // fails only for an empty image
	return file.Bytes()
}

func (r Raster) svg(f *bytes.Buffer) {
	fmt.Fprintf(f, `<image %s preserveAspectRatio="none" xlink:href="data:image/png;base64,%s"/>`,
		svgArea(r.Low, r.Size), base64.StdEncoding.EncodeToString(r.PNG()))
}
