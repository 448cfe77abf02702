package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/input/request"
)

// The headings of the help, besides those of the rule's options.
const (
	ownGroup      = "This command" // any flag that has no other
	namesGroup    = "Names and cards"
	settingsGroup = "Solving"
)

// helpGroups lists the headings with the commonest flags first.
var helpGroups = []string{
	string(request.Common), ownGroup, namesGroup, string(request.Counting), string(request.Variants), settingsGroup,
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
	for _, heading := range helpGroups {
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
	cmd.Print(strings.Join(sections, "\n"))
	return nil
}
