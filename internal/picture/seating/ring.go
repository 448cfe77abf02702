package seating

import (
	"math"
	"slices"

	"example.com/josephus/internal/picture/scene"
)

// hollow is the least room, in ems, between a ring's bodies and its middle: enough
// for an arrow and a word.
const hollow = 3.6

// ring returns the smallest ring, stretch times as high as wide, on which nothing
// touches, or nil if that is too large.
func (k kit) ring(stretch float64) *Plan {
	n := len(k.labels)
	half := k.body.Size.Times(0.5).Plus(scene.XY(k.rim, k.rim))
	widest := min(k.page.Width/2-half.X, (k.page.Height/2-half.Y)/stretch)
	if 2*math.Pi*stretch*widest < float64(n)*min(k.body.Size.X, k.body.Size.Y) {
		return nil
	}
	spots, room := k.spread(stretch)
	inward := func(spot scene.Point) scene.Point { return scene.XY(-spot.X, -spot.Y/(stretch*stretch)).Unit() }
	for radius := max(float64(n)/room, hollow*k.size+k.body.Size.X/2); radius <= widest; radius *= 1.015 {
		middle := half.Plus(scene.XY(radius, stretch*radius))
		plan := k.plan(middle.Times(2))
		for i, spot := range spots {
			plan.Seats = append(plan.Seats, k.seat(i, middle.Plus(spot.Times(radius)), inward(spot)))
		}
		if !k.settle(plan.Seats) {
			continue
		}
		if k.start != nil {
			k.addRingArrow(plan, inward(spots[k.start.Soldier]))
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
func (k kit) spread(stretch float64) (spots []scene.Point, room float64) {
	const steps = 240
	at := func(step float64) scene.Point {
		d := scene.Direction(math.Pi/2 + 2*math.Pi*step/steps)
		return scene.XY(d.X, stretch*d.Y)
	}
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
	case !k.hasPlates():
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
	if k.hasPlates() {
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
