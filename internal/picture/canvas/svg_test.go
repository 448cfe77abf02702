//go:build browser

package canvas

import (
	"cmp"
	"fmt"
	"image"
	"os"
	"testing"

	"example.com/josephus/internal/picture/scene"
)

func TestSVGShowsWhatPNGDoes(t *testing.T) {
	t.Parallel()
	browser := cmp.Or(os.Getenv("JOSEPHUS_BROWSER"), "chromium")
	f := newFolder(t, browser)
	all := &scene.Scene{Width: twelveCm.Width}
	for _, s := range samples(t) {
		all.Rows = append(all.Rows, s.Rows...)
	}
	f.write("a.svg", all.SVG())
	f.run(browser, "--headless", "--no-sandbox", "--hide-scrollbars", "--user-data-dir=profile",
		"--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-breakpad",
		"--host-resolver-rules=MAP * ~NOTFOUND",
		fmt.Sprint("--force-device-scale-factor=", density),
		fmt.Sprintf("--window-size=500,%.0f", all.Height()+200),
		"--screenshot=a.png", "a.svg")
	compare(t, 0, f.image("a.png"), all, image.Point{})
}
