package cli

import (
	"strings"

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
For a triangle, end the range of a parameter, --who or --when at a formula in n.
Sizes that lack the place or the soldier asked about are left out.
A game beyond reach is marked in its row, and the exit status is then 3.`,
		Example: `  josephus table 1..100 --step 3 --one-based --format bfile
  josephus table 13,605 --hit 2..4 --lives 1,2 --format markdown
  josephus table 1..70 --hit 2 --when 0
  josephus table 3..20 --step i+1 --last 3
  josephus table 1..10 --step 1..n --one-based --format bfile
  josephus table 1..52 --pattern DU --restore`,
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
	textFlag(cmd, "who", "ask who leaves at place `P`: a number, a formula in n, or a list")
	textFlag(cmd, "when", "ask at which place soldier `X` leaves: a number, a formula in n, or a list")
	cmd.Flags().Bool("restore", false, "ask how many deals bring the deck back to its first order")
	cmd.Flags().Bool("cycles", false, "ask how many cycles the order has, as a permutation")
	faceDownFlag(cmd)
}

func (in *invocation) sweep() (*table.Sweep, error) {
	err := in.exclude("there is one question for all the games", "who", "when", "last", "restore", "cycles")
	if err != nil {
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
	return sweep, in.ask(sweep)
}

// ask gives a sweep the question that the flags choose.
func (in *invocation) ask(sweep *table.Sweep) error {
	switch {
	case in.on("restore"):
		sweep.AskRestore(in.on("face-down"))
	case in.on("cycles"):
		sweep.AskCycles(in.on("face-down"))
	case in.on("face-down"):
		return fault.Invalid("%v needs %v or %v", fault.Option("face-down"),
			fault.Option("restore"), fault.Option("cycles"))
	case in.has("who"):
		return in.askAbout("who", sweep, sweep.AskWho, sweep.AskWhoAtEach)
	case in.has("when") && in.labels.Names != nil:
		return fault.InOption(sweep.AskWhen(in.text("when")), "when")
	case in.has("when"):
		return in.askAbout("when", sweep, sweep.AskWhen, sweep.AskWhenEach)
	case in.has("last"):
		return fault.InOption(sweep.AskLast(in.text("last")), "last")
	}
	return nil
}

// askAbout passes the text of a flag to ask, or for @FILE the numbers in the file to
// askEach: as text, the lines 1 and 500 would pass for fifteen hundred.
func (in *invocation) askAbout(flag string, sweep *table.Sweep, ask func(string) error, askEach func(num.List)) error {
	text := in.text(flag)
	if strings.HasPrefix(text, "@") {
		list, err := in.numbers(text)
		if err == nil {
			askEach(list)
		}
		return fault.InOption(err, fault.Option(flag))
	}
	if err := ask(text); err != nil {
		return fault.InOption(err, fault.Option(flag))
	}
	if !isSingle(text) {
		in.warn(expr.CommaWarning(text).Within("%v", fault.Option(flag)))
	}
	in.warn(sweep.LabelWarning())
	return nil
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
