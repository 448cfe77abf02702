package api_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/josephus/internal/cli"
	"example.com/josephus/internal/pythontest"
)

// The members of the answers are in the transcript cmd/josephus/testdata/pipe.txtar.
func TestProtocol(t *testing.T) {
	var lines []string
	for question, keys := range cli.PipeKeys() {
		for _, key := range keys {
			lines = append(lines, question+" "+key)
		}
	}
	compare(t, "protocol.txt", lines)
}

func pythonNames(t *testing.T) []string {
	printed, err := pythontest.Command(t, "python/tests/public_names.py").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, printed)
	}
	return strings.FieldsFunc(string(printed), func(r rune) bool { return r == '\n' || r == '\r' })
}

func TestPython(t *testing.T) { compare(t, "python.txt", pythonNames(t)) }

// A new flag works in Python at once, but type checkers refuse it until _keywords.py has it.
func TestEveryFlagHasAKeyword(t *testing.T) {
	// The module sets these itself.
	own := []string{"n", "names", "subjects", "format", "explain", "explain_all"}
	names, checked := pythonNames(t), 0
	for question, keys := range cli.PipeKeys() {
		for _, key := range keys {
			if slices.Contains(own, key) || !slices.Contains(names, question) {
				continue
			}
			checked++
			if !slices.Contains(names, question+" "+key+"=") {
				t.Errorf("Python's %s lacks the keyword %s", question, key)
			}
		}
	}
	if checked == 0 {
		t.Error("no keyword was checked")
	}
}
