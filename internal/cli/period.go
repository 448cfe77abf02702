package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/explain"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

func (a *app) findPeriod() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "period NS",
		Short: "Find how the survivor repeats as the lives grow",
		Long: `For each n in NS, find the least period of the survivor in the number of lives,
and the least number of lives from which it holds. Every fixed pattern has one.
Both are exact. Period 1 means that the survivor settles, as --lives inf needs.

Where a theorem gives a period, as when n is coprime to the length of the
pattern, n may have any size. A game beyond reach is marked in its row, and the
exit status is then 3.`,
		Example: `  josephus find period 424 --hit 5
  josephus find period 8 --hit 5 --explain
  josephus find period 2^a --for a=3..10 --hit 5
  josephus find period 1..40 --pattern UDD --line --format csv`,
	}
	familyFlag(cmd)
	cmd.Flags().Bool("explain", false, "say what the numbers mean, and list the survivors of a short period")
	formatFlag(cmd, "bfile", "markdown", "latex")
	return hideFlags(a.gameCommand(cmd, (*invocation).findPeriod),
		engine.WaysOfGivingLives|engine.Opening|engine.Held|engine.Sieve)
}

func (in *invocation) findPeriod() error {
	format, errFormat := in.format(output.Aligned)
	sweep, err := in.sweep(false)
	if err := cmp.Or(errFormat, err); err != nil {
		return err
	}
	if err := engine.CheckLivesAreOpen(sweep.Spec.Given()); err != nil {
		return err
	}
	var wording *explain.Wording
	if in.on("explain") {
		wording = new(in.wording())
	}
	sweep.Question = question.Period(wording)
	switch {
	case wording == nil || format == output.CSV || format == output.JSON:
		return sweep.Write(in.cmd.Context(), in.out, format)
	case format == output.BFile:
		return fault.Invalid("a bfile has no room for %v", fault.Option("explain"))
	}
	return sweep.WriteExplained(in.cmd.Context(), in.out, format)
}
