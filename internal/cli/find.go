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
	cmd.AddCommand(a.findStep(), a.findStart(), a.findStable())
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
		if in.labels.Names == nil && len(in.args) > 0 && !isSingle(in.args[0]) {
			return in.printSteps()
		}
		return in.printFound("step", func(setup search.Setup) (output.Cell, error) {
			step, err := in.searchStep(setup)
			return output.Number(step), err
		})
	})
}

func (in *invocation) searchStep(setup search.Setup) (num.Int, error) {
	ctx := in.cmd.Context()
	least, errMin := optional(in, "min", expr.Parse)
	most, errMax := optional(in, "max", expr.Parse)
	if err := cmp.Or(errMin, errMax); err != nil {
		return num.Zero, err
	}
	bounds := search.Bounds{Min: least, Max: most}
	if in.has("spare") {
		spared, err := in.spared()
		if err != nil {
			return num.Zero, err
		}
		return setup.StepSparing(ctx, spared, bounds)
	}
	soldier, place, err := in.goal(setup.N)
	switch {
	case err != nil:
		return num.Zero, err
	case in.on("any-lives"):
		return setup.StepAnyLives(ctx, soldier)
	}
	return setup.Step(ctx, soldier, place, bounds)
}

// spared returns the soldiers of --spare. They are read once, as they may come from standard input.
func (in *invocation) spared() (num.List, error) {
	if in.spare == nil {
		list, err := in.soldiers(in.text("spare"))
		if err != nil {
			return nil, fault.InOption(err, "spare")
		}
		in.spare = list
	}
	return in.spare, nil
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
	return a.gameCommand(cmd, func(in *invocation) error {
		return in.printFound("start", func(setup search.Setup) (output.Cell, error) {
			soldier, place, err := in.goal(setup.N)
			if err == nil {
				soldier, err = setup.Start(cmd.Context(), soldier, place)
			}
			if err != nil {
				return output.Cell{}, err
			}
			return output.Soldier(in.labels, soldier), nil
		})
	})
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
		return counts.OfSize(f, n)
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

// printFound runs a search that has one answer.
func (in *invocation) printFound(heading string, find func(search.Setup) (output.Cell, error)) error {
	n, errSize := in.onlySize()
	spec, errSpec := request.Spec(in.given, in.labels)
	answers, errFormat := in.answers(nil, output.Column{Name: "n"}, output.Column{Name: heading})
	if err := cmp.Or(errSize, errSpec, errFormat); err != nil {
		return err
	}
	found, err := find(search.Setup{N: n, Spec: spec, Settings: in.settings})
	if err != nil {
		return err
	}
	answers.add(output.Number(n), found)
	return answers.print(true)
}
