package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

func (a *app) survivor() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "survivor N",
		Short: "Find the last of N soldiers",
		Example: `  josephus survivor 41 --step 3 --one-based
  josephus survivor 605 --hit 7 --explain
  josephus survivor 1e100+2 --hit 5 --lives 10
  josephus survivor --deck --hit 3 --last 4`,
	}
	textFlag(cmd, "last", "list the last `M` in leaving order")
	questionFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.onlySize)
		if err != nil {
			return err
		}
		if in.has("last") {
			last, err := in.number("last", num.One, num.One)
			if err != nil {
				return err
			}
			if g.N().Less(last) {
				return fault.Invalid("%v must be at most the number of soldiers, %v, not %v",
					fault.Option("last"), g.N(), last)
			}
			return in.printOrder(g, g.N().Sub(last).Inc(), last)
		}
		answers, err := in.answers(g, output.Column{Name: "n"}, output.Column{Name: "survivor"})
		if err != nil {
			return err
		}
		survivor, err := answers.game.Who(cmd.Context(), g.N())
		if err != nil {
			return err
		}
		answers.add(output.Number(g.N()), output.Soldier(in.labels, survivor))
		return answers.print(true)
	})
}
