package output

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/josephus/internal/core/num"
)

func TestWideTablesFitThePage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("this needs pdflatex: ", err)
	}
	var source strings.Builder
	source.WriteString(`\documentclass{article}\usepackage{longtable}\begin{document}` + "\n")
	var rows [][]Cell
	for _, digits := range []uint64{30, 40, 42, 43, 100, 400} {
		long := Number(num.U(10).Pow(digits).Dec())
		rows = append(rows, []Cell{long, long})
	}
	rows = append(rows, []Cell{Text(strings.Repeat("A claim, ", 9)), Text(strings.Repeat("and 100% more, ", 9))})
	for _, row := range rows {
		if err := Write(&source, LaTeX, []Column{{Name: "n"}, {Name: "x"}}, [][]Cell{row, row}); err != nil {
			t.Fatal(err)
		}
		source.WriteString("\n")
	}
	folder := t.TempDir()
	source.WriteString(`\end{document}`)
	if err := os.WriteFile(filepath.Join(folder, "a.tex"), []byte(source.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "a.tex")
	latex.Dir = folder
	if log, err := latex.CombinedOutput(); err != nil || strings.Contains(string(log), "Overfull") {
		t.Errorf("%v\n%s", err, log)
	}
}
