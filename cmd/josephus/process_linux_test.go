package main

import (
	"bufio"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
)

func TestEndsOfAStream(t *testing.T) {
	for name, c := range map[string]struct {
		end    func(command *exec.Cmd, pipe *os.File) error
		status int
	}{
		"closed pipe": {func(_ *exec.Cmd, pipe *os.File) error { return pipe.Close() }, 0},
		// Nobody reads on, so the interrupt finds the program blocked in a write.
		"interrupt": {func(command *exec.Cmd, _ *os.File) error { return command.Process.Signal(os.Interrupt) }, 130},
	} {
		for _, args := range []string{"order 1e100", "table 1..1e18"} {
			reader, writer, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			var complaints strings.Builder
			command := exec.CommandContext(t.Context(), "josephus", strings.Fields(args)...)
			command.Stdout, command.Stderr = writer, &complaints
			if err := errors.Join(command.Start(), writer.Close()); err != nil {
				t.Fatal(err)
			}
			if _, err := bufio.NewReader(reader).ReadString('\n'); err != nil {
				t.Fatal(err)
			}
			if err := c.end(command, reader); err != nil {
				t.Fatal(err)
			}
			if err := command.Wait(); command.ProcessState.ExitCode() != c.status || complaints.Len() > 0 {
				t.Errorf("%s, %s: %v, with %q", args, name, err, complaints.String())
			}
			runtime.KeepAlive(reader)
		}
	}
}

func TestFullDisk(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer full.Close()
	for _, args := range []string{
		"survivor 5", "order 1e9", "table 1..1e9", "trick", "draw 5", "--help", "--version", "completion bash",
	} {
		var complaints strings.Builder
		command := exec.CommandContext(t.Context(), "josephus", strings.Fields(args)...)
		command.Stdout, command.Stderr = full, &complaints
		err := command.Run()
		if command.ProcessState.ExitCode() != 1 || !strings.Contains(complaints.String(), "no space left") {
			t.Errorf("%s: %v, with %q", args, err, complaints.String())
		}
	}
}
