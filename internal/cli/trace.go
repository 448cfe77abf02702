package cli

import (
	"cmp"
	"os"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/report/story"
)

func (a *app) trace() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace N",
		Short: "Tell a game in words",
		Long: `Tell who is skipped, hit and out, and the lives left, until one soldier remains.

A lap is once round the circle, and a round is once through the pattern.
There is colour on a terminal, unless NO_COLOR is set.`,
		Example: `  josephus trace 7 --hit 3 --lives 2
  josephus trace 10 --step 3 --by round --format json`,
	}
	choiceFlag(cmd, "by", "tell one `UNIT` at a time", string(story.Lap), string(story.Round))
	choiceFlag(cmd, "format", "write as `FORMAT`", "text", "json")
	return a.gameCommand(cmd, func(in *invocation) error {
		g, errGame := in.game(in.onlySize)
		by, errBy := in.choice("by")
		format, errFormat := in.choice("format")
		if err := cmp.Or(errGame, errBy, errFormat); err != nil {
			return err
		}
		s, err := story.Record(g, in.labels, story.MaxTraced, story.MaxVisits)
		if err != nil {
			return err
		}
		trace, err := s.Trace(story.Unit(by))
		switch {
		case err != nil:
			return err
		case format == "json":
			return a.out.print(trace.JSON())
		}
		return a.out.print(trace.Text(a.out.terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"))
	})
}
