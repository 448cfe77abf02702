package cli

import (
	"bufio"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/pflag"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet"
	"example.com/josephus/internal/input/sheet/decode"
	"example.com/josephus/internal/input/sheet/workbook"
)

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
	return in.readEncoded(path, stated)
}

// warnIn returns a function that prints warnings about a file.
func (a *app) warnIn(path string) func(*fault.Warning) {
	return func(warning *fault.Warning) { a.warn(warning.Within("%s", fileName(path))) }
}

func (in *invocation) readEncoded(path string, stated decode.Encoding) (string, error) {
	file := os.Stdin
	if path != "-" {
		var err error
		file, err = os.Open(path)
		if err != nil {
			return "", fault.Invalid("cannot read %s: %v", path, cause(err))
		}
		defer file.Close()
	}
	content := bufio.NewReader(file)
	if in.has("sheet") && in.fileCount() == 1 {
		if start, _ := content.Peek(sheet.SignatureBytes); !workbook.Is(start) { // reading reports any error
			return "", inFile(path, fault.Invalid("%v needs a workbook, not a text file", fault.Option("sheet")))
		}
	}
	var size int64
	if info, err := file.Stat(); err == nil {
		size = info.Size()
	}
	const leastMemory = 2 << 20
	memory := max(freeMemory(), leastMemory)
	// Under the solvers' lower limit on the heap, the collector would never rest.
	heapLimit := debug.SetMemoryLimit(int64(min(memory, decode.MaxMemory)))
	defer debug.SetMemoryLimit(heapLimit)
	text, err := decode.Read(content,
		decode.Options{Size: size, Encoding: stated, Sheet: in.text("sheet"), Memory: memory, Warn: in.warnIn(path)})
	return text, inFile(path, err)
}

// readsGames reports whether the command is batch.
func (in *invocation) readsGames() bool { return in.cmd.Flags().Lookup("columns") != nil }

// fileCount returns how many files the command reads: of names, of games, and lists in @FILE.
func (in *invocation) fileCount() (count int) {
	if in.readsGames() {
		count++
	}
	for _, arg := range in.cmd.Flags().Args() {
		if strings.HasPrefix(arg, "@") {
			count++
		}
	}
	in.cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Name == "names" || strings.HasPrefix(flag.Value.String(), "@") {
			count++
		}
	})
	return count
}

// checkFileFlags refuses the flags that say how to read a file, if there is none.
func (in *invocation) checkFileFlags() error {
	switch {
	case in.has("names"):
	case in.has("column") && in.readsGames():
		return fault.Invalid("%v is for the file of %v", fault.Option("column"), fault.Option("names")).
			Hint("did you mean %v?", fault.Option("columns"))
	case in.has("column"):
		return fault.Invalid("%v needs %v", fault.Option("column"), fault.Option("names"))
	case in.has("encoding") && !in.readsGames():
		return fault.Invalid("%v needs %v", fault.Option("encoding"), fault.Option("names"))
	case in.has("sheet") && in.fileCount() == 0:
		return fault.Invalid("%v needs a workbook, in %v or @FILE", fault.Option("sheet"), fault.Option("names"))
	}
	return nil
}
