package cli

import (
	"os"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet/decode"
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
	limit := min(max(freeMemory()/2, least), decode.MaxFile)
	text, err := decode.Read(file, int(limit), stated, warn)
	return text, inFile(path, err)
}
