package cli

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/term"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet/decode"
	"example.com/josephus/internal/output"
)

// app is what the commands share.
type app struct {
	out      *stdout
	progress *progress
	// grace is how long an interrupted command may take to wind up.
	grace atomic.Int64
}

func newApp() *app {
	a := &app{progress: new(progress)}
	a.out = &stdout{progress: a.progress, terminal: isTerminal(os.Stdout)}
	a.grace.Store(int64(100 * time.Millisecond))
	return a
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// stdout is standard output. It keeps the progress bar out of the answers' way,
// and remembers a failure, which cobra's help would drop.
type stdout struct {
	progress *progress
	terminal bool
	failed   atomic.Pointer[error]
}

func (s *stdout) Write(text []byte) (int, error) {
	if s.terminal {
		defer s.progress.hide()()
	}
	n, err := os.Stdout.Write(text)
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
	if warning != nil {
		a.tell("note: " + warning.Text(fault.Flags))
	}
}

// tell prints a line on standard error.
func (a *app) tell(line string) {
	show := a.progress.hide()
	defer show()
	fmt.Fprintln(os.Stderr, "josephus:", output.Printable(line))
}

// fileName returns what messages call a file.
func fileName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// inFile says in which file an error lies.
func inFile(path string, err error) error { return fault.Within(err, "%s", fileName(path)) }

// readFile reads a file of names or games, in the encoding that the flag states.
func (in *invocation) readFile(path string) (string, error) {
	var stated decode.Encoding
	if in.has("encoding") {
		var err error
		stated, err = decode.Lookup(in.text("encoding"))
		if err != nil {
			return "", fault.InOption(err, "encoding")
		}
	}
	return readEncoded(path, stated, in.warnIn(path))
}

// warnIn returns a function that prints warnings about a file.
func (a *app) warnIn(path string) func(*fault.Warning) {
	return func(warning *fault.Warning) { a.warn(warning.Within("%s", fileName(path))) }
}

func readEncoded(path string, stated decode.Encoding, warn func(*fault.Warning)) (string, error) {
	file := os.Stdin
	if path != "-" {
		var err error
		file, err = os.Open(path)
		if err != nil {
			return "", fault.Invalid("cannot read %s: %v", path, cause(err))
		}
		defer file.Close()
	}
	// Decoding makes copies, so a machine with little memory takes only smaller files.
	const least = 1 << 20
	limit := min(max(availableMemory()/2, least), decode.MaxFile)
	text, err := decode.Read(file, int(limit), stated, warn)
	return text, inFile(path, err)
}
