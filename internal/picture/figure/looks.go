package figure

import (
	"image/color"

	"example.com/josephus/internal/picture/scene"
)

func ink(name string, red, green, blue uint8) *scene.Ink {
	return &scene.Ink{Name: name, RGB: color.RGBA{red, green, blue, 0xff}}
}

// The fills differ in lightness too, and every ink for text has a contrast of 4.5.
var (
	silver   = ink("faint", 0xa9, 0xaf, 0xb6)
	pale     = ink("pale", 0xec, 0xee, 0xf0)
	white    = ink("paper", 0xff, 0xff, 0xff)
	amber    = ink("prize", 0xff, 0xd9, 0x80)
	blue     = ink("pointer", 0x00, 0x72, 0xb2)
	orange   = ink("blow", 0xc2, 0x4e, 0x00)
	purple   = ink("chosen", 0x7b, 0x3f, 0xc4)
	red      = ink("red suit", 0xb8, 0x0f, 0x28)
	fadedRed = ink("faded red suit", 0xb0, 0x48, 0x55)
)

// looks is the styles, with lines to suit a size of label.
type looks struct {
	standing, gone, survivor, lifeLost, lifeGone *scene.Style
	track, skipped, hit, skipArrow, hitArrow     *scene.Style
	chosen, start                                *scene.Style
}

func newLooks(size float64) looks {
	style := func(name string, fill, stroke *scene.Ink, ems float64) *scene.Style {
		return &scene.Style{Name: name, Fill: fill, Stroke: stroke, Line: ems * size}
	}
	return looks{
		standing:  style("standing", white, scene.Black, 0.08),
		gone:      style("gone", pale, silver, 0.055),
		survivor:  style("survivor", amber, scene.Black, 0.18),
		lifeLost:  style("life lost", scene.Black, nil, 0),
		lifeGone:  style("life gone", scene.Grey, nil, 0),
		track:     style("track", nil, silver, 0.16),
		skipped:   style("just skipped", nil, blue, 0.22),
		hit:       style("just hit", nil, orange, 0.22),
		chosen:    style("chosen", nil, purple, 0.14),
		start:     style("start of the count", scene.Grey, nil, 0),
		skipArrow: style("skip arrow", blue, nil, 0),
		hitArrow:  style("hit arrow", orange, nil, 0),
	}
}
