package cli

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// answers gathers the rows of a question, with their derivations if --explain is
// given, and prints them once all are found.
type answers struct {
	*invocation
	game       *question.Game
	question   question.Question
	format     output.Format
	columns    []output.Column
	rows       [][]output.Cell
	wording    explain.Wording
	derivation prose.Document   // of the row to come
	explained  []prose.Document // by row
}

func questionFlags(cmd *cobra.Command, moreFormats ...string) {
	cmd.Flags().Bool("explain", false, "show the rule in words, and the derivation")
	cmd.Flags().Bool("explain-all", false, "as --explain, with no laps or digits left out")
	cmd.PreRunE = func(cmd *cobra.Command, _ []string) error {
		if all, err := cmd.Flags().GetBool("explain-all"); !all {
			return err
		}
		return cmd.Flags().Set("explain", "true")
	}
	formatFlag(cmd, append(moreFormats, "markdown", "latex")...)
}

// answers prepares to ask a question. Its rows begin with n, unless they begin with their subject.
func (in *invocation) answers(g *question.Game, q question.Question) (a *answers, err error) {
	a = &answers{invocation: in, game: g, question: q}
	if !q.Subjects.Listed {
		a.columns = []output.Column{{Name: "n"}}
	}
	for _, column := range q.Columns() {
		a.columns = append(a.columns, output.Column{Name: column.Name})
	}
	if in.on("explain") {
		a.wording, g.Labels = in.wording(), in.shownLabels()
		var reader explain.Reader
		g.Game = g.Derived(a.wording, func(d explain.Derivation) {
			a.derivation = d.Document
			// In csv and json, each row has to stand alone.
			if a.format != output.CSV && a.format != output.JSON {
				a.derivation = reader.Unread(d)
			}
		})
	}
	a.format, err = in.format(output.Bare)
	return a, err
}

// printAnswers asks a question of one game, about each of some groups of subjects, or once if there are none.
func (in *invocation) printAnswers(g *question.Game, q question.Question, groups ...num.List) error {
	a, err := in.answers(g, q)
	if groups == nil {
		groups = []num.List{nil}
	}
	for i := 0; i < len(groups) && err == nil; i++ {
		err = a.ask(groups[i])
	}
	if err != nil {
		return question.Strictly(err)
	}
	return a.print()
}

// askEach asks a question about the subjects that follow N among the arguments.
func (in *invocation) askEach(q question.Question) error {
	played, err := in.game(in.size)
	if err != nil {
		return err
	}
	g := question.Of(played, in.labels)
	subjects, err := in.subjects(g, &q)
	if err != nil {
		return err
	}
	if !in.on("explain") {
		return in.printAnswers(g, q, subjects)
	}
	// Only the first answer of a group is derived.
	var groups []num.List
	for subject := range subjects.All() {
		groups = append(groups, num.Single(subject))
	}
	return in.printAnswers(g, q, groups...)
}

// eachListed stands for subjects that each get a row, and are given when the question is asked.
var eachListed = request.Subjects{Listed: true}

// wording returns the names of the soldiers, and the numbers as they were typed.
func (in *invocation) wording() explain.Wording {
	w := explain.Wording{Typed: map[string]string{}, AllSteps: in.on("explain-all"), AllStepsOption: "--explain-all"}
	if in.reply != nil {
		w.AllStepsOption = keyOf("explain-all")
	}
	if shown := in.shownLabels(); shown.Names != nil {
		w.Name = output.Namer(shown)
	}
	const mostDigits = expr.Digits(10_000)
	for _, text := range slices.Concat(in.cmd.Flags().Args(), slices.Sorted(maps.Values(in.given))) {
		if value, err := mostDigits.Parse(text); err == nil {
			w.Typed[value.String()] = text
		}
	}
	return w
}

func (a *answers) ask(subjects num.List) error {
	var start []output.Cell
	if !a.question.Subjects.Listed {
		start = []output.Cell{output.Number(a.game.N())}
	}
	return a.question.Ask(a.cmd.Context(), a.game, subjects, start, func(row []output.Cell) {
		a.rows = append(a.rows, slices.Clone(row))
		a.explained = append(a.explained, a.derivation)
		a.derivation = nil
	})
}

// print writes the rows. In JSON, a question with a single answer is one object.
func (a *answers) print() error {
	if a.on("explain") {
		rule := prose.Document{{Line: prose.Words(a.wording.Retype(a.game.Describe(output.Namer(a.shownLabels()))))}}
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
	if !a.question.Subjects.Listed && a.format == output.JSON {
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
