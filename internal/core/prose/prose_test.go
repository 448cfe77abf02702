package prose

import (
	"strings"
	"testing"
)

func TestEveryFormat(t *testing.T) {
	fills := []string{"2^64-1", "-3", "2^64-1"}
	formula := Parse("floor(%v/k^(a + 1)) mod %v <= gcd(%v, X_1)*1e9", func() Formula {
		next := fills[0]
		fills = fills[1:]
		return Parse(next, nil)
	})
	d := Document{
		{Line: Line{{Words: "<Al> "}, {Formula: formula}}},
		{Line: Words("next"), Step: true},
		{Rows: [][]Line{{Words("m"), Words("9"), Words("10")}, {Words("J(m)"), Words("0"), Words("3")}}},
	}
	const tex = `$\lfloor (2^{64} - 1) / k^{a + 1} \rfloor \bmod (- 3) ` +
		`\le \gcd (2^{64} - 1, X_{1}) \cdot \mathrm{1e9}$`
	for _, c := range []struct{ format, got, want string }{
		{
			"text", strings.Join(d.Lines(), "\n"),
			"<Al> floor((2^64 - 1)/k^(a + 1)) mod (-3) <= gcd(2^64 - 1, X1)*1e9\n" +
				"  next\n  m      9  10\n  J(m)   0   3",
		},
		{
			"Markdown", d.Markdown(strings.ToUpper),
			"<AL> " + tex + "\n\n- NEXT\n\n| M | 9 | 10 |\n| :--- | ---: | ---: |\n| J(M) | 0 | 3 |\n",
		},
		{
			"LaTeX", d.LaTeX(strings.ToUpper),
			"<AL> " + tex + "\n\n\\begin{itemize}\n\\item[] NEXT\n\\end{itemize}\n\n" +
				"\\begin{tabular}{l|rr}\nM & 9 & 10 \\\\\n",
		},
		{"HTML", d.HTML(), "<p>&lt;Al&gt; <math"},
		{"MathML", d.HTML(), "<msup><mi>k</mi><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow></msup>"},
	} {
		if !strings.Contains(c.got, c.want) {
			t.Errorf("%s is\n%s\nwant\n%s", c.format, c.got, c.want)
		}
	}
}
