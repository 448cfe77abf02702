// Package cli is the command line. Each command has a file; invocation.go gives
// them the flags of a game, and main.go reports their errors.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
)

// The exit statuses.
const (
	statusAnswered    = 0
	statusFailed      = 1
	statusInvalid     = 2
	statusLimit       = 3
	statusInterrupted = 130
)

// Main runs the program and returns its exit status.
func Main() int {
	// A closed pipe then arrives as an error, and ends the program quietly.
	signal.Ignore(syscall.SIGPIPE)
	a := newApp()
	// One long multiplication, or a read from a terminal, cannot be interrupted.
	ctx := newInterruptible(func() {
		time.Sleep(time.Duration(a.grace.Load()))
		a.progress.stop()
		os.Exit(statusInterrupted)
	})
	args := os.Args[1:]
	err := execute(ctx, a.root(args), args)
	a.progress.stop()
	if err == nil {
		err = a.out.failure()
	}
	return report(err)
}

func execute(ctx context.Context, root *cobra.Command, args []string) error {
	args = commandFirst(root, args)
	if err := checkDashes(root, args); err != nil {
		return err
	}
	root.SetArgs(args)
	return root.ExecuteContext(ctx)
}

func report(err error) int {
	status := statusFailed
	switch {
	case err == nil, closedPipe(err):
		return statusAnswered
	case errors.Is(err, context.Canceled):
		return statusInterrupted
	case errors.Is(err, fault.ErrInvalid):
		status = statusInvalid
	case errors.Is(err, fault.ErrLimit):
		status = statusLimit
	}
	fmt.Fprintln(os.Stderr, "josephus:", output.Printable(fault.WithFlags(err)))
	return status
}

func closedPipe(err error) bool {
	const windowsNoData, windowsBrokenPipe = syscall.Errno(232), syscall.Errno(109)
	if runtime.GOOS == "windows" && (errors.Is(err, windowsNoData) || errors.Is(err, windowsBrokenPipe)) {
		return true
	}
	return errors.Is(err, syscall.EPIPE)
}

// cause strips the operation and the path from an error of the file system.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
