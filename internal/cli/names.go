package cli

import (
	"github.com/spf13/cobra"

	"example.com/josephus/internal/input/names"
)

func addNameFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.String("names", "", "take the soldiers from `FILE` (- for standard input), without N")
	flags.Bool("deck", false, "take the 52 cards AC..KC, AD..KD, AH..KH, AS..KS, without N")
}

func (in *invocation) readNames() (names.List, error) {
	if err := in.exclude("each says who the soldiers are", "names", "deck"); err != nil {
		return nil, err
	}
	if in.on("deck") {
		return names.Deck(), nil
	}
	if !in.has("names") {
		return nil, nil
	}
	path := in.text("names")
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	list, err := names.Parse(text)
	return list, inFile(path, err)
}
