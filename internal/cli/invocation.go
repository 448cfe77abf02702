package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/input/request"
)

// invocation is a command being run, with the game flags read as far as all
// commands read them alike.
type invocation struct {
	*app
	cmd      *cobra.Command
	args     []string          // those not yet taken
	given    map[string]string // the options of the rule
	labels   request.Labels
	settings engine.Settings
	// inputTaken says that a list has been read from standard input.
	inputTaken bool
}

// gameCommand gives cmd the game flags, after its own, and makes it call run.
func (a *app) gameCommand(cmd *cobra.Command, run func(*invocation) error) *cobra.Command {
	addRuleFlags(cmd)
	addGroup(cmd, namesGroup, addNameFlags)
	addGroup(cmd, settingsGroup, addSettingsFlags)
	cmd.SetUsageFunc(printGroupedUsage)

	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		in := &invocation{app: a, cmd: cmd, args: args, given: map[string]string{}}
		// The settings come first, as a long list may lower the memory budget.
		if in.settings, err = in.readSettings(); err != nil {
			return err
		}
		if err := in.readOptions(); err != nil {
			return err
		}
		if in.labels.Names, err = in.readNames(); err != nil {
			return err
		}
		in.labels = in.labels.Under(in.on("one-based"))
		in.settings.Progress = a.progress.start()
		return run(in)
	}
	return cmd
}

// game returns the game that the flags describe, with the size that take finds.
func (in *invocation) game(take func() (num.Int, error)) (*engine.Game, error) {
	n, err := take()
	if err != nil {
		return nil, err
	}
	return request.Game(n, in.given, in.labels, in.settings)
}
