package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/picture/chart"
)

func (a *app) plot() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "plot NS -o FILE",
		Short: "Plot the survivor against n",
		Long: `Plot the survivor, or another answer of table, against n.

A parameter or a variable with a list, such as --hit 2,3,7, gets a series for each
value. If just two things vary, each over one range, the result is a heat map.`,
		Example: `  josephus plot 1..500 --step 3 -o survivors.svg
  josephus plot 1..200 --hit 2,3,7 --lives 2 -o series.tex
  josephus plot 1..300 --step 2..100 --relative -o heat.png
  josephus plot '2*k+1' --for k=1..200 --hit k --lives 3 -o family.svg`,
	}
	pictureFlags(cmd)
	cmd.Flags().Bool("relative", false, "divide each answer by n, so that small games show as clearly as large ones")
	familyFlag(cmd)
	tableQuestionFlags(cmd, "last")
	return a.gameCommand(cmd, func(in *invocation) error {
		sweep, errSweep := in.askedSweep()
		file, errFile := in.pictureFile(720)
		if err := cmp.Or(errSweep, errFile); err != nil {
			return err
		}
		picture, refused, err := chart.Layout(cmd.Context(), sweep, file.page, in.on("relative"))
		if err != nil {
			return err
		}
		return cmp.Or(in.writePicture(picture, file), refused.Err())
	})
}
