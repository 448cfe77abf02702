// Package pythontest lets Go's tests run Python on the module in this tree.
package pythontest

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Command returns Python with these arguments, in the project's root. If there is no Python,
// it skips the test, or under JOSEPHUS_REQUIRE_TOOLS fails it.
func Command(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	root := findRoot(t)
	// The test's cached result goes stale with each file that it has looked at.
	sources, _ := filepath.Glob(filepath.Join(root, "python", "*", "*.py"))
	for _, source := range sources {
		if _, err := os.Stat(source); err != nil {
			t.Fatal(err)
		}
	}
	command := exec.CommandContext(t.Context(), findPython(t), append([]string{"-B"}, args...)...)
	command.Dir = root
	command.Env = append(command.Environ(), "PYTHONPATH="+filepath.Join(root, "python"))
	return command
}

func findPython(t *testing.T) string {
	const missing = "the Python tests need Python 3.9 or later, and none is on the PATH"
	const checkVersion = "import sys; sys.exit(sys.version_info < (3, 9))"
	for _, python := range []string{"python3", "python"} {
		if exec.CommandContext(t.Context(), python, "-c", checkVersion).Run() == nil {
			return python
		}
	}
	if os.Getenv("JOSEPHUS_REQUIRE_TOOLS") != "" {
		t.Fatal(missing)
	}
	t.Skip(missing)
	return ""
}

func findRoot(t *testing.T) string {
	folder, err := os.Getwd()
	for err == nil && folder != filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return folder
		}
		folder = filepath.Dir(folder)
	}
	t.Fatal("the test is not running inside the project", err)
	return ""
}
