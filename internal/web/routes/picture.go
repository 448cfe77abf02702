package routes

import (
	"cmp"
	"context"
	"math"

	"example.com/josephus/internal/core/engine"
	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/picture/figure"
	"example.com/josephus/internal/picture/scene"
	"example.com/josephus/internal/picture/seating"
	"example.com/josephus/internal/report/story"
)

// scene returns a game as it is drawn, and the page on which. The screen and its
// picture both start here, so they have one seating.
func (q *query) scene() (g *engine.Game, s *story.Story, page scene.Page, err error) {
	if g, err = q.game(); err != nil {
		return nil, nil, page, err
	}
	if s, err = q.record(g); err != nil {
		return nil, nil, page, err
	}
	if c := g.Rule.Counts; c != nil {
		for i, held := range c.Held {
			s.Names[i] += " (" + held.Short() + ")"
		}
	}
	width, errWidth := q.pixels("width", 800)
	height, errHeight := q.pixels("height", 0)
	_, fill := q.given["width"]
	return g, s, scene.Page{Width: width, Height: height, Fill: fill}, cmp.Or(errWidth, errHeight)
}

func (q *query) pixels(name string, fallback float64) (float64, error) {
	const least, most = 200, 4000
	if _, has := q.given[name]; !has {
		return fallback, nil
	}
	length, err := q.number(name)
	if err == nil && (length.Less(num.U(least)) || num.U(most).Less(length)) {
		err = fault.Invalid("%v must be from %d to %d pixels", fault.Option(name), least, most)
	}
	return length.Float(), err
}

// boxView is a rounded rectangle, placed by its centre.
type boxView struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Corner float64 `json:"corner"`
}

func viewBox(b scene.Box) boxView {
	round := func(x float64) float64 { return math.Round(100*x) / 100 }
	return boxView{round(b.Centre.X), round(b.Centre.Y), round(b.Size.X), round(b.Size.Y), round(b.Corner)}
}

type seatView struct {
	Body  boxView  `json:"body"`
	Note  boxView  `json:"note"`
	Label string   `json:"label"`
	Lines []string `json:"lines"`
}

type seatingView struct {
	Width     float64    `json:"width"`
	Height    float64    `json:"height"`
	LabelSize float64    `json:"labelSize"`
	NoteSize  float64    `json:"noteSize"`
	Leading   float64    `json:"leading"` // between the lines of a label
	Track     string     `json:"track"`
	Seats     []seatView `json:"seats"`
	Dots      []boxView  `json:"dots"`
	Arrow     string     `json:"arrow"`
}

func answerSeating(_ context.Context, q *query) (Reply, error) {
	_, s, page, err := q.scene()
	if err != nil {
		return Reply{}, err
	}
	plan, err := figure.Seat(s, page)
	if err != nil {
		return Reply{}, err
	}
	view := seatingView{
		Width: plan.Size.X, Height: plan.Size.Y,
		LabelSize: plan.LabelSize, NoteSize: plan.NoteSize, Leading: seating.Leading * plan.LabelSize,
		Track: plan.Track.Data(), Arrow: plan.Arrow.Data(),
		Dots: []boxView{},
	}
	for _, seat := range plan.Seats {
		view.Seats = append(view.Seats, seatView{viewBox(seat.Body), viewBox(seat.Note), seat.Label, seat.Lines})
	}
	for _, dot := range figure.Dots(s, plan) {
		view.Dots = append(view.Dots, viewBox(dot))
	}
	return jsonReply(view)
}

func answerPicture(_ context.Context, q *query) (Reply, error) {
	g, s, page, err := q.scene()
	if err != nil {
		return Reply{}, err
	}
	visit, err := q.number("visit", num.I(len(s.Visits)))
	if err != nil {
		return Reply{}, err
	}
	moments, err := figure.Moments(s, story.Visit, num.Single(visit))
	if err == nil && page.Fill {
		moments[0].Live, err = q.live(g, s, moments[0].Visits)
	}
	if err != nil {
		return Reply{}, err
	}
	picture, err := figure.Layout(s, moments, page, 1)
	if err != nil {
		return Reply{}, err
	}
	return Reply{"image/svg+xml", picture.SVG()}, nil
}

// live returns what the screen shows after so many visits, besides the soldiers.
func (q *query) live(g *engine.Game, s *story.Story, visits int) (*figure.Live, error) {
	live := &figure.Live{Chosen: -1}
	if visits > 0 {
		live.Count = q.calls(s)[visits-1].Count
	}
	if _, has := q.given["soldier"]; !has {
		return live, nil
	}
	soldier, err := q.number("soldier")
	if err != nil {
		return nil, err
	}
	live.Chosen = int(soldier.Sub(g.Rule.FirstLabel()).ClampUint64())
	return live, about("soldier", g.CheckLabel(soldier))
}
