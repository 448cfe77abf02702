package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/counts"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
)

func (a *app) find() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "find",
		Short: "Search for a step, a start, or sizes with one survivor for all lives",
		Example: `  josephus find step 13 --survivor 0
  josephus find start 41 --step 3 --survivor 0
  josephus find stable 2..60 --hit 4`,
	}
	cmd.AddCommand(a.findStep(), a.findStart(), a.findStable(), a.findPeriod())
	return cmd
}

func (a *app) findStep() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "step N (--survivor X | --spare XS)",
		Short: "Find the least step that saves a soldier or spares a set",
		Long: `Find the least step that saves a soldier, puts one at a given place, or leaves
a set of soldiers till last. If there is none, the exit status is 1.

N may be a list of sizes, such as 13..20. Each then gets a row.`,
		Example: `  josephus find step 13 --survivor 0
  josephus find step 13 --survivor 0 --place 3
  josephus find step 26 --spare 1..13 --one-based
  josephus find step 50 --survivor 17 --any-lives
  josephus find step 13..20 --survivor 13 --hit-first --one-based`,
	}
	goalFlags(cmd)
	familyFlag(cmd)
	textFlag(cmd, "spare", "leave exactly the soldiers `XS` till last")
	cmd.Flags().Bool("any-lives", false, "find a step, not the least, that works whatever the lives")
	textFlag(cmd, "min", "begin at step `Q` (default 1)")
	textFlag(cmd, "max", "end at step `Q`")
	formatFlag(cmd, "bfile")
	return a.gameCommand(cmd, func(in *invocation) error {
		const anyLives = "that step is constructed, for a survivor only"
		if err := cmp.Or(
			in.exclude("there is one goal at a time", "survivor", "spare"),
			in.exclude("a spared set has the last places", "spare", "place"),
			in.exclude(anyLives, "any-lives", "spare", "place"),
			in.exclude(anyLives, "any-lives", "min"),
			in.exclude(anyLives, "any-lives", "max"),
		); err != nil {
			return err
		}
		sweep, err := in.sweep(true)
		if err != nil {
			return err
		}
		if sweep.Question, err = in.stepQuestion(sweep.Reader); err != nil {
			return err
		}
		return in.printSweep(sweep)
	})
}

func (a *app) findStart() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "start N --survivor X",
		Short: "Find where to start so that a soldier survives",
		Example: `  josephus find start 13 --survivor 0 --step 13
  josephus find start --names class.txt --survivor Ana --step 7`,
	}
	goalFlags(cmd)
	formatFlag(cmd)
	return a.gameCommand(cmd, (*invocation).findStart)
}

func (in *invocation) findStart() error {
	n, errSize := in.onlySize()
	spec, errSpec := request.Spec(in.given, in.labels)
	if err := cmp.Or(errSize, errSpec); err != nil {
		return err
	}
	soldier, place, err := in.goal(n)
	if err != nil {
		return err
	}
	format, err := in.format(output.Bare)
	if err != nil {
		return err
	}
	start, err := search.Setup{N: n, Spec: spec, Settings: in.settings}.Start(in.cmd.Context(), soldier, place)
	if err != nil {
		return err
	}
	columns := []output.Column{{Name: "n"}, {Name: "start"}}
	row := []output.Cell{output.Number(n), output.Soldier(in.labels, start)}
	if format == output.JSON {
		return output.WriteObject(in.out, columns, row)
	}
	return output.Write(in.out, format, columns, [][]output.Cell{row})
}

func goalFlags(cmd *cobra.Command) {
	textFlag(cmd, "survivor", "save soldier `X`")
	textFlag(cmd, "place", "make that soldier leave at place `P` rather than last")
}

// goal returns the soldier and the place of a search among n. Either may be a formula in n.
func (in *invocation) goal(n num.Int) (soldier, place num.Int, err error) {
	ofSize := func(text string) (num.Int, error) {
		f, err := expr.ParseFormula(text, counts.N)
		if err != nil {
			return num.Zero, err
		}
		return f.At(counts.Scope{N: n})
	}
	readSoldier := ofSize
	if in.labels.Names != nil {
		readSoldier = in.labels.Parse
	}
	chosen, errSoldier := optional(in, "survivor", readSoldier)
	wanted, errPlace := optional(in, "place", ofSize)
	if chosen == nil {
		return soldier, place, in.usage("--survivor is missing")
	}
	place = *cmp.Or(wanted, &n)
	return *chosen, place, cmp.Or(errSoldier, errPlace, fault.AtLeast("place", place, num.One))
}
