//go:build long

package canvas

import (
	"image"
	"strconv"
	"testing"

	"example.com/josephus/internal/input/names"
)

func TestPDFShowsWhatPNGDoes(t *testing.T) {
	t.Parallel()
	f := newFolder(t, "pdftoppm")
	for i, s := range append(samples(t), drawing(3, nil, names.List{"Фёдор", "Łucja", "Nguyễn"}, "")) {
		f.write("a.pdf", must(Render(s, PDF, 0)))
		f.run("pdftoppm", "-png", "-singlefile", "-r", strconv.Itoa(72*density), "a.pdf", "a")
		compare(t, i, f.image("a.png"), s, image.Point{})
	}
}
