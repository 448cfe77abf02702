package prose

import (
	"cmp"
	"html"
	"strings"
)

// HTML writes the document as well-formed XHTML: p elements, of which the steps
// have the class "step", tables, of which the listings have the class "listing", and MathML.
func (d Document) HTML() string {
	var text strings.Builder
	write := func(l Line) string { return l.write(html.EscapeString, Formula.inline) }
	for _, b := range d {
		switch {
		case b.Listing != nil:
			text.WriteString(b.Listing.html(write))
		case b.Rows != nil:
			for _, piece := range b.folded(pageWidth) {
				text.WriteString("<table>")
				for _, row := range piece {
					text.WriteString(`<tr><th scope="row">` + write(row[0]) + "</th>")
					text.WriteString("<td>" + strings.Join(cells(row[1:], write), "</td><td>") + "</td></tr>")
				}
				text.WriteString("</table>")
			}
		case b.Step:
			text.WriteString(`<p class="step">` + write(b.Line) + "</p>")
		default:
			text.WriteString("<p>" + write(b.Line) + "</p>")
		}
	}
	return text.String()
}

// inline gives each side of a relation an element of its own, since browsers
// break no line within one.
func (f Formula) inline() (text string) {
	for start, end := 0, 1; end <= len(f); end++ {
		if end == len(f) || f[end-1].Kind == Relation {
			text += `<math xmlns="http://www.w3.org/1998/Math/MathML">` + f[start:end].mathML() + "</math>"
			start = end
		}
	}
	return text
}

var mathSymbols = map[string]string{"*": "⋅", "-": "−", "<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;"}

var mathBrackets = map[string][2]string{"": {"(", ")"}, "floor": {"⌊", "⌋"}, "ceil": {"⌈", "⌉"}}

func (f Formula) mathML() string {
	var text strings.Builder
	for _, t := range f {
		element := t.element()
		if t.Index != nil {
			element = "<msub>" + element + t.Index.raised().mathML() + "</msub>"
		}
		if t.Power != nil {
			element = "<msup>" + element + t.Power.raised().mathML() + "</msup>"
		}
		text.WriteString(element)
	}
	return "<mrow>" + text.String() + "</mrow>"
}

func (t Term) element() string {
	symbol := cmp.Or(mathSymbols[t.Symbol], t.Symbol)
	switch {
	case t.Kind == Group:
		fence := func(side int) string { return `<mo stretchy="false">` + mathBrackets[t.Symbol][side] + "</mo>" }
		return "<mrow>" + fence(0) + t.Inside.mathML() + fence(1) + "</mrow>"
	case t.Kind == Number:
		return "<mn>" + symbol + "</mn>"
	case t.Kind == Relation || symbol == "mod":
		return `<mo lspace="0.28em" rspace="0.28em">` + symbol + "</mo>"
	case t.Kind == Operator:
		return "<mo>" + symbol + "</mo>"
	}
	return "<mi>" + symbol + "</mi>"
}
