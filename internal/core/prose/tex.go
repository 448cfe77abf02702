package prose

import (
	"cmp"
	"slices"
	"strings"

	"example.com/josephus/internal/core/lazy"
)

var texSymbols = map[string]string{"*": `\cdot`, "<=": `\le`, ">=": `\ge`, "mod": `\bmod`, "gcd": `\gcd`}

var texBrackets = map[string][2]string{"": {"(", ")"}, "floor": {`\lfloor`, `\rfloor`}, "ceil": {`\lceil`, `\rceil`}}

func (f Formula) tex() string {
	var terms []string
	for _, t := range f {
		text := cmp.Or(texSymbols[t.Symbol], t.Symbol)
		switch {
		case t.Kind == Group:
			text = texBrackets[t.Symbol][0] + " " + t.Inside.tex() + " " + texBrackets[t.Symbol][1]
		case t.Kind == Number && strings.Contains(text, "e"):
			text = `\mathrm{` + text + "}"
		}
		if t.Index != nil {
			text += "_{" + t.Index.raised().tex() + "}"
		}
		if t.Power != nil {
			text += "^{" + t.Power.raised().tex() + "}"
		}
		terms = append(terms, text)
	}
	return strings.NewReplacer("( ", "(", " )", ")", " ,", ",").Replace(strings.Join(terms, " "))
}

func (l Line) withTeX(escape func(string) string) string {
	return l.write(escape, func(f Formula) string { return "$" + f.tex() + "$" })
}

// overlongNumber matches more digits than fit on half a line.
var overlongNumber = lazy.Regexp(`\d{43,}`)

// breakableDigits lets LaTeX break each overlong number of some source, where it must.
func breakableDigits(source string) string {
	return overlongNumber().ReplaceAllStringFunc(source, func(digits string) string {
		const group = 10
		var groups []string
		for digits := range slices.Chunk([]byte(digits), group) {
			groups = append(groups, string(digits))
		}
		return strings.Join(groups, `\penalty900{}`)
	})
}

// Markdown writes the document with its formulas between dollar signs, as GitHub,
// Jupyter and Pandoc take them. Escape makes words safe.
func (d Document) Markdown(escape func(words string) string) string {
	var text strings.Builder
	write := func(l Line) string { return l.withTeX(escape) }
	for i, b := range d {
		if i > 0 && (!b.Step || !d[i-1].Step) {
			text.WriteByte('\n')
		}
		switch {
		case b.Listing != nil:
			text.WriteString(b.Listing.markdown(write))
		case b.Rows != nil:
			var pieces []string
			for _, piece := range b.folded(terminalWidth) {
				var rows []string
				for _, row := range piece {
					rows = append(rows, "| "+strings.Join(cells(row, write), " | ")+" |\n")
				}
				alignment := "| :--- " + strings.Repeat("| ---: ", len(piece[0])-1) + "|\n"
				pieces = append(pieces, rows[0]+alignment+strings.Join(rows[1:], ""))
			}
			text.WriteString(strings.Join(pieces, "\n"))
		case b.Step:
			text.WriteString("- " + write(b.Line) + "\n")
		default:
			text.WriteString(write(b.Line) + "\n")
		}
	}
	return text.String()
}

// LaTeX writes the document without a preamble, and needs no packages.
// Escape makes words safe.
func (d Document) LaTeX(escape func(words string) string) string {
	var text strings.Builder
	write := func(l Line) string { return breakableDigits(l.withTeX(escape)) }
	text.WriteString("\\begin{flushleft}\\setlength{\\parskip}{\\medskipamount}\n")
	for i, b := range d {
		switch {
		case b.Listing != nil:
			text.WriteString(b.Listing.latex(write))
		case b.Rows != nil:
			for _, piece := range b.folded(pageWidth) {
				text.WriteString(`\begin{tabular}{l|` + strings.Repeat("r", len(piece[0])-1) + "}\n")
				for _, row := range piece {
					text.WriteString(strings.Join(cells(row, write), " & ") + " \\\\\n")
				}
				text.WriteString("\\end{tabular}\n\n")
			}
		case b.Step:
			if i == 0 || !d[i-1].Step {
				text.WriteString("\\begin{itemize}\n")
			}
			text.WriteString(`\item[] ` + write(b.Line) + "\n")
			if i == len(d)-1 || !d[i+1].Step {
				text.WriteString("\\end{itemize}\n\n")
			}
		default:
			text.WriteString(write(b.Line) + "\n\n")
		}
	}
	return text.String() + "\\end{flushleft}\n"
}
