package cli

import "github.com/spf13/cobra"

// Command returns the tree of commands, for generating manuals and completions.
func Command() *cobra.Command { return newApp().root() }

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "josephus",
		Short: "Exact answers to Josephus-type questions, at any size",
		Long: `Soldiers stand in a circle; some are skipped, some lose a life. Who is left,
and in what order do the rest go?

Labels count from 0 unless --one-based is given; places always count from 1.
Numbers are exact and may be written as 1e18, 2^64-1 or 1,000,000.

Exit status: 0 answered; 1 nothing found, a check failed, or output could not be
written; 2 bad input; 3 beyond a limit; 130 interrupted.`,
		Example: `  josephus survivor 41 --step 3 --one-based     # the classic game
  josephus survivor 1e100 --hit 5 --lives 10    # skip 1, hit 5, ten lives each
  josephus order 13 --pattern UDD               # a card deal
  josephus serve                                # explore in a browser`,
		Version:           version(),
		SilenceUsage:      true,
		SilenceErrors:     true,
		DisableAutoGenTag: true,
	}
	root.SetOut(a.out)
	root.SetFlagErrorFunc(explainFlagError)
	for _, group := range []struct {
		title    string
		commands []*cobra.Command
	}{
		{"Questions:", []*cobra.Command{a.survivor(), a.order(), a.who(), a.when(), a.cycles()}},
		{"Research:", []*cobra.Command{a.table(), a.batch(), a.find(), a.verify()}},
		{"Cards and pictures:", []*cobra.Command{a.stack(), a.trick(), a.trace(), a.draw(), a.plot(), a.serve()}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, command := range group.commands {
			command.GroupID = group.title
			root.AddCommand(command)
		}
	}
	root.InitDefaultCompletionCmd()
	for _, command := range append(root.Commands(), root) {
		if command.HasSubCommands() {
			makeMenu(command)
		} else if command.ValidArgsFunction == nil {
			command.ValidArgsFunction = cobra.NoFileCompletions
		}
	}
	root.InitDefaultHelpCmd()
	if help, _, err := root.Find([]string{"help"}); err == nil {
		help.Args = checkTopic
	}
	return root
}
