package seating

import (
	"math"
	"slices"

	"example.com/josephus/internal/picture/scene"
)

// hollow is the least room, in ems, between a ring's bodies and its middle: enough
// for an arrow and a word.
const hollow = 3.6

// oval is the curve |x|^power + |y/stretch|^power = 1.
type oval struct{ stretch, power float64 }

// newOval gives a very flat oval fuller ends than an ellipse has, so that they hold more.
func newOval(stretch float64) oval {
	if stretch < 0.6 {
		return oval{stretch, 3}
	}
	return oval{stretch, 2}
}

// at returns the point that lies at an angle, before the oval is stretched.
func (o oval) at(radians float64) scene.Point {
	d := scene.Direction(radians)
	reach := math.Pow(math.Pow(math.Abs(d.X), o.power)+math.Pow(math.Abs(d.Y), o.power), -1/o.power)
	return scene.XY(d.X, o.stretch*d.Y).Times(reach)
}

// inward returns the direction at right angles to the oval at one of its points.
func (o oval) inward(at scene.Point) scene.Point {
	slope := func(x float64) float64 { return math.Copysign(math.Pow(math.Abs(x), o.power-1), -x) }
	return scene.XY(slope(at.X), slope(at.Y/o.stretch)/o.stretch).Unit()
}

// ring returns the smallest ring, stretch times as high as wide, on which nothing
// touches, or nil if that is too large.
func (k kit) ring(stretch float64) *Plan {
	n := len(k.labels)
	half := k.body.Size.Times(0.5).Plus(scene.XY(k.rim, k.rim))
	widest := min(k.page.Width/2-half.X, (k.page.Height/2-half.Y)/stretch)
	// No ring is longer than the rectangle round it.
	if 4*widest/(k.body.Size.X+k.gap)+4*stretch*widest/(k.body.Size.Y+k.gap) < float64(n) {
		return nil
	}
	shape := newOval(stretch)
	spots, room := k.spread(shape)
	least := max(float64(n)/room, hollow*k.size+k.body.Size.X/2, (hollow*k.size+k.body.Size.Y/2)/stretch)
	for radius := least; radius <= widest; radius *= 1.015 {
		middle := half.Plus(scene.XY(radius, stretch*radius))
		plan := k.plan(middle.Times(2))
		for i, spot := range spots {
			plan.Seats = append(plan.Seats, k.seat(i, middle.Plus(spot.Times(radius)), shape.inward(spot)))
		}
		if !k.settle(plan.Seats) {
			continue
		}
		if k.start != nil {
			k.addRingArrow(plan, shape.inward(spots[k.start.Soldier]))
		}
		if plan.Size.X > k.page.Width {
			return nil
		}
		return plan
	}
	return nil
}

// spread spaces the soldiers round a ring of half-width 1 so that the gaps between
// their bodies are alike: name plates stand closer at the sides than at the top.
// Room is how many bodies such a ring would hold.
func (k kit) spread(shape oval) (spots []scene.Point, room float64) {
	const steps = 240
	at := func(step float64) scene.Point { return shape.at(math.Pi/2 + 2*math.Pi*step/steps) }
	held := make([]float64, steps+1)
	for i := range steps {
		chord := at(float64(i + 1)).Minus(at(float64(i)))
		held[i+1] = held[i] + chord.Length()/k.body.Beside(k.body, chord.Unit(), k.gap).Centre.Length()
	}
	for i := range k.labels {
		share := held[steps] * float64(i) / float64(len(k.labels))
		step, _ := slices.BinarySearch(held[1:], share)
		spots = append(spots, at(float64(step)+(share-held[step])/(held[step+1]-held[step])))
	}
	return spots, held[steps]
}

// settle reports whether the seats keep clear of each other, once each note has
// gone the first of its ways that is free.
func (k kit) settle(seats []Seat) bool {
	for i, seat := range seats {
		if len(seats) > 1 && seat.Body.Gap(seats[(i+1)%len(seats)].Body) < k.gap {
			return false
		}
	}
	for i, seat := range seats {
		ways := k.ways(seat.Note.Centre.Minus(seat.Body.Centre).Unit())
		if !slices.ContainsFunc(ways, func(way scene.Point) bool {
			seats[i] = k.seat(i, seat.Body.Centre, way)
			return k.noteIsClear(seats, i)
		}) {
			return false
		}
	}
	return true
}

// ways returns the directions in which a note may lie from its body, the best first.
func (k kit) ways(inward scene.Point) []scene.Point {
	level := scene.XY(math.Copysign(1, inward.X), 0)
	upright := scene.XY(0, math.Copysign(1, inward.Y))
	switch {
	case !k.plates:
		return []scene.Point{inward, level, upright}
	case math.Abs(inward.X) < 0.4:
		// At the corner of a name plate, a note would seem to be his neighbour's.
		return []scene.Point{upright, level}
	}
	return []scene.Point{level, upright}
}

// noteIsClear reports whether a note is plainly nearest to its own body, and off
// the notes before it.
func (k kit) noteIsClear(seats []Seat, soldier int) bool {
	note := seats[soldier].Note
	reach := note
	if k.plates {
		reach.Size.X += 2 * k.size // between two level plates, it could be either's
	}
	for i, other := range seats {
		nearBody := i != soldier && reach.Gap(other.Body) < 1.5*k.noteGap()
		nearNote := i < soldier && note.Gap(other.Note) < 1.5*k.noteGap()
		if nearBody || nearNote {
			return false
		}
	}
	return true
}
