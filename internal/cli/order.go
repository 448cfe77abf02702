package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/order"
	"example.com/josephus/internal/report/question"
)

// maxExplainedOrder is the most places of an explained order, which is not streamed.
const maxExplainedOrder = 10_000

func (a *app) order() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "order N",
		Short: "List the soldiers in the order in which they leave",
		Long: `List the soldiers in the order in which they leave, the survivor last.
The order is streamed, so it starts at once however long it is.`,
		Example: `  josephus order 10 --hit 2
  josephus order 1e18 --step 1000 --from 5e17 --count 4
  josephus order --names class.txt --step 7 --format csv`,
	}
	textFlag(cmd, "from", "begin at place `P` (default 1)")
	textFlag(cmd, "count", "list at most `C` soldiers")
	questionFlags(cmd, "bfile")
	return a.gameCommand(cmd, func(in *invocation) error {
		g, err := in.game(in.onlySize)
		if err != nil {
			return err
		}
		from, err := in.number("from", num.One, num.One)
		if err != nil {
			return err
		}
		if err := g.CheckPlace(from); err != nil {
			return fault.InOption(err, "from")
		}
		count, err := in.number("count", num.Zero, g.N())
		if err != nil {
			return err
		}
		return in.printOrder(g, from, num.Min(count, g.N().Sub(from).Inc()))
	})
}

func (in *invocation) printOrder(g *engine.Game, place, count num.Int) error {
	format, err := in.format(output.Bare)
	if err != nil {
		return err
	}
	if format == output.BFile {
		in.warn(output.TermWarning(output.Soldier(in.labels, g.LastLabel())))
	}
	// A class list is not worth streaming on several cores.
	if !in.on("explain") && (!g.IsQuick() || g.N().ClampUint64() > engine.MaxShortOrder) {
		return order.Write(in.cmd.Context(), in.out, format, g, in.labels, place, count)
	}
	if limit := maxExplainedOrder / (1 + uint64(g.N().Bits())/10_000); count.ClampUint64() > limit {
		return fault.Limit("%v derives the first place only, and lists at most %d for this game",
			fault.Option("explain"), limit).
			Hint("ask for fewer")
	}
	var places num.List
	if !count.Is(0) {
		places = num.List{{From: place, To: place.Add(count).Dec()}}
	}
	return in.printAnswers(question.Of(g, in.labels), question.Who(eachListed), places)
}
