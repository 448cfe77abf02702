//go:build !js

package scene

import (
	"fmt"
	"image"
	"math/bits"
)

// maxRuns is the most rectangles written for a raster, so that TeX's memory holds them.
const maxRuns = 40_000

// tikz writes the cells as rectangles of PGF's system layer, which is far faster
// than \fill and needs no second file.
func (r Raster) tikz(f *tikzFile) {
	byColour, count := r.runs(1)
	for block := 2; count > maxRuns; block++ {
		byColour, count = r.runs(block)
	}
	cells := r.Cells.Rect.Size()
	unit := Point{r.Size.X / float64(cells.X), r.Size.Y / float64(cells.Y)}
	fmt.Fprintf(&f.body, "  \\begin{scope}[shift={%s}]\n  \\pgflowlevelsynccm\n", r.Low.tikz())
	f.body.WriteString(`  \def\cell#1 #2 #3 #4;{\csname pgfsys@rect\endcsname{#1bp}{-#2bp}{#3bp}{#4bp}}` + "\n")
	for _, index := range scattered(len(byColour)) {
		runs := byColour[index]
		if len(runs) == 0 {
			continue
		}
		red, green, blue, _ := r.Cells.Palette[index].RGBA()
		fmt.Fprintf(&f.body, "  \\definecolor{cells}{RGB}{%d,%d,%d}\\pgfsetfillcolor{cells}", red>>8, green>>8, blue>>8)
		for i, run := range runs {
			if i%4 == 0 {
				f.body.WriteString("\n  ")
			}
			// Cells overlap by a hair, or the paper would show between them.
			const hair = 0.08
			fmt.Fprintf(&f.body, `\cell %s %s %s %s;`,
				number(float64(run.Min.X)*unit.X), number(float64(run.Max.Y)*unit.Y),
				number(float64(run.Dx())*unit.X+hair), number(float64(run.Dy())*unit.Y+hair))
		}
		f.body.WriteString("\n  \\csname pgfsys@fill\\endcsname\n")
	}
	f.body.WriteString("  \\end{scope}\n")
}

// scattered returns the numbers below count, ordered by their reversed bits. Where
// cells share a pixel the last colour wins, so in order they would tint the picture.
func scattered(count int) (order []uint8) {
	for i := range 256 {
		if index := bits.Reverse8(uint8(i)); int(index) < count {
			order = append(order, index)
		}
	}
	return order
}

// runs merges the cells into squares with a side of block, and those into
// stretches of one colour along each row.
func (r Raster) runs(block int) (byColour [][]image.Rectangle, count int) {
	byColour = make([][]image.Rectangle, len(r.Cells.Palette))
	for y := 0; y < r.Cells.Rect.Dy(); y += block {
		var previous uint8
		for x := 0; x < r.Cells.Rect.Dx(); x += block {
			square := image.Rect(x, y, x+block, y+block).Intersect(r.Cells.Rect)
			index := r.firstColour(square)
			if runs := byColour[index]; index != 0 && index == previous {
				runs[len(runs)-1].Max = square.Max
			} else if index != 0 {
				byColour[index], count = append(runs, square), count+1
			}
			previous = index
		}
	}
	return byColour, count
}

// firstColour passes over transparent cells, so that a lone point is not lost.
func (r Raster) firstColour(square image.Rectangle) uint8 {
	for y := square.Min.Y; y < square.Max.Y; y++ {
		for x := square.Min.X; x < square.Max.X; x++ {
			if index := r.Cells.ColorIndexAt(x, y); index != 0 {
				return index
			}
		}
	}
	return 0
}
