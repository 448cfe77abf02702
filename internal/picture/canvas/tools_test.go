package canvas

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// folder is where a test runs the programs that show pictures.
type folder struct {
	*testing.T
	path string
}

// skipWithout skips a test for lack of a tool, or fails it if JOSEPHUS_REQUIRE_TOOLS is set.
func skipWithout(t *testing.T, tool string) {
	t.Helper()
	if os.Getenv("JOSEPHUS_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is required, but was not found", tool)
	}
	t.Skipf("%s was not found", tool)
}

// newFolder returns an empty folder, for a test that needs these tools.
func newFolder(t *testing.T, tools ...string) folder {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil {
			skipWithout(t, tool)
		}
	}
	return folder{t, t.TempDir()}
}

func (f folder) write(name string, content []byte) {
	f.Helper()
	if err := os.WriteFile(filepath.Join(f.path, name), content, 0o666); err != nil {
		f.Fatal(err)
	}
}

func (f folder) run(tool string, args ...string) string {
	f.Helper()
	command := exec.CommandContext(f.Context(), tool, args...)
	command.Dir = f.path
	said, err := command.CombinedOutput()
	if err != nil {
		f.Fatalf("%s: %v\n%s", tool, err, said)
	}
	return string(said)
}

func (f folder) image(name string) image.Image {
	f.Helper()
	file, err := os.ReadFile(filepath.Join(f.path, name))
	if err != nil {
		f.Fatal(err)
	}
	return decode(f.T, file)
}

func decode(t *testing.T, file []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// difference returns the most by which a colour of two pictures differs, out of 255,
// on average over a square about as large as a soldier. Beyond its edges, want is white.
func difference(got, want image.Image, origin image.Point) (most int) {
	const side = 16 * density
	for top := 0; top < got.Bounds().Dy(); top += side {
		for left := 0; left < got.Bounds().Dx(); left += side {
			var sums [3]int
			for i := range side * side {
				at := image.Pt(left+i%side, top+i/side)
				a, b := channelsAt(got, at), channelsAt(want, at.Sub(origin))
				for c := range sums {
					sums[c] += a[c] - b[c]
				}
			}
			for _, sum := range sums {
				most = max(most, max(sum, -sum)/(side*side))
			}
		}
	}
	return most
}

func channelsAt(picture image.Image, at image.Point) [3]int {
	if !at.In(picture.Bounds()) {
		return [3]int{255, 255, 255}
	}
	red, green, blue, _ := picture.At(at.X, at.Y).RGBA()
	return [3]int{int(red >> 8), int(green >> 8), int(blue >> 8)}
}
