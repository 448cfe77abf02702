package cli

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/output"
)

// app is what the commands share.
type app struct {
	out      *stdout
	progress *progress
	// grace is how long an interrupted command may take to wind up.
	grace atomic.Int64
	// reserved is the memory that lists have taken.
	reserved float64
	// reply takes the notes of a question that came through the pipe, and is otherwise nil.
	reply *reply
	// captions are that question's names, which only explanations and pictures show.
	captions names.List
}

func newApp() *app {
	a := &app{progress: new(progress)}
	a.out = &stdout{to: os.Stdout, progress: a.progress, terminal: isTerminal(os.Stdout)}
	a.grace.Store(int64(100 * time.Millisecond))
	return a
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// stdout is standard output. It keeps the progress bar out of the answers' way,
// and remembers a failure, which cobra's help would drop.
type stdout struct {
	to       io.Writer
	progress *progress
	terminal bool
	failed   atomic.Pointer[error]
}

func (s *stdout) Write(text []byte) (int, error) {
	if s.terminal {
		defer s.progress.hide()()
	}
	n, err := s.to.Write(text)
	if err != nil {
		err = fmt.Errorf("cannot write the output: %w", cause(err))
		s.failed.Store(&err)
	}
	return n, err
}

func (s *stdout) failure() error {
	if err := s.failed.Load(); err != nil {
		return *err
	}
	return nil
}

func (s *stdout) print(text string) error {
	_, err := io.WriteString(s, text)
	return err
}

// warn prints a warning, unless it is nil.
func (a *app) warn(warning *fault.Warning) {
	if warning != nil && a.reply != nil {
		a.tell(warning.Text(a.reply.vocabulary))
	} else if warning != nil {
		a.tell("note: " + warning.Text(fault.Flags))
	}
}

// tell prints a line on standard error.
func (a *app) tell(line string) {
	if a.reply != nil {
		a.reply.note(line)
		return
	}
	show := a.progress.hide()
	defer show()
	fmt.Fprintln(os.Stderr, "josephus:", output.Printable(line))
}
