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
)

const defaultStableLives = "1..30"

func (a *app) findStable() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stable NS --hit K [--lives LS]",
		Short: "Find the sizes with one survivor for all these numbers of lives",
		Long: `List each n in NS that has one survivor for all the numbers of lives in LS.

The formats csv and json add the survivor, and whether he is proved to survive
for every number of lives or only checked for LS. When one is skipped and then K
are hit, a theorem decides that at any size. For other patterns it is decided as
by "find period", within the budgets.`,
		Example: `  josephus find stable 2..60 --hit 4
  josephus find stable 2..60 --hit 5 --lives 1..100 --format csv`,
	}
	formatFlag(cmd)
	a.gameCommand(cmd, (*invocation).findStable)
	cmd.Flags().Lookup("lives").Usage = "check the numbers of lives in the list `LS` (default " +
		defaultStableLives + ")"
	return cmd
}

func (in *invocation) findStable() error {
	sizes, errSizes := in.onlySizes()
	lives, errLives := expr.ParseList(cmp.Or(in.given["lives"], defaultStableLives))
	delete(in.given, "lives")
	spec, errSpec := request.Spec(in.given, in.labels)
	format, errFormat := in.format(output.Bare)
	if err := cmp.Or(errSizes, fault.InOption(errLives, "lives"), errSpec, errFormat); err != nil {
		return err
	}

	columns := []output.Column{{Name: "n"}, {Name: "survivor"}, {Name: "proved"}}
	if format == output.Bare {
		columns = columns[:1]
	}
	t := output.NewTable(format, columns...)
	stream := t.Stream(in.out)
	setup := search.Setup{Spec: spec, Settings: in.settings.Quiet()}
	progress := in.settings.Progress
	tried, total, stable, noted := num.Zero, sizes.Len(), false, false
	for setup.N = range sizes.All() {
		found, err := setup.Stable(in.cmd.Context(), lives)
		if errors.Is(err, fault.ErrLimit) {
			return fault.Within(err, "n = %v", setup.N)
		}
		if found.Stable && err == nil {
			row := []output.Cell{
				output.Number(setup.N), output.Soldier(in.labels, found.Survivor), output.Bool(found.Proved),
			}
			stable = true
			err = stream.Rows(t.AppendRow(nil, row[:len(columns)]...))
		}
		if err != nil {
			return err
		}
		if found.Refuted && !noted {
			noted = true
			in.warn(fault.Warn("n = %s has one survivor for the lives in %v, but not for all lives",
				setup.N.Short(), fault.Option("lives")).
				Hint("csv and json tell which sizes are proved"))
		}
		tried = tried.Inc()
		if progress != nil {
			progress(num.Ratio(tried, total))
		}
	}
	if !stable {
		return fault.NotFound("none of these sizes has one survivor for all those lives")
	}
	return stream.Close()
}

// onlySizes is onlySize for a list.
func (in *invocation) onlySizes() (num.List, error) {
	text, err := in.sizeText()
	if err := cmp.Or(err, in.noMoreArgs()); err != nil {
		return nil, err
	}
	list, err := in.reader().List(text, 0)
	if err != nil {
		return nil, err
	}
	sizes, _ := list.Fixed()
	return sizes, nil
}
