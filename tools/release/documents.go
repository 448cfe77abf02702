package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"

	"example.com/josephus/internal/cli"
	"example.com/josephus/tools/internal/licences"
)

// stageDocuments writes all that an archive holds besides the program for this
// system. The manual pages and completions come from the command definitions.
func stageDocuments(stage, version, system string) error {
	in := func(name string) string { return filepath.Join(stage, name) }
	root := cli.Command()
	err := errors.Join(
		writeManuals(in("man"), version), os.Mkdir(in("completions"), 0o777),
		root.GenBashCompletionFileV2(in("completions/josephus.bash"), true),
		root.GenZshCompletionFile(in("completions/_josephus")),
		root.GenFishCompletionFile(in("completions/josephus.fish"), true),
		root.GenPowerShellCompletionFileWithDesc(in("completions/josephus.ps1")),
		os.CopyFS(in("docs"), os.DirFS("docs")),
		copyFile("README.md", in("README.md")),
	)
	return cmp.Or(err, licences.Write(stage, "./cmd/josephus", "GOOS="+system), unlinkMissing(stage))
}

func copyFile(from, to string) error {
	content, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, content, 0o666)
}

// unlinkMissing turns the links to files that the archive lacks, such as the
// sources, into text that says where they are.
func unlinkMissing(stage string) error {
	link := regexp.MustCompile(`\[([^\]]*)\]\(([^):#]+)(?:#[^)]*)?\)`)
	files := os.DirFS(stage)
	return fs.WalkDir(files, ".", func(page string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(page) != ".md" {
			return err
		}
		text, err := fs.ReadFile(files, page)
		if err != nil {
			return err
		}
		text = link.ReplaceAllFunc(text, func(whole []byte) []byte {
			parts := link.FindSubmatch(whole)
			target := path.Join(path.Dir(page), string(parts[2]))
			if _, err := fs.Stat(files, target); err == nil {
				return whole
			}
			return fmt.Appendf(nil, "%s (`%s` in the source)", parts[1], target)
		})
		return os.WriteFile(filepath.Join(stage, page), text, 0o666)
	})
}
