package figure

import (
	"fmt"
	"math"

	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// A soldier is marked with the lives that he has lost, as in the paper: a dot for each, or
// a tally such as –3 in a game with more lives than maxDots.
const maxDots = 12

func hasDots(s *story.Story) bool    { return !s.Lives.Is(1) && !hasTallies(s) }
func hasTallies(s *story.Story) bool { return s.Lives.ClampUint64() > maxDots }
func tally(lost int) string          { return fmt.Sprint("–", lost) }

func (d drawing) soldier(p *scene.Panel, seat seating.Seat, lost int, gone, over bool) {
	body, dot, suit := seat.Body, d.lifeLost, red
	switch {
	case gone:
		body.Style, dot, suit = d.gone, d.lifeGone, fadedRed
	case over:
		body.Style = d.survivor
	default:
		body.Style = d.standing
	}
	label := scene.Text{At: body.Centre, Size: d.plan.LabelSize, Ink: dot.Fill}
	leading := seating.Leading * label.Size
	below := float64(len(seat.Lines)-1) * leading / 2
	label.At.Y -= below
	if d.story.Cards && isRed(seat.Label) {
		label.Ink = suit
	}
	p.Add(body)
	if hasTallies(d.story) && lost > 0 {
		label.At.Y -= d.plan.NoteSize / 2
		at := body.Centre.Plus(scene.XY(0, below+0.5*label.Size))
		p.Add(scene.Text{At: at, Size: d.plan.NoteSize, Words: tally(lost), Ink: dot.Fill})
	}
	for life, spot := range Dots(d.story, d.plan) {
		if life < lost {
			spot.Centre, spot.Style = spot.Centre.Plus(body.Centre), dot
			p.Add(spot)
		}
	}
	for _, label.Words = range seat.Lines {
		p.Add(label)
		label.At.Y += leading
	}
}

// Dots gives each life its own spot, measured from the centre of a body, so that it
// stays there from one moment to the next: round the inside of a disc, or along the
// bottom and top of another body. One life, or very many, get no dots.
func Dots(s *story.Story, plan *seating.Plan) (spots []scene.Box) {
	const toARow = maxDots / 2
	if !hasDots(s) {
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
