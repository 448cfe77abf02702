package seating

import (
	"strconv"

	"example.com/josephus/internal/picture/scene"
)

// kit is the parts of a seating, measured for one size of label.
type kit struct {
	page           scene.Page
	line           bool
	plates         bool // the bodies are name plates, not discs or cards
	start          *Start
	labels         wrapping
	size, noteSize float64
	body, note     scene.Box
	gap            float64 // between bodies
	rim            float64 // round the plan, for thick outlines
}

func (r Request) kit(size float64, labels wrapping) kit {
	k := kit{page: r.Page, line: r.Line, start: r.Start, labels: labels, size: size, gap: gap * size, rim: size / 8}
	k.noteSize = max(0.75*size, r.Page.SmallestText()*11/12)
	text := scene.XY(
		max(labels.width()*size, scene.Width(r.Below, k.noteSize)),
		(scene.CapHeight+Leading*float64(max(labels.height()-1, 0)))*size)
	if r.Below != "" {
		text.Y += k.noteSize
	}
	dots := 0.0
	if r.Dots {
		dots = 0.6 * size
	}
	switch {
	case r.Cards:
		k.body = scene.Box{Size: scene.XY(text.X+0.4*size, max(text.Y+size, 2.3*size)), Corner: size / 4}
	case text.X <= 1.8*size && labels.height() <= 1:
		k.body = scene.Disc(scene.Point{}, (max(text.Length()+0.3*size, 1.7*size)+1.3*dots)/2, nil)
	default:
		k.plates = true
		k.body = scene.Box{Size: scene.XY(text.X+0.8*size, text.Y+0.9*size+1.3*dots), Corner: size / 2}
	}
	if !r.Page.Print {
		k.gap = max(k.gap, tapPitch-min(k.body.Size.X, k.body.Size.Y))
	}
	k.note.Size = scene.XY(scene.Width(strconv.Itoa(len(r.Labels)), k.noteSize), scene.CapHeight*k.noteSize)
	k.note.Corner = k.noteSize / 8
	return k
}

// seat puts a soldier at a point, with his note in a direction from him.
func (k kit) seat(soldier int, centre, towardsNote scene.Point) Seat {
	k.body.Centre = centre
	return Seat{Body: k.body, Lines: k.labels[soldier], Note: k.body.Beside(k.note, towardsNote, k.noteGap())}
}

func (k kit) noteGap() float64 { return 0.22 * k.size }

func (k kit) plan(size scene.Point) *Plan {
	return &Plan{Size: size, LabelSize: k.size, NoteSize: k.noteSize}
}
