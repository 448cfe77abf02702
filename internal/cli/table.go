package cli

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
	"example.com/josephus/internal/report/table"
)

func (a *app) table() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table NS",
		Short: "Tabulate an answer over many games",
		Long: `Tabulate the survivor, or another answer, with a row for each game.

NS, --hit, --skip, --step and --lives take lists and ranges, such as 2,7,10..20,
or 10..90..5 in strides of 5. Any number may be a formula in n and in the
variables of --for. Sizes that lack the place or the soldier asked about are
left out. A game beyond reach is marked in its row, and the exit status is then 3.`,
		Example: `  josephus table 1..100 --step 3 --one-based --format bfile
  josephus table 5..20 --hit 2..6 --across hit --format latex
  josephus table '2*k+1' --for k=1..9 --hit k --lives k
  josephus table 1..70 --hit 2 --when 0
  josephus table 1..10 --step 1..n --one-based --format bfile
  josephus table 1..52 --pattern DU --restore`,
	}
	familyFlag(cmd)
	textFlag(cmd, "across", "give a column to each value of the parameter or variable `NAME`")
	tableQuestionFlags(cmd)
	formatFlag(cmd, "bfile", "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) error {
		format, errFormat := in.format(output.Aligned)
		sweep, err := in.askedSweep()
		if err == nil && in.has("across") {
			err = sweep.Across(in.text("across"))
		}
		if err := cmp.Or(errFormat, err); err != nil {
			return err
		}
		return sweep.Write(cmd.Context(), a.out, format)
	})
}

func familyFlag(cmd *cobra.Command) {
	cmd.Flags().StringArray("for", nil, "give a variable its values, as `NAME=LIST`; the first given changes slowest")
	_ = cmd.RegisterFlagCompletionFunc("for", cobra.NoFileCompletions) // fails only for a missing flag
}

// tableQuestionFlags adds a flag for each question that a table can be asked, but for some.
func tableQuestionFlags(cmd *cobra.Command, except ...string) {
	for _, flag := range question.Flags {
		switch {
		case slices.Contains(except, flag.Name):
		case flag.IsSwitch():
			cmd.Flags().Bool(flag.Name, false, flag.Help)
		default:
			textFlag(cmd, flag.Name, flag.Help)
		}
	}
	faceDownFlag(cmd)
}

// sweep returns the family of games that the argument and the flags describe.
func (in *invocation) sweep(numbersMayHaveCommas bool) (*table.Sweep, error) {
	sizes, err := in.sizeText()
	if err := cmp.Or(err, in.noMoreArgs()); err != nil {
		return nil, err
	}
	family := table.Family{
		For: in.texts("for"), Sizes: sizes, NumbersMayHaveCommas: numbersMayHaveCommas, Given: in.given,
	}
	sweep, err := table.NewSweep(family, in.reader(), in.settings)
	if err != nil {
		return nil, err
	}
	for _, option := range request.Options {
		if option.Kind == request.Number && sweep.Varies(option.Name()) {
			in.warn(expr.CommaWarning(in.text(option.Name())).Within("%v", fault.Option(option.Name())))
		}
	}
	return sweep, nil
}

// askedSweep is sweep with the question that the flags choose.
func (in *invocation) askedSweep() (*table.Sweep, error) {
	sweep, err := in.sweep(false)
	if err != nil {
		return nil, err
	}
	given := map[string]string{}
	for _, flag := range question.Flags {
		if in.on(flag.Name) {
			given[flag.Name] = in.text(flag.Name)
		}
	}
	sweep.Question, err = question.Read(sweep.Reader, given, in.on("face-down"))
	return sweep, err
}

// printSweep prints the table of a search, or for one game with one answer just that.
func (in *invocation) printSweep(sweep *table.Sweep) error {
	if q := &sweep.Question; sweep.IsOneGame() {
		g, subjects, err := sweep.Only()
		if err != nil {
			return err
		}
		if !q.Subjects.Listed && len(q.Answers) == 1 {
			return in.printAnswers(g, *q, subjects)
		}
	}
	format, err := in.format(output.Aligned)
	if err != nil {
		return err
	}
	return sweep.Write(in.cmd.Context(), in.out, format)
}

// sizesFormat returns the format for a list of sizes. Bare ones would not say which rule each belongs to.
func (in *invocation) sizesFormat(sweep *table.Sweep) (output.Format, error) {
	if sweep.VariesOnlySize() {
		return in.format(output.Bare)
	}
	return in.format(output.Aligned)
}
