package scene

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

func TestWidthsAreTheFonts(t *testing.T) {
	face, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for _, block := range widths {
		for i := range block.hundredths {
			letter, want := block.first+rune(i), 1000
			if glyph, _ := face.GlyphIndex(nil, letter); glyph != 0 {
				advance, _ := face.GlyphAdvance(nil, glyph, fixed.I(1000), font.HintingNone)
				want = advance.Round()
			}
			if got := Width(string(letter), 1000); math.Abs(got-float64(want)) > 6 {
				t.Errorf("%q is %v wide, want %v", letter, got, want)
			}
		}
	}
}

func TestFittingText(t *testing.T) {
	// A digit is 5.6 wide at this size.
	got := Lines("1 22 333 4444444", 10, 23)
	if want := []string{"1 22", "333", "4444", "444"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for text, want := range map[string]string{"1234": "1234", "12345": "12…", "山田太郎": "山…"} {
		if got := Shorten(text, 10, 23); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `<b>&\x{}%`
	text := Text{Size: 10, Words: hostile + "\x1b", Ink: Black}
	s := Scene{Width: 100, Rows: []Row{{Height: 20, Panels: []Panel{{Shapes: []Shape{text}}}}}}
	var svg struct {
		Text string `xml:"g>text"`
	}
	if err := xml.Unmarshal(s.SVG(), &svg); err != nil || svg.Text != hostile+`\u001b` {
		t.Errorf("the SVG's text is %q (%v)", svg.Text, err)
	}
	const escaped = `{\textless{}b\textgreater{}\&\textbackslash{}x\{\}\%\textbackslash{}u001b};`
	if tikz := string(s.TikZ()); !strings.Contains(tikz, escaped) {
		t.Errorf("the TikZ is\n%s", tikz)
	}
}
