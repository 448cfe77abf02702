package cli

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/output"
)

// answers gathers the rows of a question, with their derivations if --explain is
// given, and prints them once all are found.
type answers struct {
	*invocation
	game       *engine.Game
	format     output.Format
	columns    []output.Column
	rows       [][]output.Cell
	wording    explain.Wording
	derivation prose.Document   // of the row to come
	explained  []prose.Document // by row
}

func questionFlags(cmd *cobra.Command, moreFormats ...string) {
	cmd.Flags().Bool("explain", false, "show the rule in words, and the derivation")
	formatFlag(cmd, append(moreFormats, "markdown", "latex")...)
}

func (in *invocation) answers(g *engine.Game, columns ...output.Column) (a *answers, err error) {
	a = &answers{invocation: in, game: g, columns: columns}
	if in.on("explain") {
		a.wording = in.wording()
		a.game = g.Derived(a.wording, func(d explain.Derivation) { a.derivation = d.Document })
	}
	a.format, err = in.format(output.Bare)
	return a, err
}

// wording returns the names of the soldiers, and the numbers as they were typed.
func (in *invocation) wording() explain.Wording {
	w := explain.Wording{Typed: map[string]string{}}
	if in.labels.Names != nil {
		w.Name = output.Namer(in.labels)
	}
	const mostDigits = expr.Digits(10_000)
	for _, text := range slices.Concat(in.cmd.Flags().Args(), slices.Sorted(maps.Values(in.given))) {
		if value, err := mostDigits.Parse(text); err == nil {
			w.Typed[value.String()] = text
		}
	}
	return w
}

func (a *answers) add(row ...output.Cell) {
	a.rows = append(a.rows, row)
	a.explained = append(a.explained, a.derivation)
	a.derivation = nil
}

// addOrder adds so many places of the order.
func (a *answers) addOrder(place, count num.Int) error {
	return a.game.Order(a.cmd.Context(), place, count, solve.Each(func(soldier num.Int) error {
		a.add(output.Number(place), output.Soldier(a.labels, soldier))
		place = place.Inc()
		return nil
	}))
}

// print writes the rows. In JSON, a question with a single answer is one object.
func (a *answers) print(single bool) error {
	if a.on("explain") {
		rule := prose.Document{{Line: prose.Words(a.wording.Retype(a.game.Describe(output.Namer(a.labels))))}}
		switch a.format {
		case output.Bare:
			return a.printProse(rule)
		case output.BFile:
			return fault.Invalid("a bfile has no room for %v", fault.Option("explain"))
		case output.Markdown, output.LaTeX:
			document := slices.Concat(rule, slices.Concat(a.explained...))
			if err := a.out.print(output.Typeset(a.format, document) + "\n"); err != nil {
				return err
			}
		default:
			a.addExplanations(rule)
		}
	}
	if single && a.format == output.JSON {
		return output.WriteObject(a.out, a.columns, a.rows[0])
	}
	return output.Write(a.out, a.format, a.columns, a.rows)
}

// addExplanations adds the derivations as a column of plain text.
func (a *answers) addExplanations(rule prose.Document) {
	a.columns = append(slices.Clip(a.columns), output.Column{Name: "explanation"})
	for i, derivation := range a.explained {
		var lines []string
		if derivation != nil {
			lines = slices.Concat(rule, derivation).Lines()
		}
		a.rows[i] = append(a.rows[i], output.Text(strings.Join(lines, "\n")))
	}
}

// printProse puts each derivation before its answer, which keeps a line to itself.
func (a *answers) printProse(rule prose.Document) error {
	bare := output.NewTable(output.Bare, a.columns...)
	text := []byte(output.Typeset(output.Bare, rule))
	for i, row := range a.rows {
		if a.explained[i] != nil {
			text = append(text, "\n"+output.Typeset(output.Bare, a.explained[i])+"\n"...)
		}
		text = bare.AppendRow(text, row...)
	}
	_, err := a.out.Write(text)
	return err
}
