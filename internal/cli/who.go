package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/report/order"
)

func (a *app) who() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "who N PLACE...",
		Short: "Find the soldier who leaves at each place",
		Long: `Find the soldier who leaves at each place. Places count from 1; the survivor
has place N. Each PLACE may be a range, a list, or a formula in n.`,
		Example: `  josephus who 52 45 50 52 --hit 3
  josephus who 41 1..5 n-1 --step 3
  josephus who 1e100 1e99 --step 3 --explain`,
	}
	questionFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.size)
		if err != nil {
			return err
		}
		answers, err := in.answers(g, order.Columns...)
		if err != nil {
			return err
		}
		places, err := in.subjects(g, false)
		if err != nil {
			return err
		}
		if in.on("explain") {
			places = places.Singly()
		}
		for _, r := range places {
			if err := answers.addOrder(r.From, r.Len()); err != nil {
				return err
			}
		}
		return answers.print(false)
	})
}
