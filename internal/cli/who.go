package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/report/question"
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
	return a.gameCommand(cmd, func(in *invocation) error { return in.askEach(question.Who(eachListed)) })
}
