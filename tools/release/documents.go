package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra/doc"

	"example.com/josephus/internal/cli"
)

// stageDocuments writes all that an archive holds besides the program. The manual
// pages and completions come from the command definitions.
func stageDocuments(stage, version string) error {
	in := func(name string) string { return filepath.Join(stage, name) }
	root := cli.Command()
	return errors.Join(
		os.Mkdir(in("man"), 0o777), os.Mkdir(in("completions"), 0o777),
		doc.GenManTree(root, &doc.GenManHeader{Section: "1", Source: "josephus " + version}, in("man")),
		root.GenBashCompletionFileV2(in("completions/josephus.bash"), true),
		root.GenZshCompletionFile(in("completions/_josephus")),
		root.GenFishCompletionFile(in("completions/josephus.fish"), true),
		root.GenPowerShellCompletionFileWithDesc(in("completions/josephus.ps1")),
		os.CopyFS(in("docs"), os.DirFS("docs")),
		copyFile("README.md", in("README.md")), copyFile("LICENSE", in("LICENSE")),
		writeNotices(in("THIRD-PARTY-LICENSES")),
	)
}

func copyFile(from, to string) error {
	content, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, content, 0o666)
}

// writeNotices gathers the licences of what is linked into the program. The
// build for Windows has every dependency that the others have.
func writeNotices(path string) error {
	listing, err := run([]string{"GOOS=windows"}, "go", "list", "-deps", "-f",
		"{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}", "./cmd/josephus")
	if err != nil {
		return err
	}
	var notices strings.Builder
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		module, folder, _ := strings.Cut(line, "\t")
		licences, _ := filepath.Glob(filepath.Join(folder, "LICEN[CS]E*"))
		for _, licence := range licences {
			text, err := os.ReadFile(licence)
			if err != nil {
				return err
			}
			fmt.Fprintf(&notices, "==== %s ====\n\n%s\n", module, text)
		}
	}
	return os.WriteFile(path, []byte(notices.String()), 0o666)
}
