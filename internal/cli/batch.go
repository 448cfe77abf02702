package cli

import (
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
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
Commas, semicolons, tabs or spaces may separate the cells. Of an .xlsx workbook,
the first sheet with cells is read, or the one that --sheet names.

With --judge, a first line may count the cases and a row of zeros may end them.`,
		Example: `  josephus batch games.csv --format csv > answers.csv
  printf '41 3\n100 2\n' | josephus batch --columns n,step --one-based
  josephus batch tests.in --judge --columns n,step --one-based | diff - mine.out`,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
	}
	textFlag(cmd, "columns", "the `NAMES` of the columns, for a file without a header")
	cmd.Flags().Bool("judge", false, "read a contest's input, and print the bare answers")
	textFlag(cmd, "last", "list the last `M` in leaving order, or with n all of them in one column")
	formatFlag(cmd, "markdown", "latex")
	return a.gameCommand(cmd, func(in *invocation) error {
		job, err := in.batchJob()
		if err != nil {
			return err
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
		if path == "-" && in.inputTaken {
			return fault.Invalid("standard input cannot hold both a list and the games")
		}
		text, err := in.readFile(path)
		if err != nil {
			return err
		}
		job.Warn = in.warnIn(path)
		err = job.Run(cmd.Context(), text, a.out)
		if errors.Is(err, fault.ErrInvalid) {
			return inFile(path, err)
		}
		return err
	})
}

func (in *invocation) batchJob() (job batch.Job, err error) {
	job = batch.Job{Given: in.given, Judge: in.on("judge"), Labels: in.labels, Settings: in.settings}
	plain := output.Aligned
	if job.Judge {
		plain = output.Spaced
	}
	job.Format, err = in.format(plain)
	if err != nil {
		return job, err
	}
	// A bad flag is no fault of the file, and should not wait for it.
	if _, err := request.Spec(in.given, in.labels); err != nil {
		return job, err
	}
	if in.has("columns") {
		for name := range strings.SplitSeq(in.text("columns"), ",") {
			job.Columns = append(job.Columns, strings.TrimSpace(name))
		}
	}
	if strings.EqualFold(strings.TrimSpace(in.text("last")), "n") {
		job.WholeOrder = true
		return job, nil
	}
	last, err := in.number("last", num.One, num.Zero)
	if err == nil && last.ClampUint64() > batch.MaxColumns {
		err = fault.Limit("%v cannot exceed %d here, as each takes a column", fault.Option("last"), batch.MaxColumns).
			Hint("%v n gives each whole order in one column", fault.Option("last"))
	}
	job.Last = int(last.ClampUint64())
	return job, err
}
