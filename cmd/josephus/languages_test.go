package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/josephus/internal/pythontest"
)

// The module finds this test's own program on the PATH.
func TestPython(t *testing.T) {
	command := pythontest.Command(t, "-m", "unittest", "discover", "-s", "python/tests")
	// Reading what the tests read makes a cached result go stale with it.
	pages, _ := filepath.Glob(root + "/docs/*.md")
	for _, page := range append(pages, root+"/README.md") {
		readFile(t, page)
	}
	printed, err := command.CombinedOutput()
	if err != nil || !regexp.MustCompile(`Ran [1-9]\d* tests`).Match(printed) {
		t.Errorf("%v\n%s", err, printed)
	}
}

func TestPARIRecipe(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		if os.Getenv("JOSEPHUS_REQUIRE_TOOLS") != "" {
			t.Fatal(err)
		}
		t.Skip("the recipe needs PARI/GP")
	}
	recipe := blocks("gp", readFile(t, root+"/docs/protocol.md"))[0]
	var want string
	for _, result := range regexp.MustCompile(`\\\\ (.*)`).FindAllStringSubmatch(recipe, -1) {
		want += result[1] + "\n"
	}
	// Bad input, a limit, an empty search, and a table that is refused after its first row.
	for _, refused := range []string{
		"survivor 0", "survivor 1e30 --step 1e29+7", "find step 9 --spare 0,1,4,7,8",
		"table 1,1e30 --step 1e29+7 --format bfile",
	} {
		recipe += `iferr(josephus("` + refused + `"), e, errname(e))` + "\n"
		want += "\"e_USER\"\n"
	}
	recipe += `josephus("survivor 2^100000-1") == [2^100000-2]` + "\n"
	want += "1\n"

	command := exec.CommandContext(t.Context(), "gp", "-q", "-f")
	command.Stdin = strings.NewReader(recipe)
	got, err := command.Output()
	if err != nil || string(got) != want {
		t.Errorf("%s(%v)\nwant\n%s", got, err, want)
	}
}
