package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/order"
)

func (a *app) who() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "who N PLACE...",
		Short: "Find the soldier who leaves at each place",
		Long:  "Find the soldier who leaves at each place. Places count from 1; the survivor has place N.",
		Example: `  josephus who 52 45 50 52 --hit 3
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
		return answers.addEach("place", expr.Parse, g.CheckPlace, func(place num.Int) ([]output.Cell, error) {
			soldier, err := answers.game.Who(cmd.Context(), place)
			if err != nil {
				return nil, err
			}
			return []output.Cell{output.Number(place), output.Soldier(in.labels, soldier)}, nil
		})
	})
}
