package cli

import (
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/picture/canvas"
)

func outputFlag(cmd *cobra.Command, extensions ...string) {
	cmd.Flags().StringP("output", "o", "-", "write to `FILE`: ."+strings.Join(extensions, ", .")+", or - for SVG on standard output")
	_ = cmd.MarkFlagFilename("output", extensions...) // fails only for a missing flag
}

func (in *invocation) pictureFormat(allowed ...canvas.Format) (canvas.Format, error) {
	if path := in.text("output"); path != "-" {
		format, err := canvas.FormatOf(path, allowed...)
		return format, fault.Within(err, "%v", fault.Option("output"))
	}
	if in.out.terminal && !in.has("output") {
		return "", in.usage("a picture needs a file")
	}
	return canvas.SVG, nil
}

func (in *invocation) writePicture(file []byte) error {
	path := in.text("output")
	if path == "-" {
		_, err := in.out.Write(file)
		return err
	}
	// An interrupt now has to wait for the temporary file to be removed.
	in.grace.Store(int64(5 * time.Second))
	return output.ReplaceFile(in.cmd.Context(), path, file)
}
