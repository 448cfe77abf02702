package scene

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Anchor says which part of a text lies at its point.
type Anchor int

// The anchors. Each is twice the share of the text that lies before the point, less 1.
const (
	Start Anchor = iota - 1
	Middle
	End
)

// Sizes in ems.
const (
	CapHeight = 0.7
	Leading   = 1.3
)

// Text is one line. The middle of its capitals is level with At.
type Text struct {
	At      Point
	Size    float64
	Words   string
	Ink     *Ink
	Anchor  Anchor
	Upwards bool // reads from the bottom to the top
}

// Baseline returns the point of the baseline at the text's anchor.
func (t Text) Baseline() Point {
	if t.Upwards {
		return t.At.Plus(Point{t.Size * CapHeight / 2, 0})
	}
	return t.At.Plus(Point{0, t.Size * CapHeight / 2})
}

// Before returns the share of the text that lies before its anchor.
func (t Text) Before() float64 { return float64(t.Anchor+1) / 2 }

// Bounds returns the box round the text's capitals.
func (t Text) Bounds() Box {
	width := Width(t.Words, t.Size)
	shift := (0.5 - t.Before()) * width
	if t.Upwards {
		return Box{Centre: t.At.Plus(Point{0, -shift}), Size: Point{CapHeight * t.Size, width}}
	}
	return Box{Centre: t.At.Plus(Point{shift, 0}), Size: Point{width, CapHeight * t.Size}}
}

// Width returns the width of text at a size.
func Width(text string, size float64) float64 {
	hundredths := 0
	inArabicWord := false
	for _, r := range text {
		width := letterWidth(r)
		hundredths += width
		if isArabicLetter(r) && !inArabicWord {
			hundredths += arabicTail
		}
		inArabicWord = isArabicLetter(r) || (inArabicWord && width == 0)
	}
	return float64(hundredths) * size / 100
}

func letterWidth(r rune) int {
	for _, block := range widths {
		if i := int(r - block.first); i >= 0 && i < len(block.hundredths) {
			return int(block.hundredths[i])
		}
	}
	if isArabicLetter(r) {
		return arabicWidth(r)
	}
	// Any other letter gets the full square that a viewer's font may take.
	return 100 * min(uniseg.StringWidth(string(r)), 1)
}

// split returns the longest start of text that fits a width, at least one letter, and the rest.
func split(text string, size, width float64) (start, rest string) {
	for letters := uniseg.NewGraphemes(text); letters.Next(); {
		if from, _ := letters.Positions(); from > 0 && Width(text[:from]+letters.Str(), size) > width {
			return text[:from], text[from:]
		}
	}
	return text, ""
}

// Shorten cuts text that is too wide, and marks the cut.
func Shorten(text string, size, width float64) string {
	if Width(text, size) <= width {
		return text
	}
	start, _ := split(text, size, width-Width("…", size))
	return strings.TrimSpace(start) + "…"
}

// Words divides text where a line may end: at spaces, and after a hyphen between letters.
// Each word but the first begins with the space before it, if it had one.
func Words(text string) (words []string) {
	text = strings.Join(strings.Fields(text), " ")
	start := 0
	var beforeLast, last rune
	for i, r := range text {
		if r == ' ' || (last == '-' && unicode.IsLetter(beforeLast) && unicode.IsLetter(r)) {
			words, start = append(words, text[start:i]), i
		}
		beforeLast, last = last, r
	}
	return append(words, text[start:])
}

// Lines breaks text to fit a width, between words where it can.
func Lines(text string, size, width float64) (lines []string) {
	for _, word := range Words(text) {
		if last := len(lines) - 1; last >= 0 && Width(lines[last]+word, size) <= width {
			lines[last] += word
			continue
		}
		word = strings.TrimSpace(word)
		for word != "" {
			var start string
			start, word = split(word, size, width)
			lines = append(lines, start)
		}
	}
	return lines
}

// Write centres a paragraph below a point, and returns its height.
func (p *Panel) Write(text string, top Point, size, width float64, ink *Ink) (height float64) {
	for _, line := range Lines(text, size, width) {
		p.Add(Text{At: top.Plus(Point{0, height + Leading*size/2}), Size: size, Words: line, Ink: ink})
		height += Leading * size
	}
	return height
}

// Title returns the heading of a picture of this width, with its key if it has one,
// and the room that they take from the top.
func (p Page) Title(text, key string, width float64) (title Panel, height float64) {
	title.Name, height = "Title", p.Margin()
	if p.NoTitle {
		return title, height
	}
	size := p.TextSize() * 9 / 8
	room := width - 2*p.Margin()
	height += title.Write(text, Point{width / 2, height}, size, room, Black)
	height += title.Write(key, Point{width / 2, height}, p.TextSize(), room, Grey)
	return title, height + size/2
}
