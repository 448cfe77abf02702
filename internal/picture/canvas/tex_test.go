//go:build long

package canvas

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/picture/scene"
)

// newTeXFolder is newFolder for a test that typesets TikZ, and may need other tools too.
func newTeXFolder(t *testing.T, tools ...string) folder {
	t.Helper()
	f := newFolder(t, append(tools, "pdflatex", "kpsewhich")...)
	f.needsTeXFiles("amsart.cls", "tikz.sty")
	return f
}

// needsTeXFiles is needed because TeX is often installed without some of its packages.
func (f folder) needsTeXFiles(files ...string) {
	f.Helper()
	for _, file := range files {
		if exec.CommandContext(f.Context(), "kpsewhich", file).Run() != nil {
			skipWithout(f.T, file)
		}
	}
}

// Each picture gets a page with a border, on which anything outside its box would show.
func TestTikZShowsWhatPNGDoes(t *testing.T) {
	t.Parallel()
	f := newTeXFolder(t, "pdftoppm")
	all := samples(t)
	const border = 32
	document := `\documentclass{amsart}\usepackage{tikz}\begin{document}`
	document += fmt.Sprintf(`\hoffset=%dbp \voffset=\hoffset`, border-72)
	for i, s := range all {
		f.write(fmt.Sprint(i, ".tex"), s.TikZ())
		document += fmt.Sprintf(`\pdfpagewidth=%.0fbp \pdfpageheight=%.0fbp \shipout\hbox{\input{%d}}`,
			s.Width+2*border, s.Height()+2*border, i)
	}
	f.write("a.tex", []byte(document+`\end{document}`))
	f.run("pdflatex", "-interaction=nonstopmode", "a.tex")
	f.run("pdftoppm", "-png", "-r", strconv.Itoa(72*density), "a.pdf", "a")
	for i, s := range all {
		compare(t, i, f.image(fmt.Sprintf("a-%d.png", i+1)), s, image.Pt(border, border).Mul(density))
	}
}

func TestTikZFitsAnArticle(t *testing.T) {
	t.Parallel()
	f := newTeXFolder(t)
	document := `\documentclass{amsart}\usepackage{tikz}\textwidth=12cm \begin{document}`
	for i, s := range []*scene.Scene{
		drawing(41, options{"lives": "2"}, nil, "0..11"), // more than a page
		drawing(41, options{"step": "3"}, nil, ""),
		drawing(100, options{"line": "true"}, nil, "3"),
		drawing(200, options{"lives": "2"}, nil, ""),
		plot(t, "1..300", options{"step": "2..200"}), // more cells than are written
	} {
		f.write(fmt.Sprint(i, ".tex"), s.TikZ())
		document += fmt.Sprintf(`\input{%d}\par`, i)
	}
	f.write("a.tex", []byte(document+`\end{document}`))
	log := f.run("pdflatex", "-interaction=nonstopmode", "a.tex")
	if strings.Contains(log, "Overfull") || strings.Contains(log, "Warning") {
		t.Error(log)
	}
}

func TestDocumentedPreambleSetsPolishAndVietnamese(t *testing.T) {
	t.Parallel()
	f := newTeXFolder(t, "pdftotext")
	f.needsTeXFiles("t5enc.def", "lmodern.sty", "t5lmss.fd")
	_, example, _ := strings.Cut(string(must(os.ReadFile("../../../docs/pictures.md"))), "```latex")
	preamble, _, _ := strings.Cut(example, "...")
	f.write("0.tex", drawing(3, nil, names.List{"Łucja Dąbek", "Nguyễn Thị", "Zoë"}, "").TikZ())
	f.write("a.tex", []byte(`\documentclass{amsart}`+preamble+`\begin{document}\input{0}\end{document}`))
	f.run("pdflatex", "-interaction=nonstopmode", "a.tex")
	if text := f.run("pdftotext", "a.pdf", "-"); !strings.Contains(text, "Dąbek") || !strings.Contains(text, "Nguyễn") {
		t.Errorf("the page reads\n%s", text)
	}
}
