package cli

import (
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/batch"
)

func (a *app) batch() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "batch [FILE]",
		Short: "Answer a file of games, one a row",
		Long: `Answer a file of games, or standard input, and append the answer to each row.

The header names the columns: n, and any of the game flags. A place column asks
for the soldier, a soldier column for the place, and otherwise the answer is the
survivor. Other columns are kept, and flags supply what a row leaves out.
Commas, semicolons, tabs or spaces may separate the cells.`,
		Example: `  josephus batch games.csv --format csv > answers.csv
  printf '41 3\n100 2\n' | josephus batch --columns n,step --one-based`,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
	}
	textFlag(cmd, "columns", "the `NAMES` of the columns, for a file without a header")
	formatFlag(cmd, "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) (err error) {
		job := batch.Job{Labels: in.labels, Settings: in.settings}
		if job.Format, err = in.format(output.Aligned); err != nil {
			return err
		}
		if job.Spec, err = request.Spec(in.given, in.labels); err != nil {
			return err
		}
		if in.has("columns") {
			for name := range strings.SplitSeq(in.text("columns"), ",") {
				job.Columns = append(job.Columns, strings.TrimSpace(name))
			}
		}
		path := "-"
		if len(in.args) > 0 {
			path, in.args = in.args[0], in.args[1:]
		} else if isTerminal(os.Stdin) {
			return in.usage("the file is missing")
		}
		if len(in.args) > 0 {
			return in.usage("only one file can be answered at a time")
		}
		if path == "-" && in.text("names") == "-" {
			return fault.Invalid("standard input cannot hold both %v and the games", fault.Option("names"))
		}
		text, err := readText(path)
		if err != nil {
			return err
		}
		if err = job.Run(cmd.Context(), text, a.out); errors.Is(err, fault.ErrInvalid) {
			return inFile(path, err)
		}
		return err
	})
}
