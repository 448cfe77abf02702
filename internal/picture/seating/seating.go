// Package seating decides where each soldier stands, in a picture or on the
// explorer's screen. Labels never shrink below a readable size. Instead a ring
// stretches into an oval, and then folds into rows along a winding track.
package seating

import (
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/picture/scene"
)

// Request is who is to be seated, and in what room.
type Request struct {
	Labels []string
	Line   bool
	Cards  bool
	// Dots leaves room for dots inside each body, and Below for a second line as
	// wide as this text, at the size of a note.
	Dots  bool
	Below string
	// Start, if set, is shown by an arrow.
	Start *Start
	// Page gives the room, all of which may be used, and the sizes of text.
	Page scene.Page
}

// Start is where the count begins, and which way it goes.
type Start struct {
	Soldier   int
	Backwards bool // against the order of the labels
}

// Plan is a seating, with (0, 0) at its top left.
type Plan struct {
	Size                scene.Point
	LabelSize, NoteSize float64
	Seats               []Seat // in the order of the labels
	// Track joins the seats when they stand in rows. A ring has none.
	Track scene.Path
	// Arrow lies beside the soldier of the request's Start, and points the way of the count.
	Arrow scene.Path
	// Folded says that the ring, or the line, did not fit as it is.
	Folded bool
}

// Seat is one soldier's part of a plan.
type Seat struct {
	Body  scene.Box // a disc, a card or a name plate
	Label string    // cut short, if it has to be
	// Note is a free spot beside the body, for a pointer or a number up to n.
	Note scene.Box
}

// Sizes in ems.
const (
	gap         = 0.3 // between bodies
	longestName = 13.0
	mildCut     = 6.0
	shortestCut = 3.0
)

// tapPitch is the least distance between soldiers on a screen, in pixels (WCAG 2.5.8).
const tapPitch = 24

// Arrange seats the soldiers: on a ring clockwise from the bottom, as in Insko and
// Sullivan's paper, or in rows from the top left. It fails only if the width has
// no room for two soldiers side by side.
func Arrange(r Request) (*Plan, error) {
	if r.Page.Height == 0 {
		r.Page.Height = 1.4 * r.Page.Width
	}
	kits := r.kits()
	largest := func(shape func(kit) *Plan) *Plan {
		for _, k := range kits {
			if plan := shape(k); plan != nil && plan.Size.Y <= r.Page.Height {
				return plan
			}
		}
		return nil
	}
	ring := func(stretch float64) *Plan { return largest(func(k kit) *Plan { return k.ring(stretch) }) }
	var plan *Plan
	if r.Line {
		plan = largest(func(k kit) *Plan { return k.rows(len(k.labels)) })
	} else {
		for _, stretch := range []float64{1, 1.2, 1.4, 0.8} {
			if plan == nil {
				plan = ring(stretch)
			}
		}
		// On a wide screen a flat oval may be far easier to read.
		if flat := ring(0.6); flat != nil && (plan == nil || flat.LabelSize > 1.15*plan.LabelSize) {
			plan = flat
		}
	}
	if plan == nil {
		plan = largest(kit.compactRows)
	}
	if plan == nil {
		plan = r.cramped()
	}
	if plan == nil {
		return nil, fault.Limit("the soldiers have no room for readable labels")
	}
	return plan, nil
}

// cramped returns full rows of the smallest labels. It cuts names short to get two
// in a row, and further if that keeps to the height and leaves them all distinct.
func (r Request) cramped() (plan *Plan) {
	distinct := func(labels []string) int { return len(slices.Compact(slices.Sorted(slices.Values(labels)))) }
	for longest := longestName; longest >= shortestCut; longest-- {
		k := r.kit(r.Page.SmallestText(), longest)
		if k.columns() < 2 {
			continue
		}
		cut := k.rows(min(k.columns(), len(k.labels)))
		if plan == nil {
			plan = cut
		}
		isReadable := longest >= mildCut && distinct(k.labels) == distinct(r.Labels)
		if cut.Size.Y <= r.Page.Height && isReadable && !r.Page.Print {
			return cut
		}
	}
	return plan
}

// kits returns a kit for each size of label, the largest first.
func (r Request) kits() (all []kit) {
	smallest := r.Page.SmallestText()
	largest := 1.4 * smallest
	if r.Page.Fill {
		largest = max(largest, r.Page.Width/11)
	}
	for size := smallest; size <= largest; size += max(0.5, float64(int(size/12))) {
		all = append(all, r.kit(size, longestName))
	}
	slices.Reverse(all)
	return all
}
