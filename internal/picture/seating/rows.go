package seating

import "example.com/josephus/internal/picture/scene"

// The track runs along the first row from the left, back along the second, and so
// on. A circle's track then returns to the first soldier up a lane on the left.

// bend is the room at each end of the rows, in which the track turns.
func (k kit) bend() float64 { return 0.5 * k.size }

// lane is the room on the left for the way back.
func (k kit) lane() float64 {
	if k.line {
		return 0
	}
	return 0.6 * k.size
}

// spare returns the width that is left over by so many columns.
func (k kit) spare(columns int) float64 {
	return k.page.Width - 2*(k.rim+k.bend()) - k.lane() - float64(columns)*(k.body.Size.X+k.gap) + k.gap
}

// columns returns the most soldiers that fit in a row.
func (k kit) columns() int { return int(k.spare(0) / (k.body.Size.X + k.gap)) }

// compactRows returns rows that are hardly higher than the page is wide, or nil. They
// hold a multiple of five if they can, which makes a number easy to find.
func (k kit) compactRows() *Plan {
	columns := min(k.columns(), len(k.labels))
	for _, count := range []int{columns / 10 * 10, columns / 5 * 5, columns} {
		if count < 2 || 3*count < 2*columns {
			continue
		}
		if plan := k.rows(count); plan != nil && plan.Size.Y <= min(1.15*k.page.Width, k.page.Height) {
			return plan
		}
	}
	return nil
}

// rows seats so many to a row, or returns nil if they do not fit.
func (k kit) rows(columns int) *Plan {
	if columns > k.columns() {
		return nil
	}
	n, body := len(k.labels), k.body.Size
	// Spare width goes between the soldiers, where it shows the track.
	extra := min(k.spare(columns)/float64(columns), 0.7*k.size)
	pitch := scene.XY(body.X+k.gap+extra, body.Y+k.note.Size.Y+3*k.noteGap())
	first := scene.XY(k.rim+k.lane()+k.bend()+body.X/2, pitch.Y-body.Y/2)
	left := k.rim + k.lane()
	right := first.X + float64(columns-1)*pitch.X + body.X/2 + k.bend()
	plan := k.plan(scene.Point{})
	plan.Folded = !k.line || columns < n
	track := []scene.Point{first}
	var at scene.Point
	for i := range n {
		row, column, turn := i/columns, i%columns, left
		if row%2 == 1 {
			column, turn = columns-1-column, right
		}
		at = first.Plus(scene.XY(float64(column)*pitch.X, float64(row)*pitch.Y))
		if i > 0 && i%columns == 0 {
			track = append(track, scene.XY(turn, at.Y-pitch.Y), scene.XY(turn, at.Y))
		}
		plan.Seats = append(plan.Seats, k.seat(i, at, scene.XY(0, -1)))
	}
	plan.Size = scene.XY(right+k.rim, at.Y+body.Y/2+k.rim)
	switch endsLeftwards := (n-1)/columns%2 == 1; {
	case k.line:
		track = append(track, at)
	case endsLeftwards:
		track = append(track, scene.XY(k.rim, at.Y))
	default:
		turn, below := at.X+body.X/2+k.bend(), at.Y+body.Y/2+k.bend()
		track = append(track, scene.XY(turn, at.Y), scene.XY(turn, below), scene.XY(k.rim, below))
		plan.Size.Y = below + k.rim
	}
	if !k.line {
		track[0].X = k.rim
	}
	if k.start != nil {
		k.addRowArrow(plan, k.start.Soldier/columns%2 == 1)
	}
	plan.Track = scene.Path{Points: track, Closed: !k.line, Corner: 0.6 * k.size}
	return plan
}
