package output

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode"
)

func TestTypesetCells(t *testing.T) {
	for _, c := range []struct {
		format     Format
		text, want string
	}{
		{Markdown, "a\tb\nc|", `a b<br>c\|`},
		{LaTeX, "a\n[b]", `\begin{tabular}[t]{@{}l@{}}a \\ {[}b{]}\end{tabular}`},
		{LaTeX, "a---b,,c", "a-{}-{}-b,{},c"},
		{LaTeX, "Zoe\u0308 Q♥", `Zoë Q\ensuremath{\heartsuit}`},
	} {
		if got := string(NewTable(c.format, Column{}).appendCell(nil, Text(c.text))); got != c.want {
			t.Errorf("%s writes %q as %s, want %s", c.format, c.text, got, c.want)
		}
	}
}

func TestNamesCompile(t *testing.T) {
	_, errProgram := exec.LookPath("pdflatex")
	errVietnamese := exec.CommandContext(t.Context(), "kpsewhich", "t5enc.def").Run()
	errFonts := exec.CommandContext(t.Context(), "kpsewhich", "lmodern.sty").Run()
	if err := cmp.Or(errProgram, errVietnamese, errFonts); err != nil && os.Getenv("JOSEPHUS_REQUIRE_TOOLS") == "" {
		t.Skip("this needs pdflatex, with vntex and Latin Modern: ", err)
	}
	european := []string{
		"ąćęłńóśźż", "áčďéěíňřšťúůýž", "őű", "ăâîșț", "ğışç",
		"āēģīķļņū", "ėįų", "đ", "þðæøå", "ßœëÿ", "„a” «b»", "a\n*b ♠",
	}
	vietnamese := "ơưđăâêôĩũ"
	for r := 'Ạ'; r <= 'ỹ'; r++ {
		if unicode.IsLower(r) {
			vietnamese += string(r)
		}
	}
	for preamble, texts := range map[string][]string{
		"": european,
		`\usepackage[T5,T1]{fontenc}\usepackage{lmodern}`: append(european, vietnamese),
	} {
		var rows [][]Cell
		for _, text := range texts {
			rows = append(rows, []Cell{Text(text), Text(strings.ToUpper(text))})
		}
		var table strings.Builder
		if err := Write(&table, LaTeX, []Column{{Name: "small"}, {Name: "capital"}}, rows); err != nil {
			t.Fatal(err)
		}
		folder := t.TempDir()
		source := `\documentclass{article}` + preamble + "\n\\begin{document}\n" + table.String() + `\end{document}`
		if err := os.WriteFile(filepath.Join(folder, "names.tex"), []byte(source), 0o666); err != nil {
			t.Fatal(err)
		}
		// A draft needs no fonts to be drawn.
		latex := exec.CommandContext(t.Context(), "pdflatex",
			"-draftmode", "-halt-on-error", "-interaction=nonstopmode", "names.tex")
		latex.Dir = folder
		if log, err := latex.CombinedOutput(); err != nil {
			t.Errorf("with the preamble %q: %v\n%s", preamble, err, log)
		}
	}
}
