package figure

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/josephus/internal/core/solve/simulate"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// state is the lives that each soldier has lost, and his place in the order of
// leaving, which is 0 while he stands.
type state struct{ lost, place []int }

func replay(s *story.Story, visits int) state {
	now := state{make([]int, len(s.Names)), make([]int, len(s.Names))}
	left := 0
	for _, visit := range s.Visits[:visits] {
		if visit.Hit {
			now.lost[visit.Soldier]++
			if visit.Lives == 0 {
				left++
				now.place[visit.Soldier] = left
			}
		}
	}
	return now
}

// drawing is what the panels of a picture share.
type drawing struct {
	looks
	story                     *story.Story
	plan                      *seating.Plan
	captionSize, captionWidth float64
}

func newDrawing(s *story.Story, plan *seating.Plan, captionSize, captionWidth float64) drawing {
	return drawing{newLooks(plan.LabelSize), s, plan, captionSize, captionWidth}
}

// panel draws one moment, with its caption below.
func (d drawing) panel(moment Moment) (p scene.Panel, height float64) {
	p.Name = moment.Caption
	height = d.plan.Size.Y + d.captionSize/2
	caption := func(text string, ink *scene.Ink) {
		height += p.Write(text, scene.XY(d.plan.Size.X/2, height), d.captionSize, d.captionWidth, ink)
	}
	if track := d.plan.Track; len(track.Points) > 0 {
		track.Style = d.track
		p.Add(track)
	}
	if arrow := d.plan.Arrow; len(arrow.Points) > 0 {
		arrow.Style = d.start
		p.Add(arrow)
	}
	now := replay(d.story, moment.Visits)
	over := moment.Visits == len(d.story.Visits)
	for i, seat := range d.plan.Seats {
		d.soldier(&p, seat, now.lost[i], now.place[i] > 0, over)
	}
	caption(moment.Caption, scene.Black)

	if moment.Live != nil {
		d.live(&p, moment)
	}
	switch {
	case moment.MarkVisit && moment.Visits > 0:
		caption(d.markVisit(&p, d.story.Visits[moment.Visits-1], !over && moment.Live == nil))
	case moment.Live == nil:
		caption(d.markNextSkip(&p, d.story.Visits[moment.Visits:]), blue)
	}
	if over {
		now.place[d.story.Survivor] = len(d.plan.Seats)
		for soldier, place := range now.place {
			d.note(&p, soldier, place, blue)
		}
		caption(d.plan.Seats[d.story.Survivor].Label+" survives", scene.Black)
		caption("Blue: order of leaving", blue)
	}
	return p, height
}

// markVisit outlines the soldier of a visit, and returns a caption that tells of it.
func (d drawing) markVisit(p *scene.Panel, visit simulate.Visit, withArrow bool) (caption string, ink *scene.Ink) {
	seat := d.plan.Seats[visit.Soldier]
	outline, arrow, word := d.skipped, d.skipArrow, "skipped"
	if visit.Hit {
		outline, arrow, word = d.hit, d.hitArrow, "hit"
	}
	seat.Body.Style = outline
	p.Add(seat.Body)
	if withArrow {
		d.point(p, visit.Soldier, word, arrow)
	}
	return seat.Label + " is " + word + outcome(visit), arrow.Fill
}

// markNextSkip points at the next soldier to be skipped. It returns a caption if the arrow has no word.
func (d drawing) markNextSkip(p *scene.Panel, coming []simulate.Visit) (caption string) {
	next := slices.IndexFunc(coming, func(v simulate.Visit) bool { return !v.Hit })
	if next < 0 || d.point(p, coming[next].Soldier, "skip", d.skipArrow) {
		return ""
	}
	return "Next skip: " + d.plan.Seats[coming[next].Soldier].Label
}

// note writes a number beside a soldier.
func (d drawing) note(p *scene.Panel, soldier, number int, ink *scene.Ink) {
	at := d.plan.Seats[soldier].Note.Centre
	p.Add(scene.Text{At: at, Size: d.plan.NoteSize, Words: strconv.Itoa(number), Ink: ink})
}

// live marks the chosen soldier, and the start or else the numbers just spoken.
func (d drawing) live(p *scene.Panel, moment Moment) {
	if chosen := moment.Live.Chosen; chosen >= 0 {
		rim := 0.1 * d.plan.LabelSize
		halo := d.plan.Seats[chosen].Body
		halo.Size = halo.Size.Plus(scene.XY(2*rim, 2*rim))
		halo.Corner += rim
		halo.Style = d.chosen
		p.Add(halo)
	}
	switch moment.Visits {
	case len(d.story.Visits): // the notes hold the order
	case 0:
		d.point(p, d.story.Visits[0].Soldier, "start", d.skipArrow)
	default:
		// A count may go round more than once, and then the latest number stands.
		count := d.story.Visits[moment.Visits-moment.Live.Count : moment.Visits]
		said := make([]int, len(d.plan.Seats))
		for i, visit := range count {
			said[visit.Soldier] = i + 1
		}
		for soldier, number := range said {
			switch {
			case number == 0:
			case count[number-1].Hit:
				d.note(p, soldier, number, orange)
			default:
				d.note(p, soldier, number, blue)
			}
		}
	}
}

func outcome(visit simulate.Visit) string {
	switch {
	case !visit.Hit:
		return ""
	case visit.Lives == 0:
		return " and leaves"
	case visit.Lives == 1:
		return ": 1 life left"
	}
	return fmt.Sprintf(": %d lives left", visit.Lives)
}

// point draws an arrow at a soldier, and reports whether it had room for a shaft and the word.
func (d drawing) point(p *scene.Panel, soldier int, word string, style *scene.Style) (worded bool) {
	seat, size := d.plan.Seats[soldier], d.plan.NoteSize
	back := seat.Note.Centre.Minus(seat.Body.Centre).Unit()
	tip := seat.Body.Beside(scene.Box{}, back, 0.2*d.plan.LabelSize).Centre
	at := func(along, across float64) scene.Point {
		return tip.Plus(back.Times(along * size)).Plus(back.Turned().Times(across * size))
	}
	const head, length = 0.75, 1.9
	text := scene.Text{Size: size, Words: word, Ink: style.Fill}
	text.At = scene.Box{Centre: at(length, 0)}.Beside(text.Bounds(), back, 0.3*size).Centre
	inTheWay := func(other seating.Seat) bool {
		return other.Body.Gap(text.Bounds()) < 0.2*size || other.Body.Gap(scene.Box{Centre: at(length/2, 0)}) < 0.3*size
	}
	if len(d.plan.Track.Points) > 0 || slices.ContainsFunc(d.plan.Seats, inTheWay) {
		p.Add(scene.Path{Points: []scene.Point{tip, at(head, 0.5), at(head, -0.5)}, Closed: true, Style: style})
		return false
	}
	p.Add(scene.Arrow(at(length, 0), tip, size, style), text)
	return true
}
