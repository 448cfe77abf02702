package main

import (
	"os"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
	"github.com/spf13/pflag"

	"example.com/josephus/internal/cli"
)

// writeManuals writes a manual page for each command into a new folder.
func writeManuals(folder, version string) error {
	if err := os.Mkdir(folder, 0o777); err != nil {
		return err
	}
	root := cli.Command()
	nameValues(root)
	return doc.GenManTree(root, &doc.GenManHeader{Section: "1", Source: "josephus " + version}, folder)
}

// nameValues makes the pages show --step=Q. Cobra shows a flag's default there, so the name takes its place.
func nameValues(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.NoOptDefVal == "" {
			flag.DefValue, flag.Usage = pflag.UnquoteUsage(flag)
			flag.Value = unquoted{flag.Value}
		}
	})
	for _, child := range cmd.Commands() {
		nameValues(child)
	}
}

// unquoted hides that a value is a string, whose default Cobra would put in quotes.
type unquoted struct{ pflag.Value }

func (unquoted) Type() string { return "name" }
