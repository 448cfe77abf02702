package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/request"
)

// pipeCommands are the commands that can be asked through the pipe, with all that they hold.
var pipeCommands = []string{"survivor", "order", "who", "when", "cycles", "table", "find", "draw"}

func (a *app) pipe() *cobra.Command {
	return &cobra.Command{
		Use:   "pipe",
		Short: "Answer questions in JSON, one a line, for another program",
		Long: `Read questions in JSON from standard input, one a line, and answer each on standard
output. "ask" names a command, "n" and "subjects" are its arguments, and the other
keys are its flags, with underscores. docs/protocol.md has the whole protocol.`,
		Example: `  echo '{"ask": "survivor", "n": 41, "step": 3}' | josephus pipe`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return fault.Invalid("pipe takes no arguments").Hint("give the questions on standard input")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) error { return newPipe(a.out).serve(cmd.Context(), os.Stdin) },
	}
}

// pipe answers questions by running the ordinary commands, so it knows no question and no
// flag by itself. It builds them once, since that takes longer than a small game.
type pipe struct {
	app      *app
	out      io.Writer
	commands map[string]*askable // by the value of "ask"
}

func newPipe(out io.Writer) *pipe {
	p := &pipe{app: newApp(), out: out, commands: map[string]*askable{}}
	p.app.out.terminal = false
	p.app.progress.stop()
	for _, cmd := range p.app.root(nil).Commands() {
		if slices.Contains(pipeCommands, cmd.Name()) {
			p.add(cmd.Name(), cmd)
		}
	}
	return p
}

func (p *pipe) add(name string, cmd *cobra.Command) {
	if !cmd.HasSubCommands() {
		p.commands[name] = newAskable(name, cmd)
	}
	for _, inner := range cmd.Commands() {
		p.add(name+"_"+inner.Name(), inner)
	}
}

// PipeKeys returns each question of the pipe with the keys that it takes, for the record of the API.
func PipeKeys() map[string][]string {
	keys := map[string][]string{}
	for name, command := range newPipe(io.Discard).commands {
		keys[name] = command.keys()
	}
	return keys
}

func (p *pipe) serve(ctx context.Context, questions io.Reader) error {
	lines := bufio.NewReader(questions)
	for {
		line, err := lines.ReadBytes('\n')
		if line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\ufeff"))); len(line) > 0 {
			if err := p.answer(ctx, line); err != nil {
				return err
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// answer fails only if the answer cannot be sent, or the program is interrupted.
func (p *pipe) answer(ctx context.Context, line []byte) error {
	r := newReply(p.out)
	p.app.reply, p.app.out.to, p.app.reserved = r, r, 0
	err := p.ask(ctx, line, r)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if r.wasSlow.Load() {
		// An idle process would otherwise keep the memory of a large game for minutes.
		defer debug.FreeOSMemory()
	}
	return r.finish(err)
}

func (p *pipe) ask(ctx context.Context, line []byte, r *reply) error {
	q, err := parsePipeQuestion(line)
	if err != nil {
		return err
	}
	command, known := p.commands[q.ask]
	if !known {
		return fault.Invalid("there is no question %s", fault.Quote(q.ask)).
			Hint("let ask be one of %s", strings.Join(sortedKeys(p.commands), ", "))
	}
	r.vocabulary = command.vocabulary()
	p.app.captions = q.names
	args, errArgs := q.arguments(command)
	if err := cmp.Or(command.setFlags(q.values), errArgs); err != nil {
		return err
	}
	r.isRows = command.preferRows()
	return command.run(ctx, args)
}

// shownLabels returns the labels for explanations and pictures.
func (in *invocation) shownLabels() request.Labels {
	labels := in.labels
	if in.captions != nil {
		labels.Names = in.captions
	}
	return labels
}

// withUsage adds the command's usage to an error, unless there is no command line.
func (in *invocation) withUsage(err *fault.Error) error {
	if in.reply != nil {
		return err
	}
	return err.Hint("usage: %s", in.cmd.UseLine())
}
