package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
)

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
		{"Questions:", []*cobra.Command{a.survivor(), a.order(), a.who(), a.when()}},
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
	return root
}

// makeMenu gives a command that only holds others its help, and its answer to
// an unknown one.
func makeMenu(menu *cobra.Command) {
	menu.Args, menu.SuggestionsMinimumDistance = cobra.ArbitraryArgs, 2
	// The flags belong to the command that was meant; its name is the thing to report.
	menu.FParseErrWhitelist.UnknownFlags = true
	menu.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return cmd.Help()
		}
		advice := "see " + cmd.CommandPath() + " --help"
		if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 {
			advice = "did you mean " + strings.Join(similar, " or ") + "?"
		}
		return fault.Invalid("there is no command %s; %s", fault.Quote(args[0]), advice)
	}
}

func explainFlagError(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		switch name, letters := unknown.GetSpecifiedName(), unknown.GetSpecifiedShortnames(); {
		case strings.EqualFold(name, "k"):
			return request.AmbiguousK()
		case letters != "" && strings.ContainsAny(letters[:1], "0123456789.("):
			return fault.Invalid("%s is negative; sizes and places count from 1, and labels from 0", fault.Quote("-"+letters))
		}
	}
	return fault.Invalid("%v; see %s --help", err, cmd.CommandPath())
}
