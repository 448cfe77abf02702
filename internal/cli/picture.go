package cli

import (
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/scene"
)

// A point is 1/72 inch.
const inch, centimetre = 72.0, inch / 2.54

func pictureFlags(cmd *cobra.Command) {
	extensions := []string{"svg", "png", "pdf", "tex", "tikz"}
	cmd.Flags().StringP("output", "o", "-",
		"write to `FILE`: ."+strings.Join(extensions, ", .")+", or - for SVG on standard output")
	_ = cmd.MarkFlagFilename("output", extensions...) // fails only for a missing flag
	textFlag(cmd, "width", "fill this `WIDTH`, in cm, mm, in, pt or px (TikZ keeps within 12cm without it)")
	cmd.Flags().Bool("no-title", false, "leave out the title and its key")
}

// pictureFile is what the flags say of a picture's file.
type pictureFile struct {
	format  canvas.Format
	page    scene.Page
	density float64 // a PNG's pixels to a unit of the page
}

// pictureFile reads the flags. Pixels is the most width, if none is given.
func (in *invocation) pictureFile(pixels float64) (file pictureFile, err error) {
	file = pictureFile{density: 2, page: scene.Page{Width: pixels}}
	if file.format, err = in.pictureFormat(); err != nil {
		return file, err
	}
	page, err := optional(in, "width", parseWidth)
	switch {
	case page != nil:
		file.page, file.density = *page, 1
		if page.Print {
			file.density = 300 / inch
		}
	case file.format == canvas.TikZ:
		file.page = scene.Page{Width: 12 * centimetre, Print: true}
	}
	file.page.NoTitle = in.on("no-title")
	return file, err
}

func (in *invocation) pictureFormat() (canvas.Format, error) {
	if path := in.text("output"); path != "-" {
		format, err := canvas.FormatOf(path)
		return format, fault.InOption(err, "output")
	}
	if in.out.terminal && !in.has("output") {
		return "", in.usage("a picture needs a file")
	}
	return canvas.SVG, nil
}

func parseWidth(text string) (scene.Page, error) {
	// The pt is TeX's, so that a class's \textwidth can be typed as TeX shows it.
	sizes := map[string]float64{"cm": centimetre, "mm": centimetre / 10, "in": inch, "pt": inch / 72.27, "px": 1}
	for unit, size := range sizes {
		digits, found := strings.CutSuffix(strings.ToLower(strings.TrimSpace(text)), unit)
		if amount, err := strconv.ParseFloat(strings.TrimSpace(digits), 64); found && err == nil {
			page := scene.Page{Width: amount * size, Print: unit != "px", Fill: true}
			least, most := 200.0, 4000.0
			if page.Print {
				least, most = 3.999*centimetre, 120.001*centimetre
			}
			if least <= page.Width && page.Width <= most {
				return page, nil
			}
			return page, fault.Invalid("%s must lie between 4cm and 120cm, or 200px and 4000px", fault.Quote(text))
		}
	}
	return scene.Page{}, fault.Invalid("%s is not a width", fault.Quote(text)).
		Hint("give a number and cm, mm, in, pt or px, as in 12cm or 800px")
}

func (in *invocation) writePicture(picture *scene.Scene, to pictureFile) error {
	file, err := canvas.Render(picture, to.format, to.density)
	if err != nil {
		return err
	}
	if height := picture.Rows[0].Height; to.format == canvas.TikZ && height > scene.PageHeight {
		in.warn(fault.Warn("the picture is %.0f cm high, which may be more than a page holds", height/centimetre))
	}
	path := in.text("output")
	if path == "-" {
		_, err = in.out.Write(file)
		return err
	}
	// An interrupt now has to wait for the temporary file to be removed.
	in.grace.Store(int64(5 * time.Second))
	return output.ReplaceFile(in.cmd.Context(), path, file)
}
