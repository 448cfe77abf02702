package seating

import (
	"slices"

	"example.com/josephus/internal/picture/scene"
)

// arrowLength is in ems.
const arrowLength = 2.2

// addRingArrow puts the arrow outside the ring, since the inside is for notes and
// words. The plan grows to hold it.
func (k kit) addRingArrow(plan *Plan, inward scene.Point) {
	way := inward.Turned() // clockwise
	if k.start.Backwards {
		way = way.Times(-1)
	}
	tooClose := func(point scene.Point) bool {
		return slices.ContainsFunc(plan.Seats, func(seat Seat) bool {
			return seat.Body.Gap(scene.Box{Centre: point}) < 2*k.noteGap()
		})
	}
	half := way.Times(arrowLength * k.size / 2)
	middle := plan.Seats[k.start.Soldier].Body.Centre
	for slices.ContainsFunc([]scene.Point{middle.Minus(half), middle, middle.Plus(half)}, tooClose) {
		middle = middle.Minus(inward.Times(k.size / 8))
	}
	plan.Arrow = scene.Arrow(middle.Minus(half), middle.Plus(half), k.size, nil)
	plan.growToHoldArrow()
}

func (p *Plan) growToHoldArrow() {
	var shift scene.Point
	for _, point := range p.Arrow.Points {
		shift = scene.XY(max(shift.X, -point.X), max(shift.Y, -point.Y))
		p.Size = scene.XY(max(p.Size.X, point.X), max(p.Size.Y, point.Y))
	}
	p.Size = p.Size.Plus(shift)
	for i, point := range p.Arrow.Points {
		p.Arrow.Points[i] = point.Plus(shift)
	}
	for i, seat := range p.Seats {
		p.Seats[i].Body.Centre = seat.Body.Centre.Plus(shift)
		p.Seats[i].Note.Centre = seat.Note.Centre.Plus(shift)
	}
}

// addRowArrow puts the arrow above the body, where it leads away from the note.
func (k kit) addRowArrow(plan *Plan, rowRunsLeft bool) {
	way := scene.XY(1, 0)
	if rowRunsLeft != k.start.Backwards {
		way = way.Times(-1)
	}
	note := plan.Seats[k.start.Soldier].Note
	from := note.Size.X/2 + k.noteGap()/2
	to := min(from+arrowLength*k.size, k.body.Size.X/2+k.bend())
	size := min(k.size, to-from) // beside a disc there is little room
	plan.Arrow = scene.Arrow(note.Centre.Plus(way.Times(from)), note.Centre.Plus(way.Times(to)), size, nil)
}
