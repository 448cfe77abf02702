package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

// makeMenu gives a command that only holds others its help, and its answer to
// an unknown one.
func makeMenu(menu *cobra.Command) {
	menu.Args, menu.SuggestionsMinimumDistance = cobra.ArbitraryArgs, 2
	// The flags after a wrong command belong to the one that was meant.
	menu.Flags().SetInterspersed(false)
	menu.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return cmd.Help()
		}
		return noSuchCommand(cmd, args)
	}
}

func noSuchCommand(menu *cobra.Command, args []string) error {
	err := fault.Invalid("there is no command %s", fault.Quote(args[0]))
	switch similar := menu.SuggestionsFor(args[0]); {
	case menu.Flags().Lookup(args[0]) != nil:
		return err.Hint("did you mean %v?", fault.Option(args[0]))
	case len(similar) > 0:
		return err.Hint("did you mean %s?", strings.Join(similar, " or "))
	case !menu.HasParent() && isNumber(args[0]):
		words := append([]string{menu.Name(), "survivor"}, args...)
		if len(args) > 1 && isNumber(args[1]) {
			words = slices.Insert(words, 3, "--step")
		}
		return err.Hint("did you mean %s?", output.ShellCommand(words...))
	}
	return err.Hint("see %s --help", menu.CommandPath())
}

// suggestion returns the command with these arguments, and with the user's flags except one, which may be "".
func (in *invocation) suggestion(args []string, except string) string {
	words := append(strings.Fields(in.cmd.CommandPath()), args...)
	in.cmd.Flags().Visit(func(flag *pflag.Flag) {
		repeated, isRepeatable := flag.Value.(pflag.SliceValue)
		switch {
		case flag.Name == except:
		case isRepeatable:
			for _, value := range repeated.GetSlice() {
				words = append(words, "--"+flag.Name, value)
			}
		case flag.Value.Type() != "bool":
			words = append(words, "--"+flag.Name, flag.Value.String())
		case in.on(flag.Name):
			words = append(words, "--"+flag.Name)
		}
	})
	return output.ShellCommand(words...)
}

// commandFirst moves the command before any flags. Cobra would take it for the
// value of a switch, as in "--one-based survivor 41".
func commandFirst(menu *cobra.Command, args []string) []string {
	for i, arg := range args {
		at := slices.IndexFunc(menu.Commands(), func(c *cobra.Command) bool { return c.Name() == arg })
		if at < 0 || (i > 0 && !strings.HasPrefix(args[0], "-")) {
			continue
		}
		cmd := menu.Commands()[at]
		if i > 0 {
			if flag := cmd.Flags().Lookup(strings.TrimPrefix(args[i-1], "--")); flag != nil && flag.NoOptDefVal == "" {
				continue // it is that flag's value
			}
		}
		return append([]string{arg}, commandFirst(cmd, slices.Concat(args[:i], args[i+1:]))...)
	}
	return args
}

// checkTopic refuses help on a command that does not exist.
func checkTopic(help *cobra.Command, topic []string) error {
	if found, rest, err := help.Root().Find(topic); err == nil && len(rest) > 0 && found.HasSubCommands() {
		return noSuchCommand(found, rest)
	}
	return nil
}

// checkDashes names a flag whose hyphens a word processor has turned into a dash.
// It would pass for an argument, and stack would deal it as a card.
func checkDashes(root *cobra.Command, args []string) error {
	cmd, _, _ := root.Find(args) // the nearest command is enough
	for _, arg := range args {
		if arg == "--" {
			break
		}
		flag, _, _ := strings.Cut(arg, "=")
		plain := strings.Map(func(r rune) rune {
			if strings.ContainsRune("‐‑‒–—―−－", r) {
				return '-'
			}
			return r
		}, flag)
		name := strings.TrimLeft(plain, "-")
		if plain == flag || name == plain {
			continue
		}
		known := cmd.Flags().Lookup(name) != nil || name == "help" || name == "version"
		if len(name) == 1 && cmd.Flags().ShorthandLookup(name) != nil {
			return fault.Invalid("%s has a typographic dash", fault.Quote(flag)).
				Hint("type -%s with a plain hyphen", name)
		} else if known {
			return fault.Invalid("%s has a typographic dash", fault.Quote(flag)).
				Hint("type %v with plain hyphens", fault.Option(name))
		}
	}
	return nil
}

// similarFlags returns what may have been meant by an unknown flag: the choice that
// has its name, such as --format json, or else the flags that are spelled nearly alike.
func similarFlags(cmd *cobra.Command, name string) (meant []string) {
	// Cobra finds similar names only among commands, so each flag poses as one.
	lookalikes := &cobra.Command{SuggestionsMinimumDistance: min(2, len(name)/2)}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if slices.Contains(flag.Annotations[choicesKey], name) {
			meant = append(meant, "--"+flag.Name+" "+name)
		}
		lookalikes.AddCommand(&cobra.Command{Use: "--" + flag.Name, Run: func(*cobra.Command, []string) {}})
	})
	if meant != nil {
		return meant
	}
	return lookalikes.SuggestionsFor("--" + name)
}

// explainFlagError turns the flag parser's error into one with a hint.
func explainFlagError(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		switch name, letters := unknown.GetSpecifiedName(), unknown.GetSpecifiedShortnames(); {
		case strings.EqualFold(name, "k"):
			return request.AmbiguousK()
		case letters != "" && strings.ContainsAny(letters[:1], "0123456789.("):
			return fault.Invalid("%s is negative", fault.Quote("-"+letters)).
				Hint("sizes and places count from 1, and labels from 0")
		case cmd.HasSubCommands():
			return fault.Invalid("%v, or a command is missing before it", err).
				Hint("see %s --help", cmd.CommandPath())
		case cmd.Flags().Lookup(letters) != nil:
			return fault.Invalid("%s needs two hyphens: %v", fault.Quote("-"+letters), fault.Option(letters))
		case name == "for":
			return fault.Invalid("%v", err).Hint("variables are for table, plot and find")
		case letters == "":
			if meant := similarFlags(cmd, name); len(meant) > 0 {
				return fault.Invalid("%v", err).Hint("did you mean %s?", strings.Join(meant, " or "))
			}
		}
	}
	return fault.Invalid("%v", err).Hint("see %s --help", cmd.CommandPath())
}
