package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/order"
	"example.com/josephus/internal/report/question"
)

func (a *app) cycles() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "cycles N",
		Short: "List the cycles of the order, or count the deals that restore a deck",
		Long: `Take the order as the permutation that takes the j-th label to the j-th soldier
who leaves, and list its cycles, one a line. Each begins with its least label.`,
		Example: `  josephus cycles 7 --step 3
  josephus cycles --deck --hit 3 --restore
  josephus cycles 313 --pattern DU --face-down --restore`,
	}
	cmd.Flags().Bool("restore", false, "print how many deals bring the deck back to its first order")
	faceDownFlag(cmd)
	formatFlag(cmd, "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.onlySize)
		if err != nil {
			return err
		}
		if in.on("restore") {
			return in.printAnswers(question.Of(g, in.labels), question.Restore(in.on("face-down")))
		}
		format, err := in.format(output.Bare)
		if err != nil {
			return err
		}
		return order.WriteCycles(cmd.Context(), a.out, format, g, in.labels, in.on("face-down"))
	})
}

func faceDownFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("face-down", false, "deal onto a face-down pile, which reverses each deal")
}
