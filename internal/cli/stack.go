package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
)

func (a *app) stack() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stack CARD...",
		Short: "Arrange a deck so that it deals these cards in this order",
		Long: `List the deck, top card first, that deals these cards in this order. A skip
moves the top card under the deck, and a hit deals it.

With --names or --deck, those are the cards to deal.`,
		Example: `  josephus stack 2 3 5 7 11 13 17 --pattern DU
  josephus stack A 2 3 4 5 --spell 'ace two three four five'
  josephus stack --deck --hit 3
  josephus stack 1 2 3 4 5 --pattern UD --face-down`,
	}
	cmd.Flags().Bool("face-down", false, "deal onto a face-down pile, which then has these cards from the top")
	formatFlag(cmd)
	a.gameCommand(cmd, (*invocation).stack)
	cmd.Flags().Lookup("start").Usage = "visit position `X` of the deck first; the top is 0, or 1 with --one-based"
	return cmd
}

func (in *invocation) stack() error {
	format, err := in.format(output.Bare)
	if err != nil {
		return err
	}
	cards := []string(in.labels.Names)
	if cards == nil {
		cards = in.args
		in.args = nil
	}
	if err := in.noMoreArgs(); err != nil {
		return err
	}
	if len(cards) == 0 {
		return in.usage("the cards are missing")
	}
	looksLikeList := strings.ContainsAny(cards[0], ", ") || strings.Contains(cards[0], "..")
	if in.labels.Names == nil && len(cards) == 1 && looksLikeList {
		return in.usage(fault.Quote(cards[0]) + " would be a single card; give each as an argument of its own")
	}
	// The cards do not name positions here: where they stand is the answer.
	in.labels.Names = nil
	g, err := in.game(func() (num.Int, error) { return num.I(len(cards)), nil })
	if err != nil {
		return err
	}
	order, err := g.Indexes(in.cmd.Context())
	if err != nil {
		return err
	}
	if in.on("face-down") {
		slices.Reverse(order)
	}
	rows := make([][]output.Cell, len(cards))
	for i, card := range engine.Stack(cards, order) {
		rows[i] = []output.Cell{output.Number(num.I(i).Add(g.Rule.FirstLabel())), output.Text(card)}
	}
	return output.Write(in.out, format, []output.Column{{Name: "position"}, {Name: "card"}}, rows)
}
