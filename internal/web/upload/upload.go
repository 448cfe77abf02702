// Package upload turns a file that the explorer's user has opened into text. It stands
// apart from the routes because the reader of workbooks is larger than all of them.
package upload

import (
	"bytes"
	"io"
	"net/url"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet/decode"
	"example.com/josephus/internal/web/routes"
)

// The limits of a file, and of the memory for reading it, in bytes.
const (
	maxFile   = 4 << 20
	maxMemory = 64 << 20
)

// Answer reads a workbook or a text file. The query may choose a sheet: sheet=5b.
func Answer(file io.Reader, rawQuery string) (routes.Reply, error) {
	query, err := url.ParseQuery(rawQuery)
	if err != nil {
		return routes.Reply{}, fault.Invalid("the address cannot be read: %v", err)
	}
	content, err := io.ReadAll(io.LimitReader(file, maxFile+1))
	switch {
	case err != nil:
		return routes.Reply{}, fault.Invalid("it cannot be read: %v", err)
	case len(content) > maxFile:
		return routes.Reply{}, fault.Limit("it is larger than the limit of %d MiB", maxFile>>20)
	}
	var warnings []*fault.Warning
	text, err := decode.Read(bytes.NewReader(content), decode.Options{
		Sheet:  query.Get("sheet"),
		Memory: maxMemory,
		Warn:   func(warning *fault.Warning) { warnings = append(warnings, warning) },
	})
	if err != nil {
		return routes.Reply{}, err
	}
	return routes.FileText(text, warnings)
}
