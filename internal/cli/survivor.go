package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/report/question"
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
		if !in.has("last") {
			return in.printAnswers(question.Of(g, in.labels), question.Survivor())
		}
		last, err := in.number("last", num.One, num.One)
		if err := cmp.Or(err, question.CheckLast(last, g.N())); err != nil {
			return err
		}
		return in.printOrder(g, g.N().Sub(last).Inc(), last)
	})
}
