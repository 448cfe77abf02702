package cli

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

func (a *app) when() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "when N SOLDIER...",
		Short: "Find each soldier's place in the order",
		Example: `  josephus when 52 28 16 48 --hit 3
  josephus when 41 30 --step 3 --clock
  josephus when 9 1..9 --pattern UUUD --one-based
  josephus when --deck QH --pattern DU`,
	}
	cmd.Flags().Bool("clock", false, "give the visit, from 1, on which he leaves")
	questionFlags(cmd)
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.size)
		if err != nil {
			return err
		}
		heading := "place"
		if in.on("clock") {
			heading = "clock"
		}
		answers, errFormat := in.answers(g, output.Column{Name: "soldier"}, output.Column{Name: heading})
		soldiers, err := in.subjects(g, true)
		if err := cmp.Or(errFormat, err); err != nil {
			return err
		}
		if err := answers.addExits(slices.Collect(soldiers.All())); err != nil {
			return err
		}
		return answers.print(false)
	})
}

// addExits adds each soldier's place, or his clock.
func (a *answers) addExits(soldiers []num.Int) error {
	ctx, ask := a.cmd.Context(), a.game.Place
	if a.on("clock") {
		ask = a.game.Clock
	} else if !a.on("explain") {
		places, err := a.game.Places(ctx, soldiers)
		for i, place := range places {
			a.add(output.Soldier(a.labels, soldiers[i]), output.Number(place))
		}
		return err
	}
	for _, soldier := range soldiers {
		answer, err := ask(ctx, soldier)
		if err != nil {
			return err
		}
		a.add(output.Soldier(a.labels, soldier), output.Number(answer))
	}
	return nil
}
