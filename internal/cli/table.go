package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/table"
)

func (a *app) table() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table NS",
		Short: "Tabulate an answer over many games",
		Long: `Tabulate the survivor, or another answer, with a row for each game.

NS, --hit, --skip, --step and --lives take lists and ranges, such as 2,7,10..20.
Sizes that lack the place or the soldier asked about are left out.
A game beyond reach is marked in its row, and the exit status is then 3.`,
		Example: `  josephus table 1..100 --step 3 --one-based --format bfile
  josephus table 13,605 --hit 2..4 --lives 1,2 --format markdown
  josephus table 1..70 --hit 2 --when 0
  josephus table 3..20 --step i+1 --last 3`,
	}
	sweepFlags(cmd)
	textFlag(cmd, "last", "give the last `M` in leaving order, a column each")
	formatFlag(cmd, "bfile", "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) error {
		format, err := in.format(output.Aligned)
		if err != nil {
			return err
		}
		sweep, err := in.sweep()
		if err != nil {
			return err
		}
		if format == output.BFile {
			in.warn(sweep.BFileWarning())
		}
		return sweep.Write(cmd.Context(), a.out, format)
	})
}

func sweepFlags(cmd *cobra.Command) {
	textFlag(cmd, "who", "ask who leaves at place `P`, a number or a formula in n")
	textFlag(cmd, "when", "ask at which place soldier `X` leaves, who may be a formula in n")
}

func (in *invocation) sweep() (*table.Sweep, error) {
	if err := in.exclude("there is one question for all the games", "who", "when", "last"); err != nil {
		return nil, err
	}
	sizes, err := in.onlySizes()
	if err != nil {
		return nil, err
	}
	sweep, err := table.NewSweep(sizes, in.given, in.labels, in.settings)
	if err != nil {
		return nil, err
	}
	for _, axis := range sweep.Axes {
		in.warn(expr.CommaWarning(in.text(axis.Name)).Within("%v", fault.Option(axis.Name)))
	}
	for flag, ask := range map[string]func(string) error{
		"who": sweep.AskWho, "when": sweep.AskWhen, "last": sweep.AskLast,
	} {
		if in.has(flag) {
			err = fault.InOption(ask(in.text(flag)), fault.Option(flag))
		}
	}
	return sweep, err
}

// onlySizes is onlySize for a list.
func (in *invocation) onlySizes() (num.List, error) {
	text, err := in.sizeText()
	if err == nil {
		err = in.noMoreArgs()
	}
	if err != nil {
		return nil, err
	}
	return in.numbers(text)
}
