package figure

import (
	"fmt"
	"math"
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
	p.Name, height = moment.Caption, d.plan.Size.Y+d.captionSize/2
	caption := func(text string, ink *scene.Ink) {
		height += p.Write(text, scene.XY(d.plan.Size.X/2, height), d.captionSize, d.captionWidth, ink)
	}
	if track := d.plan.Track; len(track.Points) > 0 {
		track.Style = d.track
		p.Add(track)
	}
	now := replay(d.story, moment.Visits)
	over := moment.Visits == len(d.story.Visits)
	for i, seat := range d.plan.Seats {
		dots := now.lost[i]
		if moment.Live != nil {
			dots = int(min(d.story.Began[i], maxDots)) - dots
		}
		d.soldier(&p, seat, now.lost[i], dots, now.place[i] > 0, over)
	}
	caption(moment.Caption, scene.Black)

	if moment.Live != nil {
		d.live(&p, moment)
	}
	coming := d.story.Visits[moment.Visits:]
	if moment.MarkVisit && moment.Visits > 0 {
		visit := d.story.Visits[moment.Visits-1]
		outline := d.plan.Seats[visit.Soldier].Body
		arrow := d.skipArrow
		word := "skipped"
		outline.Style = d.skipped
		if visit.Hit {
			outline.Style, arrow, word = d.hit, d.hitArrow, "hit"
		}
		p.Add(outline)
		if !over && moment.Live == nil {
			d.point(&p, visit.Soldier, word, arrow)
		}
		caption(d.plan.Seats[visit.Soldier].Label+" is "+word+outcome(visit), arrow.Fill)
	} else if next := slices.IndexFunc(coming, func(v simulate.Visit) bool { return !v.Hit }); next >= 0 && moment.Live == nil {
		if soldier := coming[next].Soldier; !d.point(&p, soldier, "skip", d.skipArrow) {
			caption("Next skip: "+d.plan.Seats[soldier].Label, blue)
		}
	}
	if over {
		now.place[d.story.Survivor] = len(d.plan.Seats)
		for i, seat := range d.plan.Seats {
			p.Add(scene.Text{At: seat.Note.Centre, Size: d.plan.NoteSize, Words: strconv.Itoa(now.place[i]), Ink: blue})
		}
		caption(d.plan.Seats[d.story.Survivor].Label+" survives", scene.Black)
		caption("Blue: order of leaving", blue)
	}
	return p, height
}

// live marks the chosen soldier, and the start or else the numbers just spoken.
func (d drawing) live(p *scene.Panel, moment Moment) {
	if chosen := moment.Live.Chosen; chosen >= 0 {
		halo, rim := d.plan.Seats[chosen].Body, 0.1*d.plan.LabelSize
		halo.Size, halo.Corner, halo.Style = halo.Size.Plus(scene.XY(2*rim, 2*rim)), halo.Corner+rim, d.chosen
		p.Add(halo)
	}
	switch moment.Visits {
	case len(d.story.Visits): // the notes hold the order
	case 0:
		d.point(p, d.story.Visits[0].Soldier, "start", d.skipArrow)
	default:
		// A count may go round more than once.
		said := make([]int, len(d.plan.Seats))
		for i, visit := range d.story.Visits[moment.Visits-moment.Live.Count : moment.Visits] {
			said[visit.Soldier] = i + 1
		}
		for i, seat := range d.plan.Seats {
			if said[i] > 0 {
				p.Add(scene.Text{At: seat.Note.Centre, Size: d.plan.NoteSize, Words: strconv.Itoa(said[i]), Ink: blue})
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

func (d drawing) soldier(p *scene.Panel, seat seating.Seat, lost, dots int, gone, over bool) {
	body, dot, suit := seat.Body, d.lifeLost, red
	switch {
	case gone:
		body.Style, dot, suit = d.gone, d.lifeGone, fadedRed
	case over:
		body.Style = d.survivor
	default:
		body.Style = d.standing
	}
	label := scene.Text{At: body.Centre, Size: d.plan.LabelSize, Words: seat.Label, Ink: dot.Fill}
	if IsRed(seat.Label) {
		label.Ink = suit
	}
	p.Add(body)
	if d.story.Lives.ClampUint64() > maxDots && lost > 0 {
		label.At.Y -= d.plan.NoteSize / 2
		p.Add(scene.Text{At: body.Centre.Plus(scene.XY(0, 0.5*label.Size)), Size: d.plan.NoteSize, Words: fmt.Sprint("–", lost), Ink: dot.Fill})
	}
	for life, spot := range Dots(d.story, d.plan) {
		if life < dots {
			spot.Centre, spot.Style = spot.Centre.Plus(body.Centre), dot
			p.Add(spot)
		}
	}
	p.Add(label)
}

// Dots gives each life its own spot, measured from the centre of a body, so that it
// stays there from one moment to the next: round the inside of a disc, or along the
// bottom and top of another body. One life, or very many, get no dots.
func Dots(s *story.Story, plan *seating.Plan) (spots []scene.Box) {
	const toARow = maxDots / 2
	if s.Lives.Is(1) || s.Lives.ClampUint64() > maxDots {
		return nil
	}
	lives := int(s.Lives.ClampUint64())
	size := plan.LabelSize
	body := plan.Seats[0].Body
	inset := body.Size.Times(0.5).Minus(scene.XY(0.3*size, 0.3*size))
	for life := range lives {
		offset := scene.Direction(-math.Pi/4 - 2*math.Pi*float64(life)/float64(max(lives, 4))).Times(inset.X)
		if body.Size.X > 2*body.Corner {
			count := float64(min(lives, toARow))
			pitch := min(0.45*size, 2*inset.X/(count-0.5))
			offset = scene.XY(pitch*(float64(life%toARow)-(count-1)/2), inset.Y*float64(1-life/toARow*2))
		}
		spots = append(spots, scene.Disc(offset, 0.125*size, nil))
	}
	return spots
}

// point draws an arrow at a soldier, and reports whether it had room for a shaft and the word.
func (d drawing) point(p *scene.Panel, soldier int, word string, style *scene.Style) (worded bool) {
	seat, size := d.plan.Seats[soldier], d.plan.NoteSize
	back := seat.Note.Centre.Minus(seat.Body.Centre).Unit()
	tip := seat.Body.Beside(scene.Box{}, back, 0.2*d.plan.LabelSize).Centre
	at := func(along, across float64) scene.Point {
		return tip.Plus(back.Times(along * size)).Plus(scene.XY(back.Y, -back.X).Times(across * size))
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
	outline := []scene.Point{tip, at(head, 0.33), at(head, 0.07), at(length, 0.07), at(length, -0.07), at(head, -0.07), at(head, -0.33)}
	p.Add(scene.Path{Points: outline, Closed: true, Style: style}, text)
	return true
}
