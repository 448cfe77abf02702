package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "../.."

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func eachPage(t *testing.T, check func(t *testing.T, path, text string)) {
	pages, _ := filepath.Glob(root + "/docs/*.md")
	for _, path := range append(pages, root+"/README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) { check(t, path, readFile(t, path)) })
	}
}

func blocks(language, text string) (found []string) {
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

// In a console block, each line that begins with "$ " is run, and must print
// what follows it.
func TestConsoleExamples(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the examples need a POSIX shell")
	}
	ran := 0
	eachPage(t, func(t *testing.T, _, text string) {
		folder := t.TempDir()
		for _, block := range blocks("console", text) {
			for _, example := range strings.Split("\n"+strings.TrimSuffix(block, "\n"), "\n$ ")[1:] {
				line, want, _ := strings.Cut(example, "\n")
				command := exec.CommandContext(t.Context(), "sh", "-c", line)
				command.Dir = folder
				got, err := command.CombinedOutput()
				refusal := strings.Contains(want, "josephus: ")
				ran++
				if strings.TrimSuffix(string(got), "\n") != want || (err != nil) != refusal {
					t.Errorf("$ %s\n%s(%v)\nwant\n%s", line, got, err, want)
				}
			}
		}
	})
	if ran == 0 {
		t.Error("no example was found")
	}
}

// Each line of a Go block must be one of the library's examples, which go test runs.
func TestGoExamples(t *testing.T) {
	examples := readFile(t, root+"/example_test.go")
	eachPage(t, func(t *testing.T, _, text string) {
		for _, block := range blocks("go", text) {
			for line := range strings.Lines(block) {
				if !strings.Contains(examples, strings.TrimSpace(line)) {
					t.Errorf("no example has the line %q", line)
				}
			}
		}
	})
}

func TestLinks(t *testing.T) {
	eachPage(t, func(t *testing.T, path, text string) {
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)(?:#[^)]*)?\)`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Error(err)
			}
		}
	})
}

// Each row of the recipes ends with a command and what it prints.
func TestRecipes(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the recipes need a POSIX shell")
	}
	text := readFile(t, root+"/docs/recipes.md")
	rows := regexp.MustCompile("(?m)\\| `(.*)` \\| (.*) \\|$").FindAllStringSubmatch(text, -1)
	if len(rows) == 0 || len(rows) != strings.Count(text, "josephus ") {
		t.Errorf("%d rows were found, which is not one for each command", len(rows))
	}
	for _, row := range rows {
		line := strings.ReplaceAll(row[1], `\|`, "|")
		got, err := exec.CommandContext(t.Context(), "sh", "-c", line).CombinedOutput()
		if err != nil || strings.Join(strings.Fields(string(got)), " ") != row[2] {
			t.Errorf("%s\n%s(%v)\nwant %s", line, got, err, row[2])
		}
	}
}
