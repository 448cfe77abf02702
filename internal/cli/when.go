package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

func (a *app) when() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "when N SOLDIER...",
		Short: "Find each soldier's place in the order",
		Example: `  josephus when 52 28 16 48 --hit 3
  josephus when 41 30 --step 3 --clock
  josephus when --deck QH --pattern DU`,
	}
	cmd.Flags().Bool("clock", false, "give the visit, from 1, on which he leaves")
	questionFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.size)
		if err != nil {
			return err
		}
		heading, ask := "place", (*engine.Game).Place
		if in.on("clock") {
			heading, ask = "clock", (*engine.Game).Clock
		}
		answers, err := in.answers(g, output.Column{Name: "soldier"}, output.Column{Name: heading})
		if err != nil {
			return err
		}
		return answers.addEach("soldier", in.labels.Parse, g.CheckLabel, func(soldier num.Int) ([]output.Cell, error) {
			answer, err := ask(answers.game, cmd.Context(), soldier)
			return []output.Cell{output.Soldier(in.labels, soldier), output.Number(answer)}, err
		})
	})
}
