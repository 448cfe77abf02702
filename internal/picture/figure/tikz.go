package figure

import (
	"bytes"
	"fmt"
	"math"

	"example.com/josephus/internal/output"
)

func tikzPoint(p Point) string { return fmt.Sprintf("(%.1f,%.1f)", p.X, p.Y) }

// tikz returns a tikzpicture to edit or to input. Its looks are styles, named once
// at the top.
func (s *Scene) tikz() []byte {
	var file bytes.Buffer
	line := func(format string, args ...any) { fmt.Fprintf(&file, format+"\n", args...) }
	line(`%% Needs \usepackage{tikz}. Include it with \input, in a \resizebox if it is too wide.`)
	line(`\begin{tikzpicture}[x=1pt, y=1pt,`)
	for _, style := range styles {
		stroke := ""
		if style.Line > 0 {
			stroke = fmt.Sprintf(", draw=%s, line width=%gpt", style.Stroke.Name, style.Line)
		}
		line(`  %s/.style={fill=%s%s},`, style.Name, style.Fill.Name, stroke)
	}
	line(`  next skip/.style={-stealth, draw=%s, line width=%gpt},`, blue.Name, arrowLine)
	line(`  words/.style={inner sep=0pt, font=\sffamily\fontsize{#1}{#1}\selectfont}]`)
	for _, ink := range inks {
		line(`\definecolor{%s}{RGB}{%d,%d,%d}`, ink.Name, ink.RGB.R, ink.RGB.G, ink.RGB.B)
	}
	for _, panel := range s.Panels {
		line("%% %s", panel.Title)
		line(`\begin{scope}[shift={%s}]`, tikzPoint(panel.Origin))
		for _, disc := range panel.Discs {
			line(`  \path[%s] %s circle[radius=%g];`, disc.Style.Name, tikzPoint(disc.Centre), disc.Radius)
		}
		for _, arrow := range panel.Arrows {
			line(`  \path[next skip] %s -- %s;`, tikzPoint(arrow.From), tikzPoint(arrow.To))
		}
		for _, text := range panel.Texts {
			turn := ""
			if text.Radians != 0 {
				turn = fmt.Sprintf(", rotate=%.1f", text.Radians*180/math.Pi)
			}
			line(`  \node[words=%g, text=%s%s] at %s {%s};`, text.Size, text.Ink.Name, turn, tikzPoint(text.Centre), output.TeXText(text.Words))
		}
		line(`\end{scope}`)
	}
	line(`\end{tikzpicture}`)
	return file.Bytes()
}
