package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/names"
	"example.com/josephus/internal/input/sheet/decode"
	"example.com/josephus/internal/output"
)

func addNameFlags(cmd *cobra.Command) {
	cmd.Flags().Var(new(givenOnce), "names", "take the soldiers from `FILE` (- for standard input), without N")
	textFlag(cmd, "column", "find the names in the column with this `HEADING` or number")
	textFlag(cmd, "sheet", "read the sheet with this `NAME` of an .xlsx workbook")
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
		return nil, in.suggestPipe(path, err)
	}
	if err := in.reserveNames(text); err != nil {
		return nil, inFile(path, err)
	}
	reading, err := names.Read(text, in.text("column"))
	if err != nil {
		return nil, inFile(path, err)
	}
	list := reading.Names()
	in.showPlayers(path, reading, list)
	return list, nil
}

// suggestPipe improves the error for names that were typed in place of their file.
func (in *invocation) suggestPipe(path string, err error) error {
	if _, errStat := os.Stat(path); errStat == nil || !strings.ContainsAny(path, ",;，、") {
		return err
	}
	piped := in.suggestion(slices.Concat(in.cmd.Flags().Args(), []string{"--names", "-"}), "names")
	return fault.From(err).Hint("%v takes a file, so pipe the names in: %s | %s",
		fault.Option("names"), output.ShellCommand("echo", path), piped)
}

// reserveNames sets memory aside for reading the names in a text.
func (in *invocation) reserveNames(text string) error {
	const bytesPerLine = 88 // for its entry, its place in the list, and the search for repeated names
	lines := min(strings.Count(text, "\n"), names.MaxNames)
	return in.reserve(float64(len(text)) + float64(lines)*bytesPerLine)
}

// showPlayers says on standard error who plays: at a terminal in one line, and with --verbose in full.
func (in *invocation) showPlayers(path string, reading *names.Reading, list names.List) {
	if in.on("verbose") || isTerminal(os.Stderr) {
		in.tell(summary(list))
	}
	if in.on("verbose") {
		in.tellEntries(reading.Entries)
	} else {
		in.warnIn(path)(reading.LeftOut())
	}
	for _, warning := range reading.Warnings() {
		in.warnIn(path)(warning)
	}
}

// summary returns how many play, and the first and last few.
func summary(list names.List) string {
	const atEachEnd = 3
	if len(list) == 1 {
		return "1 plays: " + fault.Quote(list[0])
	}
	var shown []string
	for i, name := range list {
		switch {
		case i < atEachEnd, i >= len(list)-atEachEnd:
			shown = append(shown, fault.Quote(name))
		case i == atEachEnd:
			shown = append(shown, "...")
		}
	}
	return fmt.Sprintf("%d play: %s", len(list), strings.Join(shown, ", "))
}

func (in *invocation) tellEntries(entries []names.Entry) {
	for _, e := range entries {
		switch {
		case !e.Plays():
			text := strings.Join(strings.Fields(e.Text), " ")
			in.tell(fmt.Sprintf("line %d is left out (%v): %s", e.Line, e.Reason, text))
		case e.Reason != 0:
			in.tell(fmt.Sprintf("line %d plays (%v): %s", e.Line, e.Reason, e.Name))
		default:
			in.tell(fmt.Sprintf("line %d plays: %s", e.Line, e.Name))
		}
	}
}
