// Package api_test compares what users may rely on with its record in this
// folder. A line may be added to a record, but never changed or removed.
package api_test

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/josephus"
	"example.com/josephus/internal/cli"
)

var record = flag.Bool("record", false, "add what is new to the records")

func compare(t *testing.T, file string, current []string) {
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range recorded {
		if !slices.Contains(current, line) {
			t.Errorf("this breaks a promise: %s", line)
		}
	}
	slices.Sort(current)
	if *record && !t.Failed() {
		if err := os.WriteFile(file, []byte(strings.Join(current, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		return
	}
	for _, line := range current {
		if !slices.Contains(recorded, line) {
			t.Errorf("a new promise, to record with go test ./api -record: %s", line)
		}
	}
}

func TestLibrary(t *testing.T) {
	// Reading what the compiler has exported is far quicker than checking the source again.
	compiled := func(path string) (io.ReadCloser, error) {
		file, err := exec.CommandContext(t.Context(), "go", "list", "-export", "-f", "{{.Export}}", path).Output()
		if err != nil {
			return nil, err
		}
		return os.Open(strings.TrimSpace(string(file)))
	}
	// Naming a type makes this test depend on the library, so that a cached result cannot go stale.
	path := reflect.TypeFor[josephus.Option]().PkgPath()
	library, err := importer.ForCompiler(token.NewFileSet(), "gc", compiled).Import(path)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	describe := func(object types.Object) string { return types.ObjectString(object, types.RelativeTo(library)) }
	for _, name := range library.Scope().Names() {
		object := library.Scope().Lookup(name)
		named, isType := object.Type().(*types.Named)
		_, declaresType := object.(*types.TypeName)
		fields, isStruct := object.Type().Underlying().(*types.Struct)
		if !object.Exported() {
			continue
		}
		if !isType || !declaresType || !isStruct {
			lines = append(lines, describe(object))
			continue
		}
		// Of a struct, only the exported fields and methods are promised.
		head, _, _ := strings.Cut(describe(object), "{")
		lines = append(lines, head)
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, head+", "+describe(field))
			}
		}
		for method := range named.Methods() {
			if method.Exported() {
				lines = append(lines, describe(method))
			}
		}
	}
	compare(t, "library.txt", lines)
}

func TestCommands(t *testing.T) {
	var lines []string
	var walk func(*cobra.Command)
	walk = func(command *cobra.Command) {
		lines = append(lines, command.CommandPath())
		command.Flags().VisitAll(func(f *pflag.Flag) {
			line := fmt.Sprintf("%s --%s %s", command.CommandPath(), f.Name, f.Value.Type())
			lines = append(lines, line)
			if f.Shorthand != "" {
				lines = append(lines, line+" -"+f.Shorthand)
			}
			for _, choice := range f.Annotations["choices"] {
				lines = append(lines, line+" "+choice)
			}
		})
		for _, child := range command.Commands() {
			walk(child)
		}
	}
	walk(cli.Command())
	compare(t, "commands.txt", lines)
}
