package figure

import (
	"fmt"
	"math"
	"slices"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/core/solve/simulate"
	"example.com/josephus/internal/input/request"
	"example.com/josephus/internal/picture/canvas"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// The limits of one picture.
const (
	MaxSoldiers = 200
	MaxPanels   = 64
	maxDiscs    = 3200
	// maxDots is the most lost lives shown as dots; more are written as a number.
	maxDots = 12
)

// Sizes in points.
const noteSize, margin = 9.0, 14.0

// Record plays a game that is small enough to draw.
func Record(g *engine.Game, labels request.Labels) (*story.Story, error) {
	if g.N().Sat() > MaxSoldiers {
		return nil, fault.Limit("a drawing holds at most %d soldiers, not %v; use plot to picture larger games", MaxSoldiers, g.N())
	}
	return story.Record(g, labels, MaxSoldiers, story.MaxVisits)
}

// Moment is the game after so many visits.
type Moment struct {
	Visits  int
	Caption string
}

// Moments returns the game after each of these numbers of units, where 0 is the
// start. With a nil list it returns them all.
func Moments(s *story.Story, unit story.Unit, list num.List) (moments []Moment, err error) {
	ends := s.Ends(unit)
	last := num.I(len(ends) - 1)
	if list == nil {
		list = num.List{{From: num.Zero, To: last}}
	}
	if bounds := list.Bounds(); bounds.From.Negative() || last.Less(bounds.To) {
		return nil, fault.Invalid("%v must lie between 0, the start, and %v, when one soldier is left", fault.Option(unit), last)
	}
	if count := list.Len().Sat(); count > MaxPanels || count*uint64(len(s.Names)) > maxDiscs {
		return nil, fault.Limit("%d moments are too many for one picture, which holds %d, and %d soldiers in all; choose fewer with %v", count, MaxPanels, maxDiscs, fault.Option(unit))
	}
	for count := range list.All() {
		caption := fmt.Sprintf("After %s %v", unit, count)
		if count.Is(0) {
			caption = "At the start"
		}
		moments = append(moments, Moment{ends[count.Sat()], caption})
	}
	return moments, nil
}

// End returns the moment when one soldier is left.
func End(s *story.Story) Moment { return Moment{len(s.Visits), "At the end"} }

// Layout arranges the moments in a grid, under the rule.
func Layout(s *story.Story, moments []Moment) *Scene {
	const titleSize, captionRoom = 12, 20
	all := seating.Seats(s.Names, s.Line, canvas.Width)
	low, high := seating.Bounds(all)
	cell := Point{X: max(high.X-low.X, 90) + 2*margin, Y: high.Y - low.Y + captionRoom + 2*margin}
	// The grid is a little wider than it is high.
	columns := min(max(int(math.Ceil(math.Sqrt(float64(len(moments))*cell.Y/cell.X)-0.01)), 1), len(moments))
	rows := (len(moments) + columns - 1) / columns

	grid := Point{X: float64(columns) * cell.X, Y: float64(rows) * cell.Y}
	heading := canvas.Lines(s.Title, titleSize, max(grid.X, 260)-2*margin)
	scene := &Scene{Width: grid.X, Height: grid.Y + margin + 1.3*titleSize*float64(len(heading))}
	for _, line := range heading {
		scene.Width = max(scene.Width, canvas.Width(line, titleSize)+2*margin)
	}
	top := Panel{Title: "Title", Origin: Point{X: scene.Width / 2, Y: scene.Height - margin}}
	for i, line := range heading {
		top.Texts = append(top.Texts, Text{Centre: Point{X: 0, Y: -titleSize * (0.5 + 1.3*float64(i))}, Size: titleSize, Words: line, Ink: black})
	}
	scene.Panels = append(scene.Panels, top)

	for i, moment := range moments {
		panel := draft(s, all, moment)
		middle := (low.X + high.X) / 2
		panel.Texts = append(panel.Texts, Text{Centre: Point{X: middle, Y: low.Y - captionRoom + seating.LabelSize/2}, Size: seating.LabelSize, Words: moment.Caption, Ink: black})
		panel.Origin = Point{X: (scene.Width-grid.X)/2 + (float64(i%columns)+0.5)*cell.X - middle, Y: grid.Y - float64(i/columns)*cell.Y - margin - high.Y}
		scene.Panels = append(scene.Panels, panel)
	}
	return scene
}

// draft draws the soldiers at one moment.
func draft(s *story.Story, all []seating.Seat, moment Moment) Panel {
	lost, out := make([]int, len(all)), make([]bool, len(all))
	for _, visit := range s.Visits[:moment.Visits] {
		if visit.Hit {
			lost[visit.Soldier]++
			out[visit.Soldier] = visit.Lives == 0
		}
	}
	panel := Panel{Title: moment.Caption}
	for i, seat := range all {
		style, dot := standing, lifeLost
		if out[i] {
			style, dot = gone, lifeGone
		} else if moment.Visits == len(s.Visits) {
			style = survivor
		}
		label := Text{Centre: seat.Label.Centre, Size: seating.LabelSize, Radians: seat.Label.Radians, Words: seat.Label.Words, Ink: dot.Fill}
		panel.Discs, panel.Texts = append(panel.Discs, Disc{seat.Centre, seating.DiscRadius, style}), append(panel.Texts, label)
		panel.markLost(seat.Centre, lost[i], int(min(s.Lives.Sat(), maxDots+1)), dot)
	}
	coming := s.Visits[moment.Visits:]
	if next := slices.IndexFunc(coming, func(v simulate.Visit) bool { return !v.Hit }); next >= 0 {
		seat := all[coming[next].Soldier]
		inward := func(distance float64) Point {
			return seat.Centre.Plus(seat.Outward.Times(-seating.DiscRadius - distance))
		}
		panel.Arrows = append(panel.Arrows, Arrow{inward(22), inward(3)})
		panel.Texts = append(panel.Texts, Text{Centre: inward(30 + 5*math.Abs(seat.Outward.X)), Size: noteSize, Words: "skip", Ink: blue})
	}
	return panel
}

// markLost puts a dot for each life lost round the inside of a disc. Each life
// has its own spot, so a dot stays where it is from one moment to the next.
func (p *Panel) markLost(centre Point, lost, lives int, dot *Style) {
	if lives > maxDots {
		if lost > 0 {
			p.Texts = append(p.Texts, Text{Centre: centre.Plus(Point{X: 0, Y: -8.5}), Size: 5.5, Words: fmt.Sprint("-", lost), Ink: dot.Fill})
		}
		return
	}
	for life := range lost {
		angle := math.Pi/4 + 2*math.Pi*float64(life)/float64(max(lives, 4))
		p.Discs = append(p.Discs, Disc{centre.Plus(seating.Direction(angle).Times(seating.DotOrbit)), seating.DotRadius, dot})
	}
}
