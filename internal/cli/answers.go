package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve"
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
	derivation []string   // of the row to come
	explained  [][]string // by row
}

func questionFlags(cmd *cobra.Command, moreFormats ...string) {
	cmd.Flags().Bool("explain", false, "show the rule in words, and the derivation")
	formatFlag(cmd, moreFormats...)
}

func (in *invocation) answers(g *engine.Game, columns ...output.Column) (a *answers, err error) {
	a = &answers{invocation: in, game: g, columns: columns}
	if in.on("explain") {
		a.game = g.Explained(func(lines []string) { a.derivation = slices.Clone(lines) })
	}
	a.format, err = in.format(output.Bare)
	return a, err
}

func (a *answers) add(row ...output.Cell) {
	a.rows, a.explained, a.derivation = append(a.rows, row), append(a.explained, a.derivation), nil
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
		rule := a.game.Describe(output.Namer(a.labels))
		if a.format == output.Bare {
			return a.printProse(rule)
		}
		if a.format == output.BFile {
			return fault.Invalid("a bfile has no room for %v", fault.Option("explain"))
		}
		a.columns = append(slices.Clip(a.columns), output.Column{Name: "explanation"})
		for i, lines := range a.explained {
			if lines != nil {
				lines = append([]string{rule}, lines...)
			}
			a.rows[i] = append(a.rows[i], output.Text(strings.Join(lines, "\n")))
		}
	}
	if single && a.format == output.JSON {
		return output.WriteObject(a.out, a.columns, a.rows[0])
	}
	return output.Write(a.out, a.format, a.columns, a.rows)
}

// printProse puts each derivation before its answer, which keeps a line to itself.
func (a *answers) printProse(rule string) error {
	bare := output.NewTable(output.Bare, a.columns...)
	text := []byte(output.Paragraph("", rule))
	for i, row := range a.rows {
		if a.explained[i] != nil {
			text = append(text, '\n')
			for _, line := range a.explained[i] {
				text = append(text, output.Paragraph(line[:len(line)-len(strings.TrimLeft(line, " "))], line)...)
			}
			text = append(text, '\n')
		}
		text = bare.AppendRow(text, row...)
	}
	_, err := a.out.Write(text)
	return err
}
