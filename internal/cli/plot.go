package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/chart"
)

func (a *app) plot() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "plot NS -o FILE",
		Short: "Plot the survivor against n",
		Long: `Plot the survivor, or another answer of table, against n.

A parameter given as a list, such as --hit 2,3,7, gets a series for each value.
If just two parameters vary, each over one range, the result is a heat map.`,
		Example: `  josephus plot 1..500 --step 3 -o survivors.svg
  josephus plot 1..200 --hit 2,3,7 --lives 2 -o series.pdf
  josephus plot 1..300 --step 2..100 -o heat.png`,
	}
	outputFlag(cmd, "svg", "png", "pdf")
	sweepFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		sweep, errSweep := in.sweep()
		format, errFormat := in.pictureFormat(canvas.SVG, canvas.PNG, canvas.PDF)
		if err := cmp.Or(errSweep, errFormat); err != nil {
			return err
		}
		file, refused, err := chart.Render(cmd.Context(), sweep, format)
		if err != nil {
			return err
		}
		return cmp.Or(in.writePicture(file), refused.Err())
	})
}
