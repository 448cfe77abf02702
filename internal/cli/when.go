package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/report/question"
)

func (a *app) when() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "when N SOLDIER...",
		Short: "Find each soldier's place in the order",
		Example: `  josephus when 52 28 16 48 --hit 3
  josephus when 41 30 --step 3 --clock
  josephus when 9 1..9 --pattern UUUD --one-based
  josephus when --deck QH --pattern DU`,
	}
	cmd.Flags().Bool("clock", false, "give the visit, from 1, on which he leaves")
	questionFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		if in.on("clock") {
			return in.askEach(question.Clock(eachListed))
		}
		return in.askEach(question.When(eachListed))
	})
}
