package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/input/request"
)

// The headings of the help, besides those of the rule's options.
const (
	ownGroup      = "This command" // any flag that has no other
	namesGroup    = "Names and cards"
	settingsGroup = "Solving"
)

// helpGroups lists the headings of a command's help, with the commonest flags first.
var helpGroups = []string{string(request.Common), ownGroup, namesGroup, settingsGroup}

// moreRules stands for the groups that are rarely used.
const moreRules = "For rhymes, card deals, sieves, lines and other rules, see: josephus help rules\n"

// rulesTopic returns the help on all the flags of a rule.
func rulesTopic() *cobra.Command {
	cmd := &cobra.Command{Use: "rules", Short: "All the flags that describe a game"}
	cmd.SetHelpFunc(func(cmd *cobra.Command, _ []string) {
		all := new(cobra.Command)
		addRuleFlags(all)
		const intro = "These flags describe a game. With none, every second soldier is hit, and leaves.\n" +
			"Any number may be a formula in n, the number of soldiers.\n"
		sections := flagSections(all, string(request.Common), string(request.Counting), string(request.Variants))
		cmd.Print(intro, "\n", strings.Join(sections, "\n"))
	})
	return cmd
}

// addRuleFlags adds a flag for each option of the rule.
func addRuleFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	for _, option := range request.Options {
		if option.Kind == request.Switch {
			flags.Bool(option.Name(), false, option.Help)
		} else {
			textFlag(cmd, option.Name(), option.Help)
		}
		setGroup(flags.Lookup(option.Name()), string(option.Group))
	}
}

// hideFlags keeps options that a command refuses out of its help. They are still read, so that it can say why.
func hideFlags(cmd *cobra.Command, refused engine.Options) *cobra.Command {
	for _, option := range request.Options {
		if option.ID.Has(refused) {
			cmd.Flags().Lookup(option.Name()).Hidden = true
		}
	}
	return cmd
}

// groupKey is the annotation of a flag that holds its heading.
const groupKey = "group"

// addGroup calls add, and lists the flags that it adds to cmd under a heading.
func addGroup(cmd *cobra.Command, heading string, add func(*cobra.Command)) {
	earlier := map[string]bool{}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { earlier[flag.Name] = true })
	add(cmd)
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if !earlier[flag.Name] {
			setGroup(flag, heading)
		}
	})
}

func setGroup(flag *pflag.Flag, heading string) {
	if flag.Annotations == nil {
		flag.Annotations = map[string][]string{}
	}
	flag.Annotations[groupKey] = []string{heading}
}

// printGroupedUsage is cobra's usage text, but with the flags under their headings.
func printGroupedUsage(cmd *cobra.Command) error {
	sections := []string{"Usage:\n  " + cmd.UseLine() + "\n"}
	if cmd.HasExample() {
		sections = append(sections, "Examples:\n"+cmd.Example+"\n")
	}
	sections = append(append(sections, flagSections(cmd, helpGroups...)...), moreRules)
	cmd.Print(strings.Join(sections, "\n"))
	return nil
}

func flagSections(cmd *cobra.Command, headings ...string) (sections []string) {
	for _, heading := range headings {
		group := pflag.NewFlagSet(heading, pflag.ContinueOnError)
		group.SortFlags = false
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if cmp.Or(cmp.Or(flag.Annotations[groupKey]...), ownGroup) == heading {
				group.AddFlag(flag)
			}
		})
		if group.HasAvailableFlags() {
			sections = append(sections, heading+":\n"+group.FlagUsages())
		}
	}
	return sections
}
