package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/story"
)

func (a *app) trick() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trick [N]",
		Short: "Print a performer's crib for a card trick",
		Long: `Print a one-page crib: how to deal, which cards to glimpse to predict the last
few, and on which deal the card at any position appears. Positions count from 1.
With --spell it also gives the stack that makes each word bring up its own card.

N is 52 unless given. With no N and no game flag, this is the paper's trick,
--hit 3. The formats csv and json give the table of positions and deals.`,
		Example: `  josephus trick
  josephus trick 13 --pattern DU --last 1
  josephus trick 5 --spell 'ace two three four five'
  josephus trick --deck --hit 3`,
	}
	textFlag(cmd, "last", "predict the last `M` cards (default 4)")
	formatFlag(cmd)
	a.gameCommand(cmd, (*invocation).trick)
	cmd.Flags().Lookup("start").Usage = "begin at position `X`, counted from 1"
	cmd.Flags().Lookup("one-based").Usage = "no effect: positions always count from 1 here"
	return cmd
}

// defaultTrick fills in the size and the rule where the user gave none. It returns
// a caveat if the rule is then not the paper's.
func (in *invocation) defaultTrick() (caveat string) {
	hasSize := len(in.args) > 0 || in.labels.Names != nil
	if !hasSize {
		in.args = []string{"52"}
	}
	_, oneBased := in.given["one-based"]
	switch {
	case !hasSize && len(in.given) == 0:
		in.given["hit"] = "3"
	case len(in.given) == 0 || (oneBased && len(in.given) == 1):
		return "No rule was given, so this deal is one under, one down. " +
			"For the trick of Insko and Sullivan's paper, use: josephus trick 52 --hit 3"
	}
	return ""
}

func (in *invocation) trick() error {
	caveat := in.defaultTrick()
	in.given["one-based"] = "true"
	in.labels = in.labels.Under(true)
	g, errGame := in.game(in.onlySize)
	format, errFormat := in.format(output.Bare)
	if err := cmp.Or(errGame, errFormat); err != nil {
		return err
	}
	last, err := in.number("last", num.One, num.Min(g.N(), num.U(4)))
	switch {
	case err != nil:
		return err
	case g.N().Less(last):
		return fault.Invalid("%v must be at most the number of cards, %v, not %v", fault.Option("last"), g.N(), last)
	case g.Rule.Endless:
		return fault.Invalid("%v inf cannot be performed", fault.Option("lives")).Hint("give a number")
	case g.N().ClampUint64() > story.MaxCards:
		return fault.Limit("a crib holds at most %d cards", story.MaxCards).
			Hint("use survivor --last and when for more")
	}
	crib := story.Crib{
		Game: g, Cards: in.labels.Names, Last: int(last.ClampUint64()), OnLast: in.on("on-last"), Caveat: caveat,
	}
	if in.has("spell") {
		crib.Words, _ = request.Words(in.text("spell")) // the game has been built from them
	}
	crib.Order, err = g.Indexes(in.cmd.Context())
	if err != nil {
		return err
	}
	if format == output.Bare {
		return in.out.print(crib.Text())
	}
	var rows [][]output.Cell
	for i, deal := range crib.Deals() {
		rows = append(rows, []output.Cell{output.Number(num.I(i + 1)), output.Number(num.I(deal))})
	}
	return output.Write(in.out, format, []output.Column{{Name: "position"}, {Name: "deal"}}, rows)
}
