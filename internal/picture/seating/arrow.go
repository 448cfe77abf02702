package seating

import (
	"math"
	"slices"

	"example.com/josephus/internal/picture/scene"
)

// arrowLength is in ems.
const arrowLength = 2.2

// addRingArrow puts the arrow outside the ring, since the inside is for notes and
// words. It tries shorter arrows, and other sides of the body, until one is plainly
// nearest to its own soldier. The plan grows to hold it.
func (k kit) addRingArrow(plan *Plan, inward scene.Point) {
	way := inward.Turned() // clockwise
	if k.start.Backwards {
		way = way.Times(-1)
	}
	outward := math.Atan2(-inward.Y, -inward.X)
	clearest := math.Inf(-1)
	for _, length := range []float64{arrowLength, 1.6, 1.1} {
		for _, turn := range []float64{0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6} {
			arrow := k.arrowBeside(plan, scene.Direction(outward+turn*math.Pi/12), way.Times(length*k.size))
			if lead := k.lead(plan, arrow); lead > clearest && clearest < k.noteGap() {
				plan.Arrow, clearest = arrow, lead
			}
		}
	}
	plan.growToHoldArrow()
}

// arrowBeside returns an arrow that is just clear of the starting soldier, on one side of him.
func (k kit) arrowBeside(plan *Plan, side, span scene.Point) scene.Path {
	body, half := plan.Seats[k.start.Soldier].Body, span.Times(0.5)
	tooClose := func(point scene.Point) bool { return body.Gap(scene.Box{Centre: point}) < 2*k.noteGap() }
	middle := body.Centre
	for slices.ContainsFunc([]scene.Point{middle.Minus(half), middle, middle.Plus(half)}, tooClose) {
		middle = middle.Plus(side.Times(k.size / 8))
	}
	return scene.Arrow(middle.Minus(half), middle.Plus(half), k.size, nil)
}

// lead returns how much nearer all of an arrow is to the starting soldier than to any other.
func (k kit) lead(plan *Plan, arrow scene.Path) float64 {
	least := math.Inf(1)
	for _, point := range arrow.Points {
		spot := scene.Box{Centre: point}
		own := plan.Seats[k.start.Soldier].Body.Gap(spot)
		for i, other := range plan.Seats {
			if i != k.start.Soldier {
				least = min(least, other.Body.Gap(spot)-own)
			}
		}
	}
	return least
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
	// Its middle stays above its own soldier.
	to := min(from+arrowLength*k.size, k.body.Size.X/2+k.bend(), max(k.body.Size.X-from, from+k.size/2))
	size := min(k.size, to-from) // beside a disc there is little room
	plan.Arrow = scene.Arrow(note.Centre.Plus(way.Times(from)), note.Centre.Plus(way.Times(to)), size, nil)
}
