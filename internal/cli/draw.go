package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/expr"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/report/story"
)

func (a *app) draw() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw N -o FILE",
		Short: "Draw moments of a game",
		Long: `Draw the soldiers with a dot for each life lost, those gone in grey, and an arrow
at the next skip, or with --visit at the soldier just visited. The end shows the
survivor, and each soldier's place in the order. Where the labels do not show it,
a grey arrow marks where the count starts and which way it goes.

The moment is the end, unless a list of rounds, laps or visits chooses others:
0 is the start, and "all" gives a grid of every one. A round is once through the
pattern, and a lap once round the circle.`,
		Example: `  josephus draw 41 --step 3 --one-based --lap 1 -o josephus.png
  josephus draw 13 --hit 4 --lives 4 --round 1..3,11..13 -o figure1.pdf
  josephus draw 13 --hit 4 --lives 3 --round 8 --width 5cm --no-title -o figure3.tex`,
	}
	pictureFlags(cmd)
	textFlag(cmd, "columns", "put this `NUMBER` of moments side by side")
	for _, unit := range units {
		textFlag(cmd, string(unit), "draw the game after each "+string(unit)+" in this `LIST`, or all", "all")
	}
	return a.gameCommand(cmd, (*invocation).draw)
}

var units = []story.Unit{story.Round, story.Lap, story.Visit}

func (in *invocation) draw() error {
	g, errGame := in.game(in.onlySize)
	file, errFile := in.pictureFile(800)
	columns, errColumns := in.number("columns", num.One, num.Zero)
	errMoments := in.exclude("each chooses the moments", "round", "lap", "visit")
	if err := cmp.Or(errGame, errFile, errColumns, errMoments); err != nil {
		return err
	}
	s, err := figure.Record(g, in.shownLabels())
	if err != nil {
		return err
	}
	moments := []figure.Moment{figure.End(s)}
	for _, unit := range units {
		list, err := optional(in, string(unit), func(text string) (num.List, error) {
			if strings.EqualFold(text, "all") {
				return nil, nil
			}
			return expr.ParseList(text)
		})
		if err == nil && list != nil {
			moments, err = figure.Moments(s, unit, *list)
		}
		if err != nil {
			return err
		}
	}
	picture, err := figure.Layout(s, moments, file.page, int(min(columns.ClampUint64(), figure.MaxPanels)))
	if err != nil {
		return err
	}
	return in.writePicture(picture, file)
}
