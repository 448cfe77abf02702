package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/sheet/decode"
)

func addNameFlags(cmd *cobra.Command) {
	cmd.Flags().Var(new(givenOnce), "names", "take the soldiers from `FILE` (- for standard input), without N")
	textFlag(cmd, "column", "find the names in the column with this `HEADING` or number")
	textFlag(cmd, "encoding", "read files in the code page `NAME`, such as windows-1251", decode.Usual...)
	cmd.Flags().Bool("deck", false, "take the 52 cards AC..KC, AD..KD, AH..KH, AS..KS, without N")
}

func (in *invocation) readNames() (names.List, error) {
	if err := in.exclude("each says who the soldiers are", "names", "deck"); err != nil {
		return nil, err
	}
	if err := in.checkFileFlags(); err != nil {
		return nil, err
	}
	if in.on("deck") {
		return names.Deck(), nil
	}
	if !in.has("names") {
		return nil, nil
	}
	path := in.text("names")
	text, err := in.readFile(path)
	if err != nil {
		return nil, err
	}
	list, err := names.Parse(text, in.text("column"), in.warnIn(path))
	return list, inFile(path, err)
}

// checkFileFlags refuses the flags that say how to read a file, if there is none.
func (in *invocation) checkFileFlags() error {
	readsGames := in.cmd.Flags().Lookup("columns") != nil
	switch {
	case in.has("names"):
	case in.has("column") && readsGames:
		return fault.Invalid("%v is for the file of %v", fault.Option("column"), fault.Option("names")).
			Hint("did you mean %v?", fault.Option("columns"))
	case in.has("column"):
		return fault.Invalid("%v needs %v", fault.Option("column"), fault.Option("names"))
	case in.has("encoding") && !readsGames:
		return fault.Invalid("%v needs %v", fault.Option("encoding"), fault.Option("names"))
	}
	return nil
}
