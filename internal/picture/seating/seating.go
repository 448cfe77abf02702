// Package seating decides where each soldier stands, in a picture or on the
// explorer's screen. Labels never shrink below a readable size. Instead they wrap,
// and a ring stretches into an oval, and then folds into rows along a winding track.
package seating

import (
	"math"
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
	Label string    // on one line, for a caption
	Lines []string  // of the label, Leading apart and centred in the body
	// Note is a free spot beside the body, for a pointer or a number up to n.
	Note scene.Box
}

// Sizes in ems.
const (
	gap          = 0.3 // between bodies
	longestLine  = 16.0
	longestLabel = 60.0
	shortestLine = 3.0
)

// Leading is the distance between the lines of a label, in ems.
const Leading = 1.1

// tapPitch is the least distance between soldiers on a screen, in pixels (WCAG 2.5.8).
const tapPitch = 24

// Arrange seats the soldiers: on a ring clockwise from the bottom, as in Insko and
// Sullivan's paper, or in rows from the top left. It fails only if the width has
// no room for two soldiers side by side.
func Arrange(r Request) (*Plan, error) {
	if r.Page.Height == 0 {
		r.Page.Height = 1.4 * r.Page.Width
	}
	choices := wrappings(r.Labels)
	kits := r.kits(choices)
	var plan *Plan
	// try keeps the largest labels that fit in a shape, if they are so many times those of the plan so far.
	try := func(gain float64, shape func(kit) *Plan) {
		for _, k := range kits {
			if plan != nil && k.size <= gain*plan.LabelSize {
				return
			}
			if fitted := shape(k); fitted != nil && fitted.Size.Y <= r.Page.Height {
				plan = fitted
				return
			}
		}
	}
	ifNoneYet := math.Inf(1)
	if r.Line {
		try(ifNoneYet, func(k kit) *Plan { return k.rows(len(k.labels)) })
	} else {
		for _, stretch := range []float64{1, 1.2, 1.4, 0.8} {
			try(ifNoneYet, func(k kit) *Plan { return k.ring(stretch) })
		}
		// On a wide screen a flat oval may be far easier to read.
		for _, stretch := range []float64{0.6, 0.52, 0.46, 0.41, 0.36} {
			try(1.08, func(k kit) *Plan { return k.ring(stretch) })
		}
	}
	try(ifNoneYet, kit.compactRows)
	if plan == nil {
		plan = r.cramped(choices)
	}
	if plan == nil {
		return nil, fault.Limit("the soldiers have no room for readable labels")
	}
	for i, label := range r.Labels {
		plan.Seats[i].Label = scene.Shorten(label, 1, longestLabel)
	}
	return plan, nil
}

// cramped returns full rows of the smallest labels, in the wrapping that takes the least
// height. It breaks words only to get two in a row.
func (r Request) cramped(choices []wrapping) (lowest *Plan) {
	try := func(labels wrapping) {
		k := r.kit(r.Page.SmallestText(), labels)
		if k.columns() < 2 {
			return
		}
		if plan := k.rows(min(k.columns(), len(labels))); lowest == nil || plan.Size.Y < lowest.Size.Y {
			lowest = plan
		}
	}
	for _, labels := range choices {
		try(labels)
	}
	for width := longestLine; lowest == nil && width >= shortestLine; width-- {
		try(wrap(r.Labels, width))
	}
	return lowest
}

// kits returns a kit for each size of label and each wrapping: the largest first, and
// of those the one with the fewest lines.
func (r Request) kits(choices []wrapping) (all []kit) {
	smallest := r.Page.SmallestText()
	largest := 1.4 * smallest
	if r.Page.Fill {
		largest = max(largest, r.Page.Width/11)
	}
	for size := smallest; size <= largest; size += max(0.5, float64(int(size/12))) {
		for _, labels := range slices.Backward(choices) {
			all = append(all, r.kit(size, labels))
		}
	}
	slices.Reverse(all)
	return all
}
