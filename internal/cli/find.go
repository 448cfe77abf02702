package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/search"
)

func (a *app) find() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "find",
		Short: "Search for the step, the start or the sizes that give an outcome",
		Example: `  josephus find step 13 --survivor 0
  josephus find start 41 --step 3 --survivor 0
  josephus find size 1..1e18 --step 3 --survivor 0
  josephus find stable 2..60 --hit 4`,
	}
	cmd.AddCommand(a.findStep(), a.findStart(), a.findSize(), a.findStable(), a.findPeriod())
	return cmd
}

var errNoSurvivor = fault.Invalid("%v is missing", fault.Option("survivor"))

func (a *app) findSize() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "size NS --survivor XS",
		Short: "Find the numbers of soldiers at which a soldier survives",
		Long: `List each n in NS at which one of the soldiers XS survives, or leaves at place P.
XS and P may be formulas in n. If there is none, the exit status is 1.

With one life on a circle and soldiers such as 0, n-1 or n//2, whole runs of sizes
are passed over, so NS may be as long as 1..1e1000.`,
		Example: `  josephus find size 1..2e6 --step 3 --survivor n --one-based
  josephus find size 1..1e100 --step 4 --survivor 1..3 --one-based --format bfile
  josephus find size 3..99 --step 3 --survivor 0 --place n-1
  josephus find size 1..299 --hit 4 --lives 3 --survivor n-1`,
	}
	goalFlags(cmd, "save one of the soldiers `XS`")
	familyFlag(cmd)
	formatFlag(cmd, "bfile", "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) error {
		if !in.has("survivor") {
			return in.withUsage(errNoSurvivor)
		}
		sweep, s, err := in.searchSweep(false)
		if err != nil {
			return err
		}
		format, err := in.sizesFormat(sweep)
		if err != nil {
			return err
		}
		sweep.Question = s.Sizes()
		return sweep.Write(cmd.Context(), a.out, format)
	})
}

func (a *app) findStart() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "start N --survivor X",
		Short: "Find where to start so that a soldier survives",
		Example: `  josephus find start 13 --survivor 0 --step 13
  josephus find start --names class.txt --survivor Ana --step 7`,
	}
	goalFlags(cmd, "save soldier `X`")
	familyFlag(cmd)
	formatFlag(cmd, "bfile", "markdown", "latex")
	return hideFlags(a.gameCommand(cmd, (*invocation).findStart), search.NotForStart)
}

func (in *invocation) findStart() error {
	if !in.has("survivor") {
		return in.withUsage(errNoSurvivor)
	}
	sweep, s, err := in.searchSweep(true)
	if err != nil {
		return err
	}
	if s.Soldiers.Listed {
		return fault.Invalid("%v takes one soldier here", fault.Option("survivor"))
	}
	sweep.Question = s.Start()
	return in.printSweep(sweep)
}

func goalFlags(cmd *cobra.Command, survivorHelp string) {
	textFlag(cmd, "survivor", survivorHelp)
	textFlag(cmd, "place", "make that soldier leave at place `P` rather than last")
}
