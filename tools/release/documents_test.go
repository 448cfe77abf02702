package main

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestDocumentsStandAlone(t *testing.T) {
	stage := t.TempDir()
	t.Chdir("../..")
	if err := stageDocuments(stage, "test", runtime.GOOS); err != nil {
		t.Fatal(err)
	}
	read := func(path string) string {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(content)
	}

	notices := read(filepath.Join(stage, "THIRD-PARTY-LICENSES"))
	for _, want := range []string{
		"The FreeType Project LICENSE", "based in part on the work of the FreeType Team",
		"==== github.com/spf13/cobra ====",
	} {
		if !strings.Contains(notices, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
	if !utf8.ValidString(notices) {
		t.Error("the notices are not UTF-8")
	}

	if page := read(filepath.Join(stage, "man", "josephus-survivor.1")); !strings.Contains(page, `--step\fP=Q`) {
		t.Errorf("the manual does not show --step=Q:\n%s", page)
	}

	links := 0
	pages, _ := filepath.Glob(filepath.Join(stage, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(stage, "README.md")) {
		for _, link := range regexp.MustCompile(
			`(?:\]\(|src="|href=")([^):#"]+)[)#"]`).FindAllStringSubmatch(read(page), -1) {
			links++
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s links to %s, which the archive lacks", filepath.Base(page), link[1])
			}
		}
	}
	if links == 0 {
		t.Error("no link is left")
	}
}
