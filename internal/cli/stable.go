package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/report/question"
)

const defaultStableLives = "1..30"

func (a *app) findStable() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stable NS --hit K [--lives LS]",
		Short: "Find the sizes with one survivor for all these numbers of lives",
		Long: `List each n in NS that has one survivor for all the numbers of lives in LS.

The table formats add the survivor, and whether he is proved to survive
for every number of lives or only checked for LS. When one is skipped and then K
are hit, a theorem decides that at any size. For other patterns it is decided as
by "find period", within the budgets.`,
		Example: `  josephus find stable 2..60 --hit 4
  josephus find stable 2..60 --hit 5 --lives 1..100 --format csv
  josephus find stable 'k+2..5*k' --for k=2..6 --hit k`,
	}
	familyFlag(cmd)
	formatFlag(cmd, "bfile", "markdown", "latex")
	hideFlags(a.gameCommand(cmd, (*invocation).findStable), engine.LivesEach)
	cmd.Flags().Lookup("lives").Usage = "check the numbers of lives in the list `LS` (default " +
		defaultStableLives + ")"
	return cmd
}

func (in *invocation) findStable() error {
	livesText := cmp.Or(in.given["lives"], defaultStableLives)
	delete(in.given, "lives")
	sweep, err := in.sweep(false)
	if err != nil {
		return err
	}
	lives, errLives := sweep.Reader.Syntax.With(counts.N).List(livesText)
	format, errFormat := in.sizesFormat(sweep)
	if err := cmp.Or(fault.InOption(errLives, "lives"), errFormat); err != nil {
		return err
	}
	var refuted question.Smallest
	sweep.Question = question.Stable(lives, &refuted)
	err = sweep.Write(in.cmd.Context(), in.out, format)
	if n, found := refuted.Get(); found {
		in.warn(fault.Warn("n = %s has one survivor for the lives in %v, but not for all lives",
			n.Short(), fault.Option("lives")).
			Hint("csv and json tell which sizes are proved"))
	}
	return err
}
