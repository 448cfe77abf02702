package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/search"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/table"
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

// printSteps searches each of a list of sizes. A size without a step is marked in its
// row, and the first of those gives the error, once the table is complete.
func (in *invocation) printSteps() error {
	sizes, errSizes := in.onlySizes()
	spec, errSpec := request.Spec(in.given, in.labels)
	format, errFormat := in.format(output.Aligned)
	if err := cmp.Or(errSizes, errSpec, errFormat); err != nil {
		return err
	}
	largest := sizes.Bounds().To
	if format == output.BFile {
		in.warn(output.BFileWarning(sizes, largest, false))
	}
	t := output.NewTable(format, output.Column{Name: "n", Width: output.Number(largest).Width()},
		output.Column{Name: "step"})
	stream := t.Stream(in.out)
	var refused table.Refusals
	var notFound error
	for n := range sizes.All() {
		step, err := in.searchStep(search.Setup{N: n, Spec: spec, Settings: in.settings})
		cell := output.Number(step)
		switch {
		case errors.Is(err, fault.ErrNotFound):
			cell = output.NotFound
			notFound = cmp.Or(notFound, fault.Within(err, "n = %v", n))
		case err != nil:
			cell = output.BeyondReach
			if err := refused.Count(err, "n = %v", n); err != nil {
				return fault.Within(err, "n = %v", n)
			}
		}
		if err := stream.Rows(t.AppendRow(nil, output.Number(n), cell)); err != nil {
			return err
		}
	}
	return cmp.Or(stream.Close(), refused.Err(), notFound)
}

func (in *invocation) searchStep(setup search.Setup) (num.Int, error) {
	ctx := in.cmd.Context()
	least, errMin := optional(in, "min", expr.Parse)
	most, errMax := optional(in, "max", expr.Parse)
	spared, errSpare := optional(in, "spare", in.soldiers)
	if err := cmp.Or(errMin, errMax, errSpare); err != nil {
		return num.Zero, err
	}
	bounds := search.Bounds{Min: least, Max: most}
	if spared != nil {
		return setup.StepSparing(ctx, *spared, bounds)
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

func (in *invocation) goal(n num.Int) (soldier, place num.Int, err error) {
	chosen, err := optional(in, "survivor", in.labels.Parse)
	if err == nil && chosen == nil {
		err = in.usage("--survivor is missing")
	}
	if err != nil {
		return soldier, place, err
	}
	place, err = in.number("place", num.One, n)
	return *chosen, place, err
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
