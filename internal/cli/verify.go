package cli

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/prose"
	"example.com/josephus/internal/core/solve"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/claims"
)

// rangeFlags are the flags that widen the range, and the part that each sets.
var rangeFlags = []struct {
	name, help string
	of         func(*claims.Range) *int
}{
	{"max-n", "try up to `N` soldiers", func(r *claims.Range) *int { return &r.N }},
	{"max-hit", "try up to `K` hits in a row, and steps up to K+1", func(r *claims.Range) *int { return &r.Hit }},
	{"max-lives", "try up to `L` lives", func(r *claims.Range) *int { return &r.Lives }},
	{
		"max-feline", "try Ruskey and Williams's results up to `N` soldiers",
		func(r *claims.Range) *int { return &r.Feline },
	},
}

func (a *app) verify() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify",
		Short: "Check each published claim against the simulator",
		Long: `Try each published claim on every game in a range, against the plain simulator.

We make two corrections to Insko and Sullivan's paper. Those statements appear as
printed, where they are expected to fail, and as corrected; notes below the table
try each on the paper's own example. If any verdict is not the expected one, the
exit status is 1.`,
		Example: `  josephus verify
  josephus verify --max-n 300 --max-hit 11 --format markdown`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return (&invocation{app: a, cmd: cmd, args: args}).verify()
		},
	}
	cmd.Flags().SortFlags = false
	for _, flag := range rangeFlags {
		textFlag(cmd, flag.name, fmt.Sprintf("%s (default %d)", flag.help, *flag.of(&claims.Default)))
	}
	formatFlag(cmd, "markdown", "latex")
	maxWorkFlag(cmd)
	return cmd
}

func (in *invocation) claimRange() (claims.Range, error) {
	r := claims.Default
	for _, flag := range rangeFlags {
		value, err := in.number(flag.name, num.I(*flag.of(&claims.Least)), num.I(*flag.of(&r)))
		if err != nil {
			return r, err
		}
		const most = 100_000 // far past any budget, and keeps products in 64 bits
		if value.ClampUint64() > most {
			return r, fault.Limit("%v cannot exceed %d", fault.Option(flag.name), most)
		}
		*flag.of(&r) = int(value.ClampUint64())
	}
	budget, err := in.maxWork()
	if err == nil && r.Steps() > budget {
		err = fault.Limit("this range would need a work budget of about %s", solve.Round(min(r.Steps(), 1e300))).
			Hint("narrow it, or raise %v (now %s)", fault.Option("max-work"), solve.Round(budget))
	}
	return r, err
}

func (in *invocation) verify() error {
	format, errFormat := in.format(output.Aligned)
	r, errRange := in.claimRange()
	if err := cmp.Or(in.noMoreArgs(), errFormat, errRange); err != nil {
		return err
	}
	var rows [][]output.Cell
	var notes prose.Document
	all, unexpected, progress := claims.All(), 0, in.progress.start()
	for i, claim := range all {
		v, err := claim.Check(in.cmd.Context(), r)
		if err != nil {
			return err
		}
		if !v.AsExpected() {
			unexpected++
		}
		rows = append(rows, []output.Cell{
			output.Text(v.Name), output.Number(num.I(v.Tried)),
			output.Text(v.Summary()), output.Text(v.Counterexample()),
		})
		if v.Correction != "" {
			notes = append(notes, prose.Block{Line: prose.Words(v.Correction)})
		}
		if progress != nil {
			progress(float64(i+1) / float64(len(all)))
		}
	}
	columns := []output.Column{
		{Name: "claim", Left: true}, {Name: "cases"}, {Name: "verdict", Left: true},
		{Name: "smallest counterexample", Left: true},
	}
	isData := format == output.CSV || format == output.JSON
	if isData {
		columns[3].Name = "counterexample"
	}
	err := output.Write(in.out, format, columns, rows)
	if err == nil && !isData {
		err = in.out.print("\n" + output.Typeset(format, notes))
	}
	if err != nil || unexpected == 0 {
		return err
	}
	return fmt.Errorf("%d of the verdicts are not as expected", unexpected)
}
