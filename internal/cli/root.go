package cli

import "github.com/spf13/cobra"

// Command returns the tree of commands, for generating manuals and completions.
func Command() *cobra.Command { return newApp().root(nil) }

// root returns the tree of commands. If args begin with a command, those after it are left
// out, since building them all takes longer than a small game.
func (a *app) root(args []string) *cobra.Command {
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
groups:
	for _, group := range []struct {
		title    string
		commands []func() *cobra.Command
	}{
		{"Questions:", []func() *cobra.Command{a.survivor, a.order, a.who, a.when, a.cycles}},
		{"Research:", []func() *cobra.Command{a.table, a.batch, a.find, a.verify, a.pipe}},
		{"Cards and pictures:", []func() *cobra.Command{a.stack, a.trick, a.trace, a.draw, a.plot, a.serve}},
	} {
		root.AddGroup(&cobra.Group{ID: group.title, Title: group.title})
		for _, build := range group.commands {
			command := build()
			command.GroupID = group.title
			root.AddCommand(command)
			if len(args) > 0 && args[0] == command.Name() {
				break groups
			}
		}
	}
	root.AddCommand(rulesTopic())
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
